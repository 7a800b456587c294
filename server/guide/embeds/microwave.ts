/** A microwave recipe's card: the dish, its ingredients from most to least, and the time. */
import { escapeMarkup } from '../../../shared/markup/parse-markup.ts';
import type { Item, Section } from '../../../shared/render/embeds/card.ts';
import { capitalise } from '../../game/locale/game-functions.ts';
import { drawEntity } from '../sprites/pictures.ts';
import type { CardKind } from './card-embed.ts';
import type { CardWriter } from './card-writer.ts';
import { type Amount, amountsAt, amountText, largestFirst, numberField, orUnknown } from './numbers.ts';
import { richText } from './rich-text.ts';

export const microwaveCards: CardKind = {
  kind: 'microwaveMealRecipe',
  sort: (recipes, words) => words.sorted(recipes, (recipe) => words.field(recipe, 'name') ?? ''),
  write(recipe, writer) {
    const { snapshot, words } = writer;
    const fields = snapshot.fields(recipe);
    const dish = writer.find('entity', fields.text('result') ?? '');
    if (dish) writer.show(dish);
    const items = [
      ...largestFirst(amountsAt(fields, 'reagents')).map((amount) => liquid(amount, writer)),
      ...largestFirst(amountsAt(fields, 'solids')).map((amount) => solid(amount, writer)),
    ];
    const time = numberField(snapshot, 'FoodRecipePrototype', fields, { key: 'time', type: 'int', usual: 5 });
    const sections: Section[] = [
      { heading: words.say('guidebook-microwave-ingredients-header'), beside: true, parts: [{ kind: 'items', items }] },
      {
        heading: words.say('guidebook-microwave-cook-time-header'),
        beside: true,
        parts: [{ kind: 'text', text: writer.say('guidebook-microwave-cook-time', { time: orUnknown(time) }) }],
      },
    ];
    const description = dish && words.project.entityDescription(dish);
    if (description) sections.push({ parts: [{ kind: 'text', text: richText(description) }] });
    const picture = dish && writer.picture(drawEntity(snapshot, dish));
    return { title: capitalise(words.name(dish ?? recipe)), picture, sections };
  },
};

function liquid({ id, amount }: Amount, writer: CardWriter): Item {
  const reagent = writer.find('reagent', id);
  const args = { reagent: writer.words.nameOf('reagent', id), amount: amountText(amount) };
  return { swatch: writer.colorOf(reagent), text: richText(ingredient('reagent', 'embed-liquid', args, writer)) };
}

function solid({ id, amount }: Amount, writer: CardWriter): Item {
  const entity = writer.find('entity', id);
  const args = { ingredient: escapeMarkup(entity ? writer.words.name(entity) : id), amount: amountText(amount) };
  const picture = entity && writer.picture(drawEntity(writer.snapshot, entity));
  return { picture, text: richText(ingredient('solid', 'embed-solid', args, writer)) };
}

/** The game words the name and the quantity apart, for its grid. */
function ingredient(form: string, ownId: string, args: Record<string, string>, { words }: CardWriter): string {
  const [name, quantity] = ['name', 'quantity'].map((column) =>
    words.project.flawlessMessage(`guidebook-microwave-${form}-${column}-display`, args),
  );
  return name && quantity ? `${name} ${quantity}` : words.say(ownId, args);
}
