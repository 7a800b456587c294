/** What a prototype leads to: a mob's modifier set and organs, a gun's bullet, the recipe that makes a dish. */

import { addTo, groupBy } from '../../../../shared/group-by.ts';
import { memoize } from '../../../../shared/memoize.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import { inheritancePath } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { isWrittenNumber } from '../../../game/prototypes/skeleton.ts';
import { recorded } from '../../../game/reads/recorded.ts';
import { indexViewOf } from '../../../game/reads/view.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlList, type YamlNode, YamlScalar } from '../../../game/yaml/nodes.ts';
import { dataCache, dataCacheBy, steppedDataCache } from './caches.ts';
import type { Reference } from './fields.ts';
import { entitiesByComponent, type Holder, holdersOf } from './holders.ts';
import { allPrototypes, prototypesById } from './names.ts';

export interface Reached {
  readonly holder: Holder;
  /** How many references lead to it. None for the prototype's own numbers. */
  readonly hops: number;
  /** The prototype's component that the references start from. Empty for its own numbers. */
  readonly via: string;
}

/** Stands for `via` where the reference runs the other way, as from a recipe to its dish. */
export const referrer = '<';

/** A holder with more references than this is a shop or a loot table, which identifies none of its items. */
const maxReferences = 20;
const maxReferrers = 4;
/** If this many entities have a component, its default references say nothing about any one of them. */
const common = 30;
/** Past the first step, no more are read than this. */
const maxReached = 150;

/** Nearest first. */
export function reachOf(snapshot: Snapshot, { kind, id }: Prototype, maxHops: number): Steps<Reached[]> {
  return reaches(snapshot)(JSON.stringify([kind, id, maxHops])).steps();
}

const reaches = dataCacheBy(
  (snapshot: Snapshot, key: string) =>
    new Resumable(followReferences(snapshot, ...(JSON.parse(key) as [string, string, number]))),
  { table: 'reach-reads', nameOf: (key) => key },
);

function* followReferences(snapshot: Snapshot, startKind: string, id: string, maxHops: number): Steps<Reached[]> {
  const start = snapshot.prototypes.get(startKind, id);
  if (!start) return [];
  const { targetsOf } = linksOf(snapshot);
  const reached: Reached[] = [];
  const seen = new Set([start]);
  let level = [{ prototype: start, via: '' }];
  for (let hops = 0; hops <= maxHops; hops++) {
    const referrers = hops === 0 && maxHops > 1 ? yield* referrersOf(snapshot, start) : [];
    const next: typeof level = [];
    for (const { prototype, via } of level) {
      yield;
      // The other prototypes that a recipe or a faction names are not about this one, so they are not followed.
      const isLast = hops === maxHops || via === referrer;
      const wants = (name: string): boolean =>
        hops === 0 || writes(snapshot, prototype, name, isLast ? 'number' : 'number or id');
      for (const holder of holdersOf(snapshot, prototype, wants)) {
        if (holder.contents.fields.length > 0) reached.push({ holder, hops, via });
        // Beyond the first step, only what is worn, fired or part of the body is followed, and those are entities.
        const targets = isLast ? [] : targetsOf(holder).filter(({ kind }) => hops === 0 || kind === 'entity');
        next.push(...targets.map((target) => ({ prototype: target, via: via || holder.name })));
      }
    }
    level = [...next, ...referrers.map((prototype) => ({ prototype, via: referrer }))].filter(
      ({ prototype }) => !prototype.abstract && !seen.has(prototype) && seen.add(prototype),
    );
    if (hops > 0 && seen.size > maxReached) break;
  }
  return reached;
}

/** Only the components in which its YAML writes a number, for a prototype that a page merely touches on. */
export const ownHolders = dataCacheBy((snapshot: Snapshot, prototype: Prototype): Reached[] =>
  holdersOf(snapshot, prototype, (name) => writes(snapshot, prototype, name, 'number')).map((holder) => ({
    holder,
    hops: 0,
    via: '',
  })),
);

const linksOf = dataCache((snapshot: Snapshot) => ({
  written: memoize((data: YamlNode) => {
    const texts = textsIn(data);
    return {
      number: texts.some((text) => /^-?\.?\d/.test(text)),
      id: texts.some((text) => prototypesById(snapshot).has(text)),
    };
  }),
  targetsOf: memoize(({ contents, component }: Holder): Prototype[] => {
    const isCommon = component !== undefined && (entitiesByComponent(snapshot).get(component)?.length ?? 0) > common;
    const references = contents.references.filter(({ isSet }) => isSet || !isCommon);
    const targets = [...new Set(references.flatMap((reference) => referredTo(snapshot, reference)))];
    return targets.length > maxReferences ? [] : targets;
  }),
}));

/** Older C# and plain projects keep ids in strings, so any string that is an id counts. */
export function referredTo(snapshot: Snapshot, { id, typeName }: Reference): Prototype[] {
  const all = prototypesById(snapshot).get(id) ?? [];
  const wanted = typeName.startsWith('EntProtoId') ? 'Entity' : /^ProtoId<(\w+?)(?:Prototype)?>/.exec(typeName)?.[1];
  if (wanted === undefined) return typeName.startsWith('string') ? all : [];
  const exact = all.filter(({ kind }) => kind.toLowerCase() === wanted.toLowerCase());
  return exact.length > 0 ? exact : all.filter(({ kind }) => kind !== 'entity');
}

/** The prototypes other than entities that name this one, where they are few of their kind. */
function* referrersOf(snapshot: Snapshot, target: Prototype): Steps<Prototype[]> {
  const byKind = groupBy((yield* referrerIndex(snapshot)).get(target.id) ?? [], ({ kind }) => kind);
  return [...byKind.values()].flatMap((referrers) => (referrers.length > maxReferrers ? [] : referrers));
}

/** The groups that a prototype is in, such as the `damageGroup` that lists a `damageType`. */
export function* groupsOf(snapshot: Snapshot, member: Prototype): Steps<Prototype[]> {
  const family = groupKindOf(member.kind);
  return family ? ((yield* referrerIndex(snapshot)).get(member.id) ?? []).filter(({ kind }) => kind === family) : [];
}

export function groupKindOf(kind: string): string | undefined {
  return kind.endsWith('Type') ? kind.replace(/Type$/, 'Group') : undefined;
}

/** By the id that they name. Entities are left out. */
const referrerIndex = steppedDataCache(function* (snapshot: Snapshot): Steps<Map<string, Prototype[]>> {
  const index = new Map<string, Prototype[]>();
  const named = yield* idsNamed.steps(snapshot);
  for (const [place, prototype] of allPrototypes(snapshot).entries())
    for (const id of named[place] ?? []) addTo(index, id, prototype);
  return index;
});

/** In the order of `allPrototypes`. It is recorded because it parses every prototype but the entities. */
const idsNamed = recorded(
  'ids-named',
  function* (snapshot: Snapshot): Steps<string[][]> {
    const named: string[][] = [];
    for (const prototype of allPrototypes(snapshot)) {
      const texts = prototype.kind === 'entity' || prototype.abstract ? [] : textsIn(prototype.own);
      const ids = [...new Set(texts)].filter(
        (id) => id !== prototype.id && !isWrittenNumber(id) && prototypesById(snapshot).has(id),
      );
      named.push(ids.length > maxReferences ? [] : ids);
      yield;
    }
    return named;
  },
  indexViewOf,
);

/**
 * Whether its YAML, or an ancestor's, writes such a thing in a component or kind. Reading a class for its defaults
 * alone is slow, and is worth it only for what a page brings up itself.
 */
function writes(snapshot: Snapshot, prototype: Prototype, name: string, what: 'number' | 'number or id'): boolean {
  const { written } = linksOf(snapshot);
  return !!inheritancePath(prototype, (each) => {
    const isEntity = each.kind === 'entity';
    const data = isEntity ? each.ownComponentNames.includes(name) && each.ownComponents.get(name) : each.own;
    return !!data && (written(data).number || (what !== 'number' && written(data).id));
  });
}

function textsIn(node: YamlNode, texts: string[] = []): string[] {
  if (node instanceof YamlScalar) texts.push(node.text);
  else if (node instanceof YamlList) for (const item of node.items) textsIn(item, texts);
  else {
    for (const [key, value] of node.entries()) {
      if (key === 'type' || key === 'parent') continue;
      texts.push(key);
      textsIn(value, texts);
    }
  }
  return texts;
}
