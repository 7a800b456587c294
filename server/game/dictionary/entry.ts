/** One entity's tagged values. Each component's part is recorded, and is read once for all that inherit it. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { PrototypeData } from '../../../shared/value.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { recorded } from '../reads/recorded.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

export interface Entry {
  readonly id: string;
  readonly data: PrototypeData;
  /** `"id":{…}`, ready to join into the dictionary's body. */
  readonly json: string;
  readonly parts: readonly Part[];
}

/** The id of the nearest entity that changes the component, and the component's name. */
type PartKey = readonly [holder: string, component: string];

/** One component's share of an entry. */
export interface Part {
  readonly key: PartKey;
  /** `"name":{…}` */
  readonly json: string;
  readonly members: PrototypeData[string];
  readonly diagnostics: readonly Diagnostic[];
  /** Whether it can change while its entity does not. */
  readonly usedContext: boolean;
  /** False only if reading it meets no C# that fails to parse. */
  readonly mayMeetBrokenCode: boolean;
}

export const partOf = recorded('dictionary', readPart);

export function readPart(
  {
    prototypes,
    components,
    readContext,
    csharp,
  }: Pick<Snapshot, 'prototypes' | 'components' | 'readContext' | 'csharp'>,
  key: PartKey,
): Part {
  const [id, name] = key;
  const entity = prototypes.get('entity', id);
  const readings = (components.tagged.get(name) ?? []).flatMap((member) =>
    entity ? { member, ...components.read(entity, name, member, readContext) } : [],
  );
  const members = Object.fromEntries(readings.map(({ member, value }) => [member, value]));
  return {
    key,
    members,
    json: `${JSON.stringify(name)}:${JSON.stringify(members)}`,
    diagnostics: readings.flatMap(({ diagnostics }) => diagnostics),
    usedContext: readings.some(({ usedContext }) => usedContext),
    mayMeetBrokenCode: csharp.problemsMet().length > 0,
  };
}

/** Its function gives undefined for an entity that is abstract or has no tagged component. */
export function entryReader(snapshot: Snapshot): (entity: Prototype) => Entry | undefined {
  const { tagged } = snapshot.components;
  // Sorted, so that reordering a file does not change the revision.
  const taggedOn: (entity: Prototype) => readonly string[] = memoize((entity: Prototype) => {
    const names = entity.parents.flatMap(taggedOn);
    for (const name of entity.ownComponentNames) if (tagged.has(name)) names.push(name);
    return names.length > 1 ? [...new Set(names)].sort() : names;
  });
  const holderOf = (entity: Prototype, name: string): Prototype => {
    if (entity.fault || entity.ownComponentNames.includes(name)) return entity;
    const [giver, another] = entity.parents.filter((parent) => taggedOn(parent).includes(name));
    return giver && !another ? holderOf(giver, name) : entity;
  };
  const partsByHolder = memoize((_holder: Prototype) => new Map<string, Part>());
  const partOn = (entity: Prototype, name: string): Part => {
    const holder = holderOf(entity, name);
    const part = partsByHolder(holder).get(name) ?? partOf(snapshot, [holder.id, name]);
    partsByHolder(holder).set(name, part);
    return part;
  };
  return (entity) => {
    const parts = entity.abstract ? [] : taggedOn(entity).map((name) => partOn(entity, name));
    return parts.length > 0 ? entryOf(entity.id, parts) : undefined;
  };
}

function entryOf(id: string, parts: readonly Part[]): Entry {
  return {
    id,
    data: Object.fromEntries(parts.map(({ key: [, name], members }) => [name, members])),
    json: `${JSON.stringify(id)}:{${parts.map(({ json }) => json).join(',')}}`,
    parts,
  };
}
