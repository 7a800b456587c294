/** Finds the prototypes that a text names, by id or by the name that players see, whatever its endings. */

import { groupBy } from '../../../../shared/group-by.ts';
import { memoize } from '../../../../shared/memoize.ts';
import type { Span } from '../../../../shared/source-location.ts';
import { finish, type Steps } from '../../../base/resumable.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { recorded } from '../../../game/reads/recorded.ts';
import { indexViewOf } from '../../../game/reads/view.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { isTelling, stemsOf, termsOfStems, wordsIn } from '../text/words.ts';
import { dataCache, steppedDataCache } from './caches.ts';

export interface Naming<Item> extends Span {
  readonly items: readonly Item[];
  readonly words: number;
}

const maxWords = 12;

/** A tree of names, one word a level. */
export class NameIndex<Item> {
  private items: Item[] | undefined;
  private longer: Map<string, NameIndex<Item>> | undefined;

  add(name: string, item: Item): void {
    this.addStems(stemsOf(name), item);
  }

  addStems(stems: readonly string[], item: Item): void {
    if (stems.length > maxWords || !stems.some(isTelling)) return;
    let node: NameIndex<Item> = this;
    for (const stem of stems) {
      node.longer ??= new Map();
      const next = node.longer.get(stem) ?? new NameIndex<Item>();
      node.longer.set(stem, next);
      node = next;
    }
    node.items ??= [];
    if (node.items.at(-1) !== item) node.items.push(item);
  }

  /** Every name in the text, those inside longer ones too. */
  find(text: string): Naming<Item>[] {
    const words = wordsIn(text);
    return words.flatMap(({ start }, first) => {
      const found: Naming<Item>[] = [];
      let node: NameIndex<Item> | undefined = this;
      for (const [index, { stem, end }] of words.slice(first, first + maxWords).entries()) {
        node = node.longer?.get(stem);
        if (!node) break;
        if (node.items) found.push({ start, end, items: node.items, words: index + 1 });
      }
      return found;
    });
  }
}

export const allPrototypes = dataCache(({ prototypes }: Snapshot): Prototype[] =>
  prototypes.kinds().flatMap((kind) => prototypes.ofKind(kind)),
);

export const prototypesById = dataCache((snapshot: Snapshot) => groupBy(allPrototypes(snapshot), ({ id }) => id));

type NameStems = readonly [ofId: readonly string[], ofName: readonly string[]];

/** In the order of `allPrototypes`. It is recorded because finding the names parses every prototype. */
const recordedStems = recorded(
  'name-stems',
  function* (snapshot: Snapshot): Steps<NameStems[]> {
    const stems: NameStems[] = [];
    for (const prototype of allPrototypes(snapshot)) {
      stems.push([stemsOf(prototype.id), stemsOf(displayName(snapshot, prototype))]);
      yield;
    }
    return stems;
  },
  indexViewOf,
);

const stemsByPrototype = steppedDataCache(function* (snapshot: Snapshot): Steps<Map<Prototype, NameStems>> {
  const stems = yield* recordedStems.steps(snapshot);
  return new Map(allPrototypes(snapshot).map((prototype, index) => [prototype, stems[index] as NameStems]));
});

export const prototypeNames = steppedDataCache(function* (snapshot: Snapshot): Steps<NameIndex<Prototype>> {
  const index = new NameIndex<Prototype>();
  for (const [prototype, names] of yield* stemsByPrototype(snapshot)) {
    if (!prototype.abstract) for (const stems of names) index.addStems(stems, prototype);
    yield;
  }
  return index;
});

/** The roots of a prototype's id, and those of the name that players see. */
export const nameRoots = dataCache((snapshot: Snapshot) =>
  memoize((prototype: Prototype): [string[], string[]] => {
    const [ofId = [], ofName = []] = finish(stemsByPrototype(snapshot)).get(prototype) ?? [];
    return [termsOfStems(ofId), termsOfStems(ofName)];
  }),
);

/** By the id in lower case, which is what a heading such as "Iron Will" is without its spaces. */
export const prototypesByFoldedId = dataCache((snapshot: Snapshot) =>
  groupBy(
    allPrototypes(snapshot).filter(({ abstract }) => !abstract),
    ({ id }) => id.toLowerCase(),
  ),
);

/** Empty if it has none. */
export function displayName(snapshot: Snapshot, prototype: Prototype): string {
  if (prototype.abstract) return '';
  const localiser = snapshot.locales.localiser();
  if (prototype.kind === 'entity') return localiser.entityName(prototype);
  const name = prototype.own.text('name');
  return name ? localiser.message(name) : '';
}
