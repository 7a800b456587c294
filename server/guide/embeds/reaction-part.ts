/** One row of a reagent's recipes or sources: what goes in, what is done to it, and what comes out. */
import { escapeMarkup } from '../../../shared/markup/parse-markup.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { Item, Part } from '../../../shared/render/embeds/card.ts';
import { capitalise } from '../../game/locale/game-functions.ts';
import { drawEntity, drawIcon } from '../sprites/pictures.ts';
import type { CardWriter } from './card-writer.ts';
import { type Amount, amountText, largestFirst, orUnknown } from './numbers.ts';
import type { Process } from './reactions.ts';
import { richText } from './rich-text.ts';
import type { Words } from './words.ts';

/** A source is on the card of each thing that it yields, so its row is written once. */
const sourceRows = memoize((_words: Words) => new Map<Process, Part>());

export function sourcePart(process: Process, writer: CardWriter): Part {
  writer.show(process.from);
  const row = sourceRows(writer.words).get(process) ?? reactionPart(process, writer);
  sourceRows(writer.words).set(process, row);
  return row;
}

export function reactionPart(process: Process, writer: CardWriter): Part {
  writer.show(process.from);
  const products = [...process.products, ...process.reactants.filter(({ catalyst }) => catalyst)];
  const outputs = largestFirst(products).map((product) => reagentItem(product, process, writer));
  return { kind: 'reaction', inputs: inputs(process, writer), method: method(process, writer), outputs };
}

function inputs(process: Process, writer: CardWriter): Item[] {
  const { from, reactants } = process;
  if (from.kind === 'reaction')
    return largestFirst(reactants).map((reactant) => reagentItem(reactant, process, writer));
  const name = escapeMarkup(writer.words.name(from));
  if (from.kind === 'gas')
    return [{ text: writer.say('guidebook-reagent-sources-gas-wrapper', { name: name.toLowerCase() }) }];
  const { picture } = drawEntity(writer.snapshot, from);
  return [{ picture, text: writer.say('guidebook-reagent-sources-ent-wrapper', { name }) }];
}

function reagentItem(
  { id, amount, catalyst }: Amount & { catalyst?: boolean },
  { from }: Process,
  writer: CardWriter,
): Item {
  const { words } = writer;
  const args = { reagent: words.nameOf('reagent', id), ratio: amountText(amount) };
  const reagent = words.say('guidebook-reagent-recipes-reagent-display', args);
  const text = richText(catalyst ? words.say('embed-catalyst', { reagent }) : reagent);
  return { swatch: writer.colorOf(writer.find('reagent', id, from)), text };
}

function method({ from, method: given, minTemp, maxTemp }: Process, writer: CardWriter): Item {
  const { snapshot, words } = writer;
  // The game keeps the words and icons of the default ways in categories that no reaction names.
  const categories =
    typeof given === 'string'
      ? [snapshot.prototypes.get('mixingCategory', `Dummy${capitalise(given)}`)]
      : given.map((id) => writer.find('mixingCategory', id, from));
  const verbs = categories.map((category, index) => {
    const verb = category && words.field(category, 'verbText');
    return verb ?? (typeof given === 'string' ? words.say(`embed-verb-${given}`) : (given[index] ?? ''));
  });
  const [hasMin, hasMax] = [minTemp !== 0, maxTemp !== Infinity];
  const text = writer.say('guidebook-reagent-recipes-mix-info', {
    verb: words.list(verbs.map(escapeMarkup)),
    minTemp: orUnknown(minTemp),
    maxTemp: orUnknown(maxTemp),
    hasMax,
    limits: limitsOf(hasMin, hasMax),
  });
  const [first] = categories;
  return { text, picture: first && drawIcon(snapshot, snapshot.fields(first).get('icon')).picture };
}

/** The selector with which our messages word a range. */
export function limitsOf(hasMin: boolean, hasMax: boolean): string {
  if (hasMin) return hasMax ? 'both' : 'min';
  return hasMax ? 'max' : 'none';
}
