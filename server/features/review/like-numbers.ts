/**
 * "All like this": the open numbers that one decision applies to as well.
 *
 * Say that the 50 of "Health: 50", under a raptor, is tied to `MobRaptor.MobThresholds.Thresholds.KeyOf('Dead')`. Every
 * number for which the audit found the same field, of any prototype, is like it. So is an unknown number that is worded
 * the same way under another mob: it gets the same expression, with that mob in the raptor's place.
 */
import type { NumberSource } from '../../../shared/audit.ts';
import { writePath } from '../../../shared/expressions/write-path.ts';
import type { Choice, LikeNumbers } from '../../../shared/protocol/desk-review.ts';
import { isSettled } from '../../../shared/settled-share.ts';
import type { Steps } from '../../base/resumable.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Mention } from '../audit/text/mentions.ts';
import { comparedSource } from '../settle/carry-verdicts.ts';
import { type Shown, subjectsOf } from './shown-file.ts';

interface Example {
  readonly mention: Mention;
  /** What the audit took for its source. */
  readonly inferred: NumberSource | undefined;
  readonly chosen: Choice['source'];
}

/** A bare entity id, or a kind with an id, at the start of a path. */
const firstNames = /(?<![\w.\])'])([\p{L}_][\p{L}\p{N}_]*)(?:\.([\p{L}\p{N}_]+)|\['([^']*)'\])/gu;

/** The example itself is left out. */
export function* likeNumbers(snapshot: Snapshot, files: readonly Shown[], example: Example): Steps<LikeNumbers> {
  const { chosen, inferred } = example;
  const [field, inferredField] = [chosen, inferred].map((source) => source && fieldOf(snapshot, source.expression));
  const wording = wordingOf(example.mention);
  const numbers: LikeNumbers['numbers'] = [];
  for (const { file, mentions } of files) {
    for (const [index, number] of file.numbers.entries()) {
      const mention = mentions[index];
      if (!mention || mention === example.mention || isSettled(number) || number.incidental) continue;
      const own = number.source && fieldOf(snapshot, number.source.expression);
      // A source that the audit found stands, unless it is the very one that the writer has just overruled.
      const follows = wordingOf(mention) === wording && (own === undefined || own === inferredField);
      const source =
        chosen && (own === field ? number.source : follows ? transferred(snapshot, example, mention) : undefined);
      if (source || (follows && !chosen))
        numbers.push({ file: file.file, etag: file.etag, index, source: source ?? null });
    }
    yield;
  }
  return { numbers };
}

/** An expression without the ids of its prototypes. */
function fieldOf({ prototypes }: Snapshot, expression: string): string {
  return expression.replace(firstNames, (whole, first: string, second?: string, key?: string) => {
    if (second !== undefined && prototypes.get('entity', first)) return `entity.*.${second}`;
    return prototypes.get(first, second ?? key ?? '') ? `${first}.*` : whole;
  });
}

/** Numbers are worded alike if they have the same label and word beside them, or else the same sentence but for digits. */
function wordingOf({ label, qualifier, ordinal, direction, unit, sentence, number }: Mention): string {
  if (label !== '') return [label, qualifier, ordinal, direction, unit.quantity, unit.scale].join('\n');
  return `${sentence.slice(0, number.start)}<>${sentence.slice(number.end)}`.replace(/\d[\d.,]*/g, '#').trim();
}

/** The example's source, for the other number's own subject. One that is not about the example's subject must agree. */
function transferred(snapshot: Snapshot, { mention, chosen }: Example, other: Mention): NumberSource | undefined {
  const expression = chosen?.expression ?? '';
  const replaced = (from: Prototype, to: string): string =>
    expression.replace(firstNames, (whole, first: string, second?: string, key?: string) => {
      if (from.kind === 'entity' && first === from.id && second !== undefined) return writePath('entity', to, [second]);
      return first === from.kind && (second ?? key) === from.id ? writePath(from.kind, to) : whole;
    });
  const compared = (text: string): NumberSource | undefined =>
    comparedSource(snapshot, other, { expression: text, within: chosen?.within, evidence: '' });
  const subject = subjectsOf(snapshot, mention).find((each) => replaced(each, '') !== expression);
  if (!subject) return [compared(expression)].find((source) => source?.agrees);
  const sources = subjectsOf(snapshot, other).flatMap(
    ({ kind, id }) => (kind === subject.kind && compared(replaced(subject, id))) || [],
  );
  return sources.find(({ agrees }) => agrees) ?? sources[0];
}
