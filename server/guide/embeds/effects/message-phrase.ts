/** Describes an effect with the message `embed-effect-<Type>`, and each condition with `embed-condition-<Type>`. */
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { isUnknown } from '../../../../shared/value.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../../../game/yaml/nodes.ts';
import { kinds } from '../../game-names.ts';
import { messageLocation } from '../words/message-faults.ts';
import { limitsOf } from '../words/number-text.ts';
import type { Words } from '../words/words.ts';
import type { EffectContext } from './describe-effects.ts';
import { gameClass } from './game-class.ts';
import { nameAndFields } from './name-and-fields.ts';

/** Every effect may have these fields. The outer message, `embed-effect`, describes them. */
const commonFields = ['probability', 'conditions'];

/** Returns markup, or undefined if there is no message that fits the effect. */
export function messagePhrase(node: YamlNode, context: EffectContext): string | undefined {
  const { words } = context;
  const effect = clause('effect', node, context);
  const fields = node instanceof YamlMap ? node : undefined;
  const probability = fields?.get('probability');
  const chance = probability ? numberIn(probability, 'float', words) : 1;
  if (effect === undefined || Number.isNaN(chance)) return undefined;
  const conditions = (fields?.items('conditions') ?? []).map(
    (condition) => clause('condition', condition, context) ?? nameAndFields(condition),
  );
  return words.message('embed-effect', {
    effect,
    chance,
    conditionCount: conditions.length,
    conditions: words.list(conditions),
  });
}

function clause(role: 'effect' | 'condition', node: YamlNode, { words }: EffectContext): string | undefined {
  const id = `embed-${role}-${node.typeName}`;
  const fields = (node instanceof YamlMap ? node.entries() : []).filter(([key]) => !commonFields.includes(key));
  const args = messageArguments(fields, words);
  const fromProject = words.project.flawlessMessage(id, args);
  if (fromProject !== undefined) {
    words.checkMarkup(fromProject, () => messageLocation(words, id));
    return fromProject;
  }
  // If the game has a class of this name, it may do something other than what our own message says.
  if (gameClass(words.snapshot, node.typeName ?? '')) return undefined;
  // Our own message is used only if it mentions every field, since any field might change the meaning.
  const mentionsEveryField = fields.every(([key]) =>
    words.ownMessageUses(id, key === 'min' || key === 'max' ? 'range' : key),
  );
  return mentionsEveryField ? words.language.own.flawlessMessage(id, args) : undefined;
}

function messageArguments(fields: readonly [string, YamlNode][], words: Words): Record<string, string | number> {
  const args = new Map<string, string | number>();
  for (const [key, node] of fields) {
    const value = key === 'damage' && node instanceof YamlMap ? damageText(node, words) : fieldValue(key, node, words);
    if (value !== undefined) args.set(key, value);
  }
  const limits = limitsOf(args.has('min'), args.has('max'));
  if (limits !== 'none') args.set('range', words.message('embed-range', { ...Object.fromEntries(args), limits }));
  return Object.fromEntries(args);
}

function fieldValue(key: string, node: YamlNode, words: Words): string | number {
  if (!(node instanceof YamlScalar)) return nameAndFields(node);
  if (key === 'reagent') return words.nameMarkup(kinds.reagent, node.text);
  const number = numberIn(node, 'float', words);
  return Number.isFinite(number) ? number : escapeMarkup(node.text);
}

/**
 * Returns a text such as "Heals 2 Heat damage and deals 1 Poison damage". The YAML may list the amounts under `types:`
 * and `groups:`, or list groups directly.
 */
function damageText(damage: YamlMap, words: Words): string | undefined {
  const entries = damage.entries().flatMap(([key, node]) => {
    const kind = key === 'types' ? kinds.damageType : kinds.damageGroup;
    const listed: [string, YamlNode][] = node instanceof YamlMap ? node.entries() : [[key, node]];
    return listed.map(([id, amount]) => ({
      type: words.nameMarkup(kind, id),
      amount: numberIn(amount, 'FixedPoint2', words),
    }));
  });
  if (entries.some(({ amount }) => Number.isNaN(amount))) return undefined;
  const phrase = (id: string, sign: number): string[] => {
    const amounts = entries
      .filter(({ amount }) => Math.sign(amount) === sign)
      .map(({ type, amount }) => words.message('embed-damage-amount', { type, amount: Math.abs(amount) }));
    return amounts.length > 0 ? [words.message(id, { amounts: words.list(amounts) })] : [];
  };
  return words.list([...phrase('embed-heals', -1), ...phrase('embed-deals', 1)]) || undefined;
}

/** Returns NaN if the node is not a number of this type. */
function numberIn(node: YamlNode, type: 'float' | 'FixedPoint2', { snapshot }: Words): number {
  const value = snapshot.components.readAs(type, node, snapshot.readContext);
  return isUnknown(value) || value.value === null ? Number.NaN : Number(value.value);
}
