/** Finds the prototypes that a text names, by id or by the name that players see. */
import { cached } from '../../../shared/cache.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { stemsOf } from './words.ts';

/** A tree of names, one word a level. */
interface Names {
  readonly prototypes: Prototype[];
  readonly longer: Map<string, Names>;
}

const mostWords = 12;

export function namedIn(snapshot: Snapshot, text: string): Prototype[] {
  const stems = stemsOf(text);
  const found = new Set<Names>();
  for (let start = 0; start < stems.length; start++) {
    let names: Names | undefined = namesOf(snapshot);
    for (let at = start; at < stems.length && names; at++) {
      names = names.longer.get(stems[at] ?? '');
      if (names) found.add(names);
    }
  }
  return [...found].flatMap(({ prototypes }) => prototypes);
}

const namesOf = cached((snapshot: Snapshot): Names => {
  const root: Names = { prototypes: [], longer: new Map() };
  for (const prototype of snapshot.prototypes.kinds().flatMap((kind) => snapshot.prototypes.ofKind(kind))) {
    for (const name of [prototype.id, displayName(snapshot, prototype)]) {
      const stems = stemsOf(name);
      if (stems.length <= mostWords && /\p{L}/u.test(name)) stems.reduce(descend, root).prototypes.push(prototype);
    }
  }
  return root;
});

function descend({ longer }: Names, stem: string): Names {
  const next = longer.get(stem) ?? { prototypes: [], longer: new Map() };
  longer.set(stem, next);
  return next;
}

export function displayName({ locales }: Snapshot, prototype: Prototype): string {
  if (prototype.abstract) return '';
  if (prototype.kind === 'entity') return locales.localiser().entityName(prototype);
  const name = prototype.own.text('name');
  return name ? locales.localiser().message(name) : '';
}
