/** Makes a true number stale by naming an entry that its dictionary lacks: "30% less Cold" becomes "30% less Shock". */
import { evaluatedNumber } from '../../server/features/audit/number-source.ts';
import { rootsOf } from '../../server/features/audit/text/words.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { hashOf, type Label } from './labels.ts';

const entry = /([\w.]+\.Coefficients)(?:\.(\w+)|\['(\w+)'\])/;

/** Undefined unless its source is a damage modifier whose type the text names. */
export function rekeyed(snapshot: Snapshot, label: Label): Label | undefined {
  const {
    mention,
    expressions: [expression = '', ...others],
  } = label;
  const [step = '', table, dotted, key = dotted ?? ''] = entry.exec(expression) ?? [];
  const word = new RegExp(`\\b${key}\\b`, 'i');
  if (!mention || !table || others.length > 0 || !word.test(mention.phrase)) return undefined;
  const absent = snapshot.prototypes
    .ofKind('damageType')
    .map(({ id }) => id)
    .filter((id) => !mention.sentence.includes(id) && evaluatedNumber(snapshot, `${table}['${id}']`) === undefined);
  const other = absent[hashOf(`${label.file} ${mention.start}`) % absent.length];
  if (!other) return undefined;
  const renamed = (root: string): string => (root === rootsOf(key)[0] ? (rootsOf(other)[0] ?? root) : root);
  return {
    ...label,
    expressions: [expression.replace(step, `${table}.GetValueOrDefault('${other}', 1)`)],
    mention: {
      ...mention,
      phrase: mention.phrase.replace(word, other),
      qualifier: renamed(mention.qualifier),
      closeness: new Map([...mention.closeness].map(([root, closeness]) => [renamed(root), closeness])),
    },
  };
}
