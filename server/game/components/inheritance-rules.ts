/** How the fields of a C# class inherit, from `[AlwaysPushInheritance]` and `[NeverPushInheritance]`. */
import { memoize } from '../../../shared/memoize.ts';
import type { Type } from '../csharp/types/type.ts';
import { defaultRules, type InheritanceRules } from '../prototypes/inherit.ts';
import { fieldsByKey, type Push } from './data-fields.ts';

/** `declared` holds what YAML declarations say of their keys. */
export function inheritanceRules(type: Type, declared: ReadonlyMap<string, Push> = new Map()): InheritanceRules {
  const pushes = [...declared.values(), ...[...fieldsByKey(type).values()].map((field) => field.push)];
  // The shared object keeps inherited nodes cached across edits of the C#.
  return pushes.every((push) => push === 'default')
    ? defaultRules
    : rulesOf(type, (key) => declared.get(key), 'default');
}

/** Only the declared class's fields are pushed, even into a node whose `!type:` picks a subclass. */
const nestedRules = memoize((type: Type): InheritanceRules | undefined => {
  const isDefinition =
    type.definition.provenance === 'project' && type.kind !== 'interface' && !type.definition.has('abstract');
  const seesAllFields = type.lineage.every(({ base }) => !base?.isOpaque);
  return isDefinition ? rulesOf(type, () => undefined, seesAllFields ? 'never' : 'default') : undefined;
});

function rulesOf(type: Type, declared: (key: string) => Push | undefined, otherwise: Push): InheritanceRules {
  const fields = fieldsByKey(type);
  return {
    push: (key) => declared(key) ?? fields.get(key)?.push ?? otherwise,
    nested(key) {
      const field = fields.get(key);
      return field && nestedRules(field.member.type.underlying.plain);
    },
  };
}
