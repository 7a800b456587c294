/** Steps into a list of components by name, as in `trait.Blindness.Components.PermanentBlindness`. */
import type { Bound } from '../csharp/bind/bound.ts';
import { dynamic, withActualType } from '../csharp/bind/dynamic.ts';
import type { Datum } from '../csharp/runtime/data.ts';
import type { HashTable } from '../csharp/runtime/hash-table.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Type } from '../csharp/types/type.ts';
import { componentNames } from '../prototypes/inherit.ts';
import { entityIn, missingComponent, readComponent } from './prototype-steps.ts';
import type { Resolver, Step } from './resolver.ts';

export function bindRegistryStep(registry: Bound, step: Step, resolver: Resolver): Bound {
  return dynamic((frame) => {
    const { run } = frame;
    const read = (holder: Datum, type: Type, name: string): Datum =>
      readMember(holder, type.dataMember(name) as Member, run);
    const self = registry.run(frame);
    const owner = read(self, registry.type, 'entity');
    if (owner !== null) {
      const entity = entityIn(owner, run, resolver.snapshot);
      const names = componentNames(entity);
      if (!names.includes(step.name)) throw missingComponent(entity.id, step, names, resolver);
      const component = readComponent(entity, step.name, resolver);
      return { type: component.type, datum: component };
    }
    const listed = read(self, registry.type, 'listed') as HashTable;
    const entry = listed.find(step.name);
    const names = (): string[] => listed.search().map(({ key }) => String(key));
    if (!entry) throw missingComponent(step.from, step, names(), resolver);
    run.trace(entry.nodes);
    const entryType = listed.type.argument(1);
    const { type } = entryType.dataMember('Component') as Member;
    return withActualType({ type, datum: read(entry.value, entryType, 'Component') });
  });
}
