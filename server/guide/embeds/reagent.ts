/** A reagent's card: its description, recipes, sources, and effects on bodies and plants. */
import { escapeMarkup } from '../../../shared/markup/parse-markup.ts';
import type { Part, Section } from '../../../shared/render/embeds/card.ts';
import { capitalise } from '../../game/locale/game-functions.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import { YamlMap } from '../../game/yaml/nodes.ts';
import type { CardKind } from './card-embed.ts';
import { type CardWriter, idsAt } from './card-writer.ts';
import { describeEffects } from './effects/describe-effects.ts';
import { amountsAt, amountText, numberField, orUnknown } from './numbers.ts';
import { reactionPart, sourcePart } from './reaction-part.ts';
import { type Process, recipesByProduct, sourcesByProduct } from './reactions.ts';
import { richText } from './rich-text.ts';
import type { Words } from './words.ts';

export const reagentCards: CardKind = {
  kind: 'reagent',
  sort: (reagents, words) => words.sorted(reagents, (reagent) => words.name(reagent)),
  write(reagent, writer) {
    const { words } = writer;
    const folded = (name: string, parts: Part[]): Section[] =>
      parts.length > 0 ? [{ heading: words.say(`guidebook-reagent-${name}-header`), folded: true, parts }] : [];
    const description = describe(reagent, writer).map(textPart);
    return {
      title: capitalise(words.name(reagent)),
      color: writer.colorOf(reagent),
      sections: [
        ...(description.length > 0 ? [{ parts: description }] : []),
        ...folded(
          'recipes',
          recipes(reagent, words).map((recipe) => reactionPart(recipe, writer)),
        ),
      ],
      moreSections: () => [
        ...folded(
          'sources',
          sources(reagent, words).map((source) => sourcePart(source, writer)),
        ),
        ...folded('effects', metabolisms(reagent, words)),
        ...folded('plant-metabolisms', plantMetabolism(reagent, words)),
      ],
    };
  },
};

function textPart(markup: string): Part {
  return { kind: 'text', text: richText(markup) };
}

function bullets(lines: readonly string[]): Part {
  return { kind: 'bullets', items: lines.map((line) => ({ text: richText(line) })) };
}

function recipes({ id }: Prototype, { snapshot }: Words): Process[] {
  const listed = recipesByProduct(snapshot).get(id) ?? [];
  return listed.toSorted((a, b) => a.priority - b.priority || a.products.length - b.products.length);
}

function sources({ id }: Prototype, words: Words): Process[] {
  const outputs = ({ products, reactants }: Process): number =>
    products.length + reactants.filter(({ catalyst }) => catalyst).length;
  const listed = sourcesByProduct(words.snapshot).get(id) ?? [];
  return words
    .sorted(listed, ({ from }) => (from.kind === 'reaction' ? from.id : words.name(from)))
    .sort((a, b) => outputs(a) - outputs(b));
}

function describe(reagent: Prototype, writer: CardWriter): string[] {
  const { words } = writer;
  const looks = words.field(reagent, 'physicalDesc');
  const lines = [
    escapeMarkup(words.field(reagent, 'desc') ?? ''),
    looks && words.say('guidebook-reagent-physical-description', { description: escapeMarkup(looks) }),
    legality(writer.snapshot.fields(reagent), words),
  ];
  return lines.flatMap((line) => line || []);
}

/** Only a game has words for this. */
function legality(fields: YamlMap, words: Words): string | undefined {
  const { project, snapshot } = words;
  const allowed = (kind: string, key: string): string[] =>
    idsAt(fields, key).flatMap(
      (id) => project.flawlessMessage(`contraband-${kind}-plural`, { [kind]: words.nameOf(kind, id) }) ?? [],
    );
  const departments = words.list([...allowed('department', 'allowedDepartments'), ...allowed('job', 'allowedJobs')]);
  const severity = snapshot.prototypes.get('contrabandSeverity', fields.text('contrabandSeverity') ?? '');
  const id = departments ? 'contraband-examine-text-Restricted-department' : severity?.own.text('examineText');
  return id && project.flawlessMessage(id, { departments, type: 'reagent' });
}

function metabolisms(reagent: Prototype, words: Words): Part[] {
  const { snapshot } = words;
  return (snapshot.fields(reagent).map('metabolisms')?.entries() ?? []).flatMap(([id, entry]) => {
    if (!(entry instanceof YamlMap)) return [];
    const field = { key: 'metabolismRate', type: 'FixedPoint2', usual: 0.5 } as const;
    const rate = numberField(snapshot, 'ReagentEffectsEntry', entry, field);
    const effects = describeEffects(entry.items('effects'), { reagent, rate, words });
    const lines = [...effects.map(({ markup }) => markup), ...metabolites(entry, words)];
    if (lines.length === 0) return [];
    // Newer games sort effects into stages, older ones into groups.
    const [step, kind] = snapshot.prototypes.get('metabolismStage', id)
      ? ['stage', 'metabolismStage']
      : ['group', 'metabolismGroup'];
    const args = { [step]: words.nameOf(kind, id), rate: amountText(rate) };
    return [textPart(words.say(`guidebook-reagent-effects-metabolism-${step}-rate`, args)), bullets(lines)];
  });
}

function metabolites(entry: YamlMap, words: Words): string[] {
  const items = amountsAt(entry, 'metabolites').map(({ id, amount }) =>
    words.say('guidebook-reagent-effects-metabolite-item', {
      rate: orUnknown(amount),
      reagent: words.nameOf('reagent', id),
    }),
  );
  if (items.length === 0) return [];
  return [words.say('guidebook-reagent-effects-metabolites', { items: words.list(words.sorted(items, String)) })];
}

function plantMetabolism(reagent: Prototype, words: Words): Part[] {
  const effects = describeEffects(words.snapshot.fields(reagent).items('plantMetabolism'), { reagent, rate: 1, words });
  if (effects.length === 0) return [];
  const pace = words.project.flawlessMessage('guidebook-reagent-plant-metabolisms-rate');
  return [...(pace ? [textPart(pace)] : []), bullets(effects.map(({ markup }) => markup))];
}
