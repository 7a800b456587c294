/** Cards as a report lists them: one item for each card's own changes, then one for each edit that changed several. */
import { groupBy } from '../../../../shared/group-by.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { LineChange } from '../../../features/diff/card-changes.ts';
import type { SentenceChange } from '../../../features/diff/page-changes.ts';
import { rewordingOf } from '../../../features/diff/rewording.ts';
import { fileLine, type Quote, someNames } from './phrases.ts';

export interface CardGroup {
  readonly heading: string;
  readonly lines: readonly LineChange[];
}

interface CardLine extends LineChange {
  readonly at: SentenceChange;
  readonly name: string;
  readonly prototype: string;
}

export function cardGroups(sentences: readonly SentenceChange[], quote: Quote): CardGroup[] {
  const cards = sentences.flatMap((at) => (at.card ? { ...at.card, at } : []));
  // A card that several pages show is reported once.
  const edited = [...groupBy(cards, ({ prototype, lines }) => lines.length > 0 && prototype)].flatMap(
    ([prototype, [first]]) => (prototype && first) || [],
  );
  const lines = edited.flatMap(({ lines: changed, ...card }) => changed.map((line) => ({ ...card, ...line })));
  const reworded = sharedBy(lines, wordingKey);
  const recipes = sharedBy(reworded.rest, recipeKey);
  const caused = sharedBy(recipes.rest, ({ cause }) => cause && fileLine(cause));
  const single = [...groupBy(caused.rest, ({ prototype }) => prototype).values()];
  const whole = groupBy(
    cards.filter((card) => card.lines.length === 0),
    ({ at }) => `${at.new === null ? 'Removed from' : 'Added to'} ${quote(at.file)}`,
  );
  return [
    ...single.map((group) => groupOf(group, quote)),
    ...caused.groups.map((group) => groupOf(group, quote)),
    ...[...reworded.groups, ...recipes.groups].map((group) => groupOf(group, quote, 1)),
    ...[...whole].map(([what, group]) => ({
      heading: `${what}: ${someNames(
        group.map(({ name }) => name),
        quote,
      )}`,
      lines: [],
    })),
  ];
}

/** @param most How many of its different lines are shown. */
function groupOf(group: readonly CardLine[], quote: Quote, most = Infinity): CardGroup {
  const lines = [...new Map(group.map(withoutKeptItems).map((line) => [`${line.old}\n${line.new}`, line])).values()];
  const heading = headingOf(group, quote);
  return { heading: lines.length > most ? `${heading}. For example:` : heading, lines: lines.slice(0, most) };
}

/** In a long list, such as "Used in: a, b, c", a reader could not spot the item that came or went. */
function withoutKeptItems(line: LineChange): LineChange {
  const [old, now] = [line.old, line.new].map((text) => /^([^:,]+: )(.*, .*, .*)$/.exec(text ?? ''));
  if (!old || !now || old[1] !== now[1]) return line;
  const [before = [], after = []] = [old, now].map(([, , items = '']) => items.split(', '));
  const only = (these: string[], others: string[]): string =>
    old[1] + ['…', ...these.filter((item) => !others.includes(item))].join(', ');
  const isSame = (item: string): boolean => after.includes(item);
  if (!before.some(isSame) || (before.length === after.length && before.every(isSame))) return line;
  return { ...line, old: only(before, after), new: only(after, before) };
}

/** A recipe stands on the card of each of its products. */
function recipeKey({ old, new: now }: CardLine): string | null {
  return (old ?? now)?.includes(' → ') ? `${old}\n${now}` : null;
}

/** Equal for lines that lost and gained the same words. One whose numbers changed has none, so that no example hides them. */
function wordingKey({ old, new: now }: CardLine): string | null {
  const numbersIn = (text: string): string => String(text.match(/-?\d[\d.,]*\d|-?\d/g));
  if (old === null || now === null || numbersIn(old) !== numbersIn(now)) return null;
  const { removed, added } = rewordingOf(old, now);
  return removed.length + added.length > 0 ? `${removed.join(' ')}\n${added.join(' ')}` : null;
}

/** The groups with one key that span several cards, the largest first, and the other lines. */
function sharedBy(
  lines: readonly CardLine[],
  keyOf: (line: CardLine) => string | null,
): { groups: CardLine[][]; rest: CardLine[] } {
  const groups = [...groupBy(lines, keyOf)]
    .filter(([key, group]) => key !== null && new Set(group.map(({ prototype }) => prototype)).size > 1)
    .map(([, group]) => group)
    .sort((a, b) => b.length - a.length);
  const grouped = new Set(groups.flat());
  return { groups, rest: lines.filter((line) => !grouped.has(line)) };
}

function headingOf(group: readonly CardLine[], quote: Quote): string {
  const cards = [...new Map(group.map((line) => [line.prototype, line])).values()];
  const [only, another] = cards;
  const names = someNames(
    cards.map(({ name }) => name),
    quote,
  );
  const subject = only && !another ? `${names}, at ${quote(fileLine(only.at))}` : `${cards.length} cards: ${names}`;
  const cause = commonCause(group);
  return cause ? `${subject}, because of ${quote(fileLine(cause))}` : subject;
}

function commonCause([first, ...others]: readonly CardLine[]): SourceLocation | null {
  const cause = first?.cause ?? null;
  return cause && others.every((other) => other.cause && fileLine(other.cause) === fileLine(cause)) ? cause : null;
}
