/** Writes one row of a reagent's recipes or sources: what goes in, what is done to it, and what comes out. */

import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { type Item, type Part, prototypeKey } from '../../../../shared/render/embeds/card.ts';
import type { PrototypeName } from '../../../../shared/render/embeds/embed-view.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Amount } from '../../fields.ts';
import { defaultMixers, kinds } from '../../game-names.ts';
import { drawEntity, drawIcon } from '../../sprites/pictures.ts';
import { amountText, limitsOf, orUnknown } from '../words/number-text.ts';
import { prototypeText, sharedText, type Words } from '../words/words.ts';
import { CardWriter, colorOf } from './card-writer.ts';
import { largestFirst } from './ingredients.ts';
import type { Process } from './reactions.ts';

/** A process appears on the card of each reagent that it yields, so its row is cached. */
const rows = sharedText('process-row', (process: Process, words) => {
  const from = words.snapshot.prototypes.get(process.from.kind, process.from.id);
  return from && reactionPart(process, new CardWriter(words, from));
});

const mixers = prototypeText('mixer', (category: Prototype, words) =>
  words.read(category, (view) => ({
    verb: words.messageIn(view.get('verbText')),
    picture: new CardWriter(words, category).picture(drawIcon(words.snapshot, view.get('icon').node)),
  })),
);

export function processRow(process: Process, writer: CardWriter): Part | undefined {
  writer.show(process.from);
  writer.words.report(process.diagnostics);
  return rows(process, writer.words);
}

/** The game lists an entity that has no name with its picture alone, and never shows its id. */
export function sourceName(source: PrototypeName, words: Words): string {
  const isGameEntity = source.kind === kinds.entity && words.snapshot.project.kind === 'game';
  return isGameEntity ? words.entityText(source, 'name') : words.name(source);
}

function reactionPart(process: Process, writer: CardWriter): Part {
  const products = [...process.products, ...process.reactants.filter(({ catalyst }) => catalyst)];
  const outputs = largestFirst(products).map((product) => reagentItem(product, writer));
  return { kind: 'reaction', inputs: inputs(process, writer), method: method(process, writer), outputs };
}

function inputs(process: Process, writer: CardWriter): Item[] {
  const [{ reactants }, from] = [process, writer.subject];
  if (from.kind === kinds.reaction) return largestFirst(reactants).map((reactant) => reagentItem(reactant, writer));
  writer.words.checkNameAsMarkup(from);
  const name = escapeMarkup(sourceName(from, writer.words));
  if (from.kind === kinds.gas)
    return [{ text: writer.message('guidebook-reagent-sources-gas-wrapper', { name: name.toLowerCase() }) }];
  const picture = writer.picture(drawEntity(writer.snapshot, from));
  return [
    { picture, text: writer.message('guidebook-reagent-sources-ent-wrapper', { name }), names: prototypeKey(from) },
  ];
}

function reagentItem({ id, amount, catalyst }: Amount & { catalyst?: boolean }, writer: CardWriter): Item {
  const { words } = writer;
  const reagent = writer.find(kinds.reagent, id);
  const args = { reagent: words.nameMarkup(kinds.reagent, id), ratio: amountText(amount) };
  const line = words.message('guidebook-reagent-recipes-reagent-display', args);
  const text = writer.richText(catalyst ? words.message('embed-catalyst', { reagent: line }) : line);
  return { swatch: colorOf(reagent, words), text, names: reagent && prototypeKey(reagent) };
}

function method({ method: given, minTemp, maxTemp }: Process, writer: CardWriter): Item {
  const { snapshot, words } = writer;
  const categories =
    typeof given === 'string'
      ? [snapshot.prototypes.get(kinds.mixingCategory, defaultMixers[given])]
      : given.map((id) => writer.find(kinds.mixingCategory, id));
  const mixerDetails = categories.map((category) => category && mixers(category, words));
  const verbs = mixerDetails.map(
    (mixer, index) =>
      mixer?.verb ?? (typeof given === 'string' ? words.message(`embed-verb-${given}`) : (given[index] ?? '')),
  );
  const [hasMin, hasMax] = [minTemp !== 0, maxTemp !== Infinity];
  const text = writer.message('guidebook-reagent-recipes-mix-info', {
    verb: words.list(verbs.map(escapeMarkup)),
    minTemp: orUnknown(minTemp),
    maxTemp: orUnknown(maxTemp),
    hasMax,
    limits: limitsOf(hasMin, hasMax),
  });
  return { text, picture: mixerDetails[0]?.picture };
}
