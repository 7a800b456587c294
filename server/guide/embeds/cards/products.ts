/** Writes a recipe's card with details of its product: how many are made, what each contains, and what it heals. */
import type { Item, Section } from '../../../../shared/render/embeds/card.ts';
import { componentView, prototypeView } from '../../../game/components/view.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { entriesOf, numberAt, textAt } from '../../fields.ts';
import { components, kinds } from '../../game-names.ts';
import { amountText } from '../words/number-text.ts';
import type { CardKind, CardWriter } from './card-writer.ts';
import { reagentIngredient } from './ingredients.ts';
import { microwaveCards } from './microwave.ts';
import { contentsOf } from './reactions.ts';

/** @param typesRead The types that the game's code names while it builds the list. Only those components are shown. */
export function productCards(typesRead: ReadonlySet<string>): CardKind {
  const isRead = (component: string): boolean => typesRead.has(`${component}Component`);
  return {
    kind: microwaveCards.kind,
    sort: (recipes, words) =>
      words.sorted(recipes, (recipe) => words.name(productOf(recipe, words.snapshot) ?? recipe)),
    write(recipe, writer) {
      const draft = microwaveCards.write(recipe, writer);
      const product = productOf(writer.subject, writer.snapshot);
      const count = recipe.get('resultCount').node ? numberAt(recipe, 'resultCount', 'int') : 1;
      const yieldItems = count === 1 ? [] : [{ text: [{ text: `${draft.title} × ${amountText(count)}` }] }];
      const sections = [
        ...section('embed-yield-header', yieldItems, writer),
        ...section(
          'embed-contents-header',
          product && isRead(components.solutions) ? contents(product, writer) : [],
          writer,
        ),
        ...section(
          'embed-healing-header',
          product && isRead(components.healing) ? healing(product, writer) : [],
          writer,
        ),
      ];
      return { ...draft, sections: [...draft.sections, ...sections] };
    },
  };
}

function productOf(recipe: Prototype, snapshot: Snapshot): Prototype | undefined {
  return snapshot.prototypes.get(kinds.entity, textAt(prototypeView(snapshot, recipe), 'result') ?? '');
}

function section(headingId: string, items: readonly Item[], { words }: CardWriter): Section[] {
  return items.length > 0
    ? [{ heading: words.message(headingId), beside: true, parts: [{ kind: 'items', items }] }]
    : [];
}

/** Lists the reagents in the product's first solution. */
function contents(product: Prototype, writer: CardWriter): Item[] {
  const [first] = componentView(writer.snapshot, product, components.solutions)?.get('solutions').entries() ?? [];
  return first ? contentsOf(first.value).map((amount) => reagentIngredient(amount, writer)) : [];
}

function healing(product: Prototype, writer: CardWriter): Item[] {
  const damage = componentView(writer.snapshot, product, components.healing)?.get('damage', {
    type: 'DamageSpecifier',
  });
  return (damage ? entriesOf(damage) : []).map(([id, amount]) => ({
    text: writer.message('embed-damage-amount', {
      type: writer.words.nameMarkup(kinds.damageType, id),
      amount: amountText(-(amount.number() ?? Number.NaN)),
    }),
  }));
}
