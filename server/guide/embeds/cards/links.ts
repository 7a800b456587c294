/** Links a card to the cards of its ingredients, and adds the section that lists what a reagent is used in. */

import {
  type Card,
  type CardPlace,
  cardItems,
  type Item,
  prototypeKey,
  type Section,
} from '../../../../shared/render/embeds/card.ts';
import type { PrototypeName } from '../../../../shared/render/embeds/embed-view.ts';
import type { Steps } from '../../../base/resumable.ts';
import { prototypeView } from '../../../game/components/view.ts';
import { recorded } from '../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { concrete, entriesOf, textAt } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import type { CardHomes } from '../embed.ts';
import type { Words } from '../words/words.ts';
import { colorOf } from './card-writer.ts';
import { allReactions } from './reactions.ts';

/** The index holds only prototypes that have a card on some page, so that it never reveals a secret recipe. */
export interface LinkIndex {
  /** The place of each card, by `prototypeKey`. A dish has the place of the first recipe that makes it. */
  readonly places: Readonly<Record<string, CardPlace>>;
  /** The reagents and dishes that are made from each reagent, by that reagent's `prototypeKey`. */
  readonly uses: Readonly<Record<string, readonly PrototypeName[]>>;
}

/** @param uses The prototypes that are made from the card's reagent. */
export function withLinks(
  card: Card,
  uses: readonly PrototypeName[],
  placeOf: (key: string) => CardPlace | undefined,
  words: Words,
): Card {
  const sections = [...card.sections, ...usedIn(uses, words)];
  const links = cardItems({ sections }).flatMap(({ names = '' }): [string, CardPlace][] => {
    const place = names === '' ? undefined : placeOf(names);
    return place && place.anchor !== card.anchor ? [[names, place]] : [];
  });
  return { ...card, sections, links: Object.fromEntries(links) };
}

function usedIn(products: readonly PrototypeName[], words: Words): Section[] {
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

export function* buildLinkIndex(snapshot: Snapshot, homes: CardHomes): Steps<LinkIndex> {
  const places = new Map(Object.entries(homes));
  const uses = new Map<string, Map<string, PrototypeName>>();
  const addUse = (id: string, product: PrototypeName): void => {
    const key = prototypeKey({ kind: kinds.reagent, id });
    if (key !== prototypeKey(product)) uses.set(key, (uses.get(key) ?? new Map()).set(prototypeKey(product), product));
  };
  for (const { reactants, products } of yield* allReactions.steps(snapshot)) {
    for (const product of products.map(({ id }) => ({ kind: kinds.reagent, id })))
      if (places.has(prototypeKey(product))) for (const { id } of reactants) addUse(id, product);
  }
  for (const { recipe, dish, reagents } of yield* dishes.steps(snapshot)) {
    const place = places.get(recipe);
    if (!place) continue;
    if (!places.has(prototypeKey(dish))) places.set(prototypeKey(dish), place);
    for (const id of reagents) addUse(id, dish);
  }
  return {
    places: Object.fromEntries(places),
    uses: Object.fromEntries([...uses].map(([key, products]) => [key, [...products.values()]])),
  };
}

/** Lists the dish that each recipe makes, and the reagents that it takes. */
const dishes = recorded('dishes', function* (snapshot: Snapshot) {
  const found: { recipe: string; dish: PrototypeName; reagents: string[] }[] = [];
  for (const recipe of concrete(snapshot, kinds.microwaveRecipe)) {
    const view = prototypeView(snapshot, recipe);
    const dish = { kind: kinds.entity, id: textAt(view, 'result') ?? '' };
    const reagents = entriesOf(view.get('reagents')).map(([id]) => id);
    if (snapshot.prototypes.get(dish.kind, dish.id)) found.push({ recipe: prototypeKey(recipe), dish, reagents });
    yield;
  }
  return found;
});
