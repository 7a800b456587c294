/** Cards as a report lists them: one item for each edit that changed several, and one for each card's other changes. */
import { groupBy } from '../../../../shared/group-by.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { type LineChange, rewordingOf } from '../../../features/diff/card-changes.ts';
import type { SentenceChange } from '../../../features/diff/page-changes.ts';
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
  // A card that several pages show is told once.
  const edited = [...groupBy(cards, ({ prototype, lines }) => lines.length > 0 && prototype)].flatMap(
    ([prototype, [first]]) => (prototype && first) || [],
  );
  const lines = edited.flatMap(({ lines: changed, ...card }) => changed.map((line) => ({ ...card, ...line })));
  const reworded = sharedBy(lines, wordingKey);
  const caused = sharedBy(reworded.rest, ({ cause }) => cause && fileLine(cause));
  const single = [...groupBy(caused.rest, ({ prototype }) => prototype).values()];
  const whole = groupBy(
    cards.filter((card) => card.lines.length === 0),
    ({ at }) => `${at.new === null ? 'Removed from' : 'Added to'} ${quote(at.file)}`,
  );
  return [
    ...reworded.groups.map((group) => ({ heading: headingOf(group, quote), lines: group.slice(0, 1) })),
    ...[...caused.groups, ...single].map((group) => ({ heading: headingOf(group, quote), lines: group })),
    ...[...whole].map(([what, group]) => ({
      heading: `${what}: ${someNames(
        group.map(({ name }) => name),
        quote,
      )}`,
      lines: [],
    })),
  ];
}

/** Equal for lines that lost and gained the same words. A line in which only numbers changed has none. */
function wordingKey({ old, new: now }: CardLine): string | null {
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
