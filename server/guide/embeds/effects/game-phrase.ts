/** Describes an effect by running the game's own C# on it, so that defaults and arithmetic match the game exactly. */

import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { isUnknown, type UnknownValue, unknown, type Value } from '../../../../shared/value.ts';
import { evaluateExpression } from '../../../game/components/evaluate-expression.ts';
import { shared } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import type { YamlNode } from '../../../game/yaml/nodes.ts';
import { effectMethods, types } from '../../game-names.ts';
import { cardContext } from '../words/card-context.ts';
import { type FormattedMessage, placeholderPattern } from '../words/message-faults.ts';
import type { EffectContext } from './describe-effects.ts';
import { gameClass } from './game-class.ts';

const prototypes = `IoCManager.Resolve<${types.prototypeManager}>()`;
const services = `${prototypes}, IoCManager.Resolve<${types.systemManager}>()`;

export interface Phrase {
  /** The sentence. It is null if the game hides the effect from its guidebook. */
  readonly markup: string | null | UnknownValue;
  /** The messages that were missing, failed to format, or had broken markup. */
  readonly faultyMessages: readonly FormattedMessage[];
  /** The faults that were found while reading the effect's YAML. */
  readonly diagnostics: readonly Diagnostic[];
}

const effectMethod = shared((snapshot: Snapshot) =>
  effectMethods.find(({ owner, method }) => gameClass(snapshot, owner)?.members(method).length),
);

/** Returns undefined if the project has no C# that describes effects. */
export function gamePhrase(node: YamlNode, context: EffectContext): Phrase | undefined {
  const method = effectMethod(context.words.snapshot);
  return method && runMethod(method, node, context);
}

function runMethod(
  { owner, method, effect }: (typeof effectMethods)[number],
  node: YamlNode,
  { reagent, rate, words }: EffectContext,
): Phrase {
  const call =
    owner === effect
      ? `effect.${method}(${services})`
      : `${prototypes}.Index<${owner}>(reagent).${method}(${services}, effect, FixedPoint2.New(Parse.Double(rate)))`;
  const variables = {
    effect: { type: effect, node },
    reagent: { type: 'string', node: reagent.id },
    rate: { type: 'string', node: String(rate) },
  };
  const faultyMessages: FormattedMessage[] = [];
  const session = words.snapshot.components.session(cardContext(words, faultyMessages));
  const markup = markupOf(evaluateExpression(call, variables, session));
  return { markup, faultyMessages, diagnostics: session.warnings };
}

function markupOf(result: Value): Phrase['markup'] {
  if (isUnknown(result)) return result;
  if (result.value === null) return null;
  const complete = typeof result.value === 'string' && result.value.search(placeholderPattern) < 0;
  return complete ? String(result.value) : unknown('a message needs an argument or a function that is not there');
}
