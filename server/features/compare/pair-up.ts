/** Matches the items of an old list with those of a new one, in time that grows in line with their lengths. */
import { groupBy } from '../../../shared/group-by.ts';

/** Items with equal keys may pair. One with no key pairs with none. */
export type PairingKey<Item> = (item: Item) => string | undefined;

export interface Paired<Item> {
  /** From each new item to its old one. */
  readonly earlier: ReadonlyMap<Item, Item>;
  readonly removed: readonly Item[];
  readonly added: readonly Item[];
}

/** Each key, strictest first, pairs what the ones before it left. Equal items pair in order. */
export function pairUp<Item>(before: readonly Item[], after: readonly Item[], keys: PairingKey<Item>[]): Paired<Item> {
  const earlier = new Map<Item, Item>();
  const removed = new Set(before);
  const added = new Set(after);
  for (const keyOf of keys) {
    const waiting = groupBy([...removed].reverse(), keyOf);
    waiting.delete(undefined);
    for (const item of added) {
      const match = waiting.get(keyOf(item))?.pop();
      if (match === undefined) continue;
      earlier.set(item, match);
      removed.delete(match);
      added.delete(item);
    }
  }
  return { earlier, removed: [...removed], added: [...added] };
}
