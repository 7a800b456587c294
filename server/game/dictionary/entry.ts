/** One entity's tagged values, with a record of what else they were worked out from. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { PrototypeData } from '../../../shared/value.ts';
import type { ComponentModel, ReadContext } from '../components/component-model.ts';
import { inheritComponent } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { YamlMap } from '../yaml/nodes.ts';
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
  // Thousands of entities can inherit one component unchanged, and it is read once for them all.
  const partsByNode = memoize((_data: YamlMap) => new Map<string, Part>());
  const partOf = (entity: Prototype, name: string): Part => {
    const data = entity.fault ? undefined : inheritComponent(entity, name, components.componentRules(name));
    const known = data && partsByNode(data);
    const part = known?.get(name) ?? readPart(entity, name, components, context);
    known?.set(name, part);
    return part;
  };
  return (entity) => {
    const parts = entity.abstract ? [] : taggedOn(entity).map((name) => partOf(entity, name));
    return parts.length > 0 ? entryOf(entity.id, parts) : undefined;
  };
}

/** One component's share of an entry. */
interface Part extends Pick<Entry, 'diagnostics' | 'dependencies'> {
  readonly name: string;
  readonly members: PrototypeData[string];
  /** `"name":{…}` */
  readonly json: string;
}

function readPart(entity: Prototype, name: string, components: ComponentModel, context: ReadContext): Part {
  const diagnostics: Diagnostic[] = [];
  const dependencies: Dependency[] = [];
  const recording = trackDependencies(context, dependencies);
  const members = Object.fromEntries(
    (components.tagged.get(name) ?? []).map((member) => {
      const reading = components.read(entity, name, member, recording);
      diagnostics.push(...reading.diagnostics);
      return [member, reading.value];
    }),
  );
  return { name, members, json: `${JSON.stringify(name)}:${JSON.stringify(members)}`, diagnostics, dependencies };
}

function entryOf(id: string, parts: readonly Part[]): Entry {
  return {
    id,
    data: Object.fromEntries(parts.map(({ name, members }) => [name, members])),
    json: `${JSON.stringify(id)}:{${parts.map(({ json }) => json).join(',')}}`,
    diagnostics: parts.flatMap(({ diagnostics }) => diagnostics),
    dependencies: parts.flatMap(({ dependencies }) => dependencies),
  };
}
