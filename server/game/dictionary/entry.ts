/** One entity's tagged values, with a record of what else they were worked out from. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { PrototypeData } from '../../../shared/value.ts';
import type { ComponentModel, ReadContext } from '../components/component-model.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { type Dependency, trackDependencies } from './dependencies.ts';

export interface Entry {
  readonly id: string;
  readonly data: PrototypeData;
  /** `"id":{…}`, ready to join into the dictionary's body. */
  readonly json: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly dependencies: readonly Dependency[];
}

/** Its function gives undefined for an entity that is abstract or has no tagged component. */
export function entryReader(
  components: ComponentModel,
  context: ReadContext,
): (entity: Prototype) => Entry | undefined {
  // Sorted, so that reordering a file does not change the revision.
  const taggedOn: (entity: Prototype) => readonly string[] = memoize((entity: Prototype) => {
    const names = entity.parents.flatMap(taggedOn);
    for (const name of entity.ownComponentNames) if (components.tagged.has(name)) names.push(name);
    return names.length > 1 ? [...new Set(names)].sort() : names;
  });
  return (entity) => {
    const names = entity.abstract ? [] : taggedOn(entity);
    return names.length > 0 ? readEntry(entity, names, components, context) : undefined;
  };
}

function readEntry(
  entity: Prototype,
  names: readonly string[],
  components: ComponentModel,
  context: ReadContext,
): Entry {
  const diagnostics: Diagnostic[] = [];
  const dependencies: Dependency[] = [];
  const recording = trackDependencies(context, dependencies);
  const data = Object.fromEntries(
    names.map((component) => {
      const members = (components.tagged.get(component) ?? []).map((member) => {
        const reading = components.read(entity, component, member, recording);
        diagnostics.push(...reading.diagnostics);
        return [member, reading.value];
      });
      return [component, Object.fromEntries(members)];
    }),
  );
  return {
    id: entity.id,
    data,
    json: `${JSON.stringify(entity.id)}:${JSON.stringify(data)}`,
    diagnostics,
    dependencies,
  };
}
