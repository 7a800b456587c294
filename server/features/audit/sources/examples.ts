/** Chooses the prototypes that stand for others: for a component at large, for a kind, or for an abstract parent. */

import { addTo, groupBy } from '../../../../shared/group-by.ts';

import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { dataCache } from './caches.ts';
import { defaultsOf } from './defaults.ts';
import { type Holder, holderOf } from './holders.ts';
import { allPrototypes } from './names.ts';

const maxExamples = 5;

const childrenOf = dataCache((snapshot: Snapshot) => {
  const children = new Map<Prototype, Prototype[]>();
  for (const child of allPrototypes(snapshot)) {
    for (const parent of child.parents) addTo(children, parent, child);
  }
  return children;
});

/** The best known first, and no abstract ones. The game's default leads, then those that many inherit from. */
export function byInheritorCount(snapshot: Snapshot, prototypes: Iterable<Prototype>): Prototype[] {
  const rankOf = (prototype: Prototype): number => {
    const children = childrenOf(snapshot).get(prototype)?.length ?? 0;
    return defaultsOf(snapshot).includes(prototype) ? Number.MAX_VALUE : Math.round(Math.log10(1 + children));
  };
  return [...prototypes]
    .flatMap((prototype) => (prototype.abstract ? [] : { prototype, rank: rankOf(prototype) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ prototype }) => prototype);
}

/** The nearest first. With a component, only through those that leave it as they inherit it. */
export function* descendantsOf(snapshot: Snapshot, ancestor: Prototype, component?: string): Iterable<Prototype> {
  const found = new Set([ancestor]);
  for (const prototype of found) {
    yield prototype;
    for (const child of childrenOf(snapshot).get(prototype) ?? []) {
      if (component === undefined || !child.ownComponentNames.includes(component)) found.add(child);
    }
  }
}

/** An expression can't name an abstract prototype, so its nearest descendant speaks for it. */
export function concreteHolder(
  snapshot: Snapshot,
  prototype: Prototype,
  component: string | undefined,
): Holder | undefined {
  for (const kept of [component, undefined]) {
    for (const each of descendantsOf(snapshot, prototype, kept))
      if (!each.abstract) return holderOf(snapshot, each, component);
  }
  return undefined;
}

/** The fields on which most of the best known prototypes agree. */
export function typicalHolders(
  snapshot: Snapshot,
  bestKnown: readonly Prototype[],
  component: string | undefined,
): Holder[] {
  const holders = bestKnown.slice(0, maxExamples).map((prototype) => holderOf(snapshot, prototype, component));
  const held = holders.flatMap((holder) => holder.contents.fields.map((field) => ({ holder, field })));
  const typical = [...groupBy(held, ({ field }) => `${field.path} ${field.value}`).values()].flatMap((alike) =>
    alike.length * 2 > holders.length ? alike.slice(0, 1) : [],
  );
  return [...groupBy(typical, ({ holder }) => holder)].map(([holder, own]) => ({
    ...holder,
    contents: { fields: own.map(({ field }) => field), references: [] },
  }));
}
