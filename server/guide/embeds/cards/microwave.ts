/** Writes a microwave recipe's card: the dish, its ingredients from the largest amount down, and the cooking time. */
import type { Section } from '../../../../shared/render/embeds/card.ts';
import { prototypeView } from '../../../game/components/view.ts';
import { capitalise } from '../../../game/locale/game-functions.ts';
import { amountsAt, numberAt, textAt } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import { drawEntity } from '../../sprites/pictures.ts';
import { orUnknown } from '../words/number-text.ts';
import type { CardKind } from './card-writer.ts';
import { largestFirst, reagentIngredient, solidIngredient } from './ingredients.ts';

export const microwaveCards: CardKind = {
  kind: kinds.microwaveRecipe,
  sort: (recipes, words) =>
    words.sorted(recipes, (recipe) =>
      words.project.message(textAt(prototypeView(words.snapshot, recipe), 'name') ?? ''),
    ),
  write(recipe, writer) {
    const { snapshot, words } = writer;
    const dish = writer.find(kinds.entity, textAt(recipe, 'result') ?? '');
    if (dish) {
      writer.show(dish);
      words.checkNameAsMarkup(dish);
    }
    const items = [
      ...largestFirst(amountsAt(recipe, 'reagents')).map((amount) => reagentIngredient(amount, writer)),
      ...largestFirst(amountsAt(recipe, 'solids')).map((amount) => solidIngredient(amount, writer)),
    ];
    const time = orUnknown(numberAt(recipe, 'time', 'int', 5));
    const sections: Section[] = [
      {
        heading: words.message('guidebook-microwave-ingredients-header'),
        beside: true,
        parts: [{ kind: 'items', items }],
      },
      {
        heading: words.message('guidebook-microwave-cook-time-header'),
        beside: true,
        parts: [{ kind: 'text', text: writer.message('guidebook-microwave-cook-time', { time }) }],
      },
    ];
    const description = dish && words.entityMarkup(dish, 'description');
    if (description) sections.push({ parts: [writer.textPart(description)] });
    const picture = dish && writer.picture(drawEntity(snapshot, dish));
    return { title: capitalise(words.name(dish ?? writer.subject)), picture, sections };
  },
};
