/** Writes a technology's card: its tier, discipline and cost, its prerequisites, and what it unlocks. */
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { type Item, plainText, prototypeKey, type Section } from '../../../../shared/render/embeds/card.ts';
import type { View } from '../../../game/components/view.ts';
import { amountsAt, idsAt, numberAt, textAt } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import { drawIcon } from '../../sprites/pictures.ts';
import { amountText, orUnknown } from '../words/number-text.ts';
import { type CardKind, type CardWriter, colorOf } from './card-writer.ts';

export const technologyCards: CardKind = {
  kind: kinds.technology,
  sort: (technologies, words) =>
    words
      .byName(technologies)
      .map((technology) => ({ technology, tier: words.read(technology, tierOf) }))
      .sort((a, b) => a.tier - b.tier || 0)
      .map(({ technology }) => technology),
  write(technology, writer) {
    const { snapshot, words, subject } = writer;
    words.checkNameAsMarkup(subject);
    const discipline = textAt(technology, 'discipline') ?? '';
    const color = colorOf(writer.find(kinds.techDiscipline, discipline), words);
    const tierLine = writer.message('research-console-tier-discipline-info', {
      tier: orUnknown(tierOf(technology)),
      color: color ?? 'white',
      discipline: words.nameMarkup(kinds.techDiscipline, discipline),
    });
    const costLine = writer.message('research-console-cost', {
      amount: orUnknown(numberAt(technology, 'cost', 'int', 10000)),
    });
    const prerequisites = idsAt(technology, 'technologyPrerequisites').map((id) => ({
      text: [{ text: writer.nameOf(kinds.technology, id) }],
      names: prototypeKey({ kind: kinds.technology, id }),
    }));
    return {
      title: words.name(subject),
      color,
      picture: writer.picture(drawIcon(snapshot, technology.get('icon').node)),
      sections: [
        { beside: true, parts: [tierLine, costLine].map((text) => ({ kind: 'text', text })) },
        ...listSection('research-console-prereqs-list-start', prerequisites, writer),
        ...listSection('research-console-unlocks-list-start', unlocks(technology, writer), writer),
      ],
    };
  },
};

function tierOf(technology: View): number {
  return numberAt(technology, 'tier', 'int');
}

function listSection(headingId: string, items: readonly Item[], writer: CardWriter): Section[] {
  if (items.length === 0) return [];
  const heading = plainText(writer.message(headingId)).replace(/:$/, '');
  return [{ heading, beside: true, parts: [{ kind: 'bullets', items }] }];
}

function unlocks(technology: View, writer: CardWriter): Item[] {
  const generic = technology.get('genericUnlocks').items();
  const lines = [
    ...idsAt(technology, 'recipeUnlocks').map((id) => recipeName(id, writer)),
    ...generic.map((unlock) => writer.words.markupIn(unlock.get('unlockDescription')) ?? ''),
  ];
  return lines.map((line) => ({ text: writer.richText(line) }));
}

function recipeName(id: string, writer: CardWriter): string {
  const { words } = writer;
  const recipe = writer.find(kinds.latheRecipe, id);
  if (!recipe) return escapeMarkup(id);
  return words.read(recipe, (view) => {
    const result = textAt(view, 'result');
    const name = words.messageIn(view.get('name')) ?? (result && writer.nameOf(kinds.entity, result, recipe));
    if (name) return escapeMarkup(name);
    const reagents = amountsAt(view, 'resultReagents').map(({ id: reagent, amount }) =>
      words.message('lathe-menu-result-reagent-display', {
        reagent: words.nameMarkup(kinds.reagent, reagent),
        amount: amountText(amount),
      }),
    );
    return words.list(reagents) || escapeMarkup(id);
  });
}
