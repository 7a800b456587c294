/** Joins a card to the rest of the guide: where the cards of its ingredients are, and what a reagent is used in. */
import { cached } from '../../../../shared/cache.ts';
import { memoize } from '../../../../shared/memoize.ts';
import {
  type Card,
  type CardPlace,
  cardItems,
  type Item,
  prototypeKey,
  type Section,
} from '../../../../shared/render/embeds/card.ts';
import { Resumable, type Steps } from '../../../base/resumable.ts';
import { prototypeView } from '../../../game/components/view.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { concrete, entriesOf, textAt } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import type { CardHomes } from '../embed.ts';
import type { Words } from '../words/words.ts';
import { colorOf } from './card-writer.ts';
import { allReactions } from './reactions.ts';

/** It holds only what has a card on some page, so a recipe that the guide keeps secret stays so. */
export interface LinkIndex {
  /** By `prototypeKey`. A dish leads to the first recipe for it. */
  readonly places: CardHomes;
  /** By a reagent's `prototypeKey`: the reagents and dishes that are made from it. */
  readonly uses: ReadonlyMap<string, ReadonlySet<Prototype>>;
}

export const linkIndex = cached((snapshot: Snapshot) =>
  memoize((homes: Resumable<CardHomes>) => new Resumable(buildIndex(snapshot, homes))),
);

export function withLinks(card: Card, { places, uses }: LinkIndex, words: Words): Card {
  const sections = [...card.sections, ...usedIn([...(uses.get(card.anchor) ?? [])], words)];
  const links = cardItems({ sections }).flatMap(({ names = '' }): [string, CardPlace][] => {
    const place = places.get(names);
    return place && place.anchor !== card.anchor ? [[names, place]] : [];
  });
  return { ...card, sections, links: Object.fromEntries(links) };
}

function usedIn(products: readonly Prototype[], words: Words): Section[] {
  const items = words.byName(products).map(
    (product): Item => ({
      text: [{ text: words.name(product) }],
      swatch: product.kind === kinds.reagent ? colorOf(product, words) : undefined,
      names: prototypeKey(product),
    }),
  );
  if (items.length === 0) return [];
  return [{ heading: words.message('embed-used-in-header'), folded: true, parts: [{ kind: 'names', items }] }];
}

function* buildIndex(snapshot: Snapshot, homes: Resumable<CardHomes>): Steps<LinkIndex> {
  const places = new Map(yield* homes.steps());
  const uses = new Map<string, Set<Prototype>>();
  const addUse = (id: string, product: Prototype): void => {
    const key = prototypeKey({ kind: kinds.reagent, id });
    if (key !== prototypeKey(product)) uses.set(key, (uses.get(key) ?? new Set()).add(product));
  };
  for (const { reactants, products } of yield* allReactions(snapshot).steps()) {
    for (const product of products.flatMap(({ id }) => snapshot.prototypes.get(kinds.reagent, id) ?? []))
      if (places.has(prototypeKey(product))) for (const { id } of reactants) addUse(id, product);
  }
  for (const recipe of concrete(snapshot, kinds.microwaveRecipe)) {
    const place = places.get(prototypeKey(recipe));
    if (!place) continue;
    const view = prototypeView(snapshot, recipe);
    const dish = snapshot.prototypes.get(kinds.entity, textAt(view, 'result') ?? '');
    if (!dish) continue;
    if (!places.has(prototypeKey(dish))) places.set(prototypeKey(dish), place);
    for (const [id] of entriesOf(view.get('reagents'))) addUse(id, dish);
    yield;
  }
  return { places, uses };
}
