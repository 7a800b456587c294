/** A technology's card: its tier, discipline and cost, what it needs and what it unlocks. */
import { escapeMarkup } from '../../../shared/markup/parse-markup.ts';
import type { Section } from '../../../shared/render/embeds/card.ts';
import { plainText } from '../../../shared/render/embeds/card.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap } from '../../game/yaml/nodes.ts';
import { drawIcon } from '../sprites/pictures.ts';
import type { CardKind } from './card-embed.ts';
import { type CardWriter, idsAt } from './card-writer.ts';
import { amountsAt, amountText, numberField, orUnknown } from './numbers.ts';
import { richText } from './rich-text.ts';

export const technologyCards: CardKind = {
  kind: 'technology',
  sort: (technologies, words) =>
    words
      .sorted(technologies, (technology) => words.name(technology))
      .sort((a, b) => tierOf(words.snapshot, a) - tierOf(words.snapshot, b) || 0),
  write(technology, writer) {
    const { snapshot, words } = writer;
    const fields = snapshot.fields(technology);
    const disciplineId = fields.text('discipline') ?? '';
    const color = writer.colorOf(writer.find('techDiscipline', disciplineId));
    const place = writer.say('research-console-tier-discipline-info', {
      tier: orUnknown(tierOf(snapshot, technology)),
      color: color ?? 'white',
      discipline: words.nameOf('techDiscipline', disciplineId),
    });
    const cost = numberField(snapshot, 'TechnologyPrototype', fields, { key: 'cost', type: 'int', usual: 10000 });
    const price = writer.say('research-console-cost', { amount: orUnknown(cost) });
    const needs = idsAt(fields, 'technologyPrerequisites').map((id) => escapeMarkup(writer.nameOf('technology', id)));
    return {
      title: words.name(technology),
      color,
      picture: writer.picture(drawIcon(snapshot, fields.get('icon'))),
      sections: [
        { beside: true, parts: [place, price].map((text) => ({ kind: 'text', text })) },
        ...listSection('research-console-prereqs-list-start', needs, writer),
        ...listSection('research-console-unlocks-list-start', unlocks(fields, writer), writer),
      ],
    };
  },
};

function tierOf(snapshot: Snapshot, technology: Prototype): number {
  const tier = { key: 'tier', type: 'int', usual: Number.NaN } as const;
  return numberField(snapshot, 'TechnologyPrototype', snapshot.fields(technology), tier);
}

function listSection(headingId: string, lines: readonly string[], writer: CardWriter): Section[] {
  const heading = plainText(writer.say(headingId)).replace(/:$/, '');
  const items = lines.map((line) => ({ text: richText(line) }));
  return items.length > 0 ? [{ heading, beside: true, parts: [{ kind: 'bullets', items }] }] : [];
}

function unlocks(fields: YamlMap, writer: CardWriter): string[] {
  const generic = fields.items('genericUnlocks').filter((unlock) => unlock instanceof YamlMap);
  return [
    ...idsAt(fields, 'recipeUnlocks').map((id) => recipeName(id, writer)),
    ...generic.map((unlock) => writer.words.project.message(unlock.text('unlockDescription') ?? '')),
  ];
}

function recipeName(id: string, writer: CardWriter): string {
  const { snapshot, words } = writer;
  const recipe = writer.find('latheRecipe', id);
  if (!recipe) return escapeMarkup(id);
  const fields = snapshot.fields(recipe);
  const result = fields.text('result');
  const name = words.field(recipe, 'name') ?? (result && writer.nameOf('entity', result, recipe));
  if (name) return escapeMarkup(name);
  const reagents = amountsAt(fields, 'resultReagents').map(({ id: reagent, amount }) =>
    words.say('lathe-menu-result-reagent-display', {
      reagent: words.nameOf('reagent', reagent),
      amount: amountText(amount),
    }),
  );
  return words.list(reagents) || escapeMarkup(id);
}
