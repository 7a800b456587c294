/** Words an effect by running the project's own guidebook code on it, so its defaults and arithmetic are the game's. */
import { formatValue } from '../../../../shared/format/index.ts';
import { memoize } from '../../../../shared/memoize.ts';
import { isUnknown, type UnknownValue, unknown, type Value } from '../../../../shared/value.ts';
import type { ComponentModel, ReadContext } from '../../../game/components/component-model.ts';
import { type Dependency, trackDependencies } from '../../../game/dictionary/dependencies.ts';
import type { Localiser } from '../../../game/locale/localiser.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { YamlNode } from '../../../game/yaml/nodes.ts';
import { gameClass } from '../game-class.ts';
import type { EffectContext } from './describe-effects.ts';

const services = 'IoCManager.Resolve<IPrototypeManager>(), IoCManager.Resolve<IEntitySystemManager>()';
const reagentPrototype = 'IoCManager.Resolve<IPrototypeManager>().Index<ReagentPrototype>(reagent)';

/** The method has moved as the game's effect system was rewritten. The newest comes first. */
const entryPoints = [
  { owner: 'ReagentPrototype', method: 'GuidebookReagentEffectDescription', effect: 'EntityEffect' },
  { owner: 'EntityEffect', method: 'GuidebookEffectDescription', effect: 'EntityEffect' },
  { owner: 'ReagentEffect', method: 'GuidebookEffectDescription', effect: 'ReagentEffect' },
];

/** Null where the game leaves the effect out of its guidebook. */
type Phrase = string | null | UnknownValue;

interface Remembered {
  readonly phrase: Phrase;
  /** The other prototypes that it was worked out from. */
  readonly dependencies: readonly Dependency[];
}

/** A phrase outlives its snapshot: a reload rewords only those whose C#, messages or prototypes changed. */
const remembered = memoize((_model: ComponentModel) =>
  memoize((_localiser: Localiser) => memoize((_reagent: Prototype) => new Map<YamlNode, Map<number, Remembered>>())),
);

export function gamePhrase(node: YamlNode, context: EffectContext): Phrase {
  const { snapshot, project } = context.words;
  const byNode = remembered(snapshot.components)(project)(context.reagent);
  const byRate = byNode.get(node) ?? new Map<number, Remembered>();
  const known = byRate.get(context.rate);
  if (known?.dependencies.every((holds) => holds(snapshot.readContext))) return known.phrase;
  const dependencies: Dependency[] = [];
  const phrase = evaluate(node, context, speaking(project, trackDependencies(snapshot.readContext, dependencies)));
  byNode.set(node, byRate.set(context.rate, { phrase, dependencies }));
  return phrase;
}

function evaluate(node: YamlNode, { reagent, rate, words }: EffectContext, reading: ReadContext): Phrase {
  const { snapshot } = words;
  const entry = entryPoints.find(({ owner, method }) => gameClass(snapshot, owner)?.members(method).length);
  if (!entry) return unknown('the project has no C# that words effects');
  const call =
    entry.owner === entry.effect
      ? `effect.${entry.method}(${services})`
      : `${reagentPrototype}.${entry.method}(${services}, effect, FixedPoint2.New(Parse.Double(rate)))`;
  const variables = {
    effect: { type: entry.effect, node },
    reagent: { type: 'string', node: reagent.id },
    rate: { type: 'string', node: String(rate) },
  };
  const result = snapshot.components.evaluate(call, variables, reading);
  if (isUnknown(result)) return result;
  if (result.value === null) return null;
  // Fluent leaves `{$name}` or `{NAME()}` where a message wants what it was not given.
  const complete = typeof result.value === 'string' && !/\{[\w$?.()-]+\}/.test(result.value);
  return complete ? String(result.value) : unknown('a message needs an argument or a function that is not there');
}

/** Lets C# call `Loc.GetString` and read entities' names, in the localiser's language. */
function speaking(localiser: Localiser, context: ReadContext): ReadContext {
  const { locale } = localiser;
  return {
    ...context,
    locale,
    systemDefaults: true,
    formatMessage(id, args) {
      const entries = [...args].map(([name, value]) => [name, messageArgument(value, locale)]);
      return localiser.message(id, Object.fromEntries(entries));
    },
    entityName(id) {
      const entity = context.prototypes.get('entity', id);
      return entity && localiser.entityName(entity);
    },
  };
}

const numberTypes = /^(s?byte|u?short|u?int|u?long|float|double)\??$/;

/** As the engine hands a value to Fluent: numbers stay numbers, enums go to lower case, and the rest is its text. */
function messageArgument(value: Value, locale: string): string | number | boolean {
  if (value.kind === 'enum') return value.value.toLowerCase();
  if (!isUnknown(value) && typeof value.value === 'boolean') return value.value;
  if (isUnknown(value) || !numberTypes.test(value.type)) return formatValue(value, undefined, { locale }).text;
  return value.type.startsWith('float') ? Math.fround(Number(value.value)) : Number(value.value);
}
