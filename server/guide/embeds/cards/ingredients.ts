/** Writes the line for an amount of a reagent or an entity. The line links to that ingredient's card. */
import { type Item, prototypeKey } from '../../../../shared/render/embeds/card.ts';
import type { Amount } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import { drawEntity } from '../../sprites/pictures.ts';
import { amountText } from '../words/number-text.ts';
import { type CardWriter, colorOf } from './card-writer.ts';

export function largestFirst<Listed extends Amount>(amounts: readonly Listed[]): Listed[] {
  return amounts.toSorted((a, b) => b.amount - a.amount || 0);
}

export function reagentIngredient({ id, amount }: Amount, writer: CardWriter): Item {
  const reagent = writer.find(kinds.reagent, id);
  const args = { reagent: writer.words.nameMarkup(kinds.reagent, id), amount: amountText(amount) };
  const text = writer.richText(ingredientLine('reagent', 'embed-liquid', args, writer));
  return { swatch: colorOf(reagent, writer.words), text, names: reagent && prototypeKey(reagent) };
}

export function solidIngredient({ id, amount }: Amount, writer: CardWriter): Item {
  const entity = writer.find(kinds.entity, id);
  const args = { ingredient: writer.words.nameMarkup(kinds.entity, id), amount: amountText(amount) };
  const picture = entity && writer.picture(drawEntity(writer.snapshot, entity));
  const text = writer.richText(ingredientLine('solid', 'embed-solid', args, writer));
  return { picture, text, names: entity && prototypeKey(entity) };
}

/** The game has one message for the name and another for the quantity, because it shows them in two columns. */
function ingredientLine(form: string, ownId: string, args: Record<string, string>, { words }: CardWriter): string {
  const [name, quantity] = ['name', 'quantity'].map((column) =>
    words.projectMessage(`guidebook-microwave-${form}-${column}-display`, args),
  );
  return name && quantity ? `${name} ${quantity}` : words.message(ownId, args);
}
