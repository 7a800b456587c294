/** Words an effect by running the project's own guidebook code on it, so its defaults and arithmetic are the game's. */
import { cached } from '../../../../shared/cache.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { memoize } from '../../../../shared/memoize.ts';
import { isUnknown, type UnknownValue, unknown, type Value } from '../../../../shared/value.ts';
import type { ComponentModel } from '../../../game/components/component-model.ts';
import { evaluateExpression } from '../../../game/components/evaluate-expression.ts';
import { type Dependency, stillHold, trackDependencies } from '../../../game/dictionary/dependencies.ts';
import type { Localiser } from '../../../game/locale/localiser.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import type { YamlNode } from '../../../game/yaml/nodes.ts';
import { effectMethods, kinds, types } from '../../game-names.ts';
import { cardContext } from '../words/card-context.ts';
import { type FormattedMessage, placeholderPattern } from '../words/message-faults.ts';
import type { EffectContext } from './describe-effects.ts';
import { gameClass } from './game-class.ts';

const prototypes = `IoCManager.Resolve<${types.prototypeManager}>()`;
const services = `${prototypes}, IoCManager.Resolve<${types.systemManager}>()`;

export interface Phrase {
  /** Null where the game leaves the effect out of its guidebook. */
  readonly markup: string | null | UnknownValue;
  /** The messages that were missing, or failed. */
  readonly faultyMessages: readonly FormattedMessage[];
  /** Faults in the effect's YAML. */
  readonly diagnostics: readonly Diagnostic[];
  /** The other prototypes that it was worked out from. */
  readonly dependencies: readonly Dependency[];
}

/** A phrase outlives its snapshot: a reload rewords only those whose C#, messages or prototypes changed. */
const remembered = cached((_model: ComponentModel) =>
  memoize((_localiser: Localiser) => memoize((_reagent: Prototype) => new Map<YamlNode, Map<number, Phrase>>())),
);

const effectMethod = cached((snapshot: Snapshot) =>
  effectMethods.find(({ owner, method }) => gameClass(snapshot, owner)?.members(method).length),
);

/** Undefined where the project has no C# that words effects. */
export function gamePhrase(node: YamlNode, context: EffectContext): Phrase | undefined {
  const { snapshot, project } = context.words;
  const method = effectMethod(snapshot);
  if (!method) return undefined;
  const byNode = remembered(snapshot.components)(project)(context.reagent);
  const byRate = byNode.get(node) ?? new Map<number, Phrase>();
  const known = byRate.get(context.rate);
  if (known && stillHold(known.dependencies, snapshot.readContext)) return known;
  const phrase = runMethod(method, node, context);
  byNode.set(node, byRate.set(context.rate, phrase));
  return phrase;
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
  const dependencies: Dependency[] = [];
  const faultyMessages: FormattedMessage[] = [];
  const context = trackDependencies(cardContext(words, faultyMessages), dependencies);
  // Looking the entity up makes the phrase depend on it.
  const entityName = (id: string): string | undefined =>
    context.prototypes.get(kinds.entity, id) && context.entityName?.(id);
  const session = words.snapshot.components.session({ ...context, entityName });
  const markup = markupOf(evaluateExpression(call, variables, session));
  return { markup, faultyMessages, diagnostics: session.warnings, dependencies };
}

function markupOf(result: Value): Phrase['markup'] {
  if (isUnknown(result)) return result;
  if (result.value === null) return null;
  const complete = typeof result.value === 'string' && result.value.search(placeholderPattern) < 0;
  return complete ? String(result.value) : unknown('a message needs an argument or a function that is not there');
}
