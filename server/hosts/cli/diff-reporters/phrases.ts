/** What the text and the Markdown reports both say. Each passes its own way to mark what comes from the project. */

import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { Changes } from '../../../features/diff/diff-revision.ts';
import type { EntryChange, EntryPlace } from '../../../features/diff/entry-changes.ts';
import type { ValueChange } from '../../../features/diff/value-changes.ts';
import { counted } from '../check-reporters/text.ts';

export type Quote = (text: string) => string;

export interface ValueGroup {
  /** `Prototype.Component.Member` of the first. */
  readonly path: string;
  readonly others: readonly string[];
  readonly old: string;
  readonly new: string;
  readonly cause: SourceLocation | null;
}

const mostNamed = 5;

export function summary(changes: Changes): string {
  const { values, sentences, pages, entries, stale, staleNames, notes } = changes;
  const { staleFacts, others } = splitBroken(changes);
  const counts = [
    [values, 'changed value'],
    [sentences.filter(({ card }) => !card), 'changed sentence'],
    [[...new Set(sentences.flatMap(({ card }) => card?.prototype ?? []))], 'changed card'],
    [pages, 'added or removed page'],
    [entries, 'changed tree item'],
    [stale, 'stale number'],
    [staleNames, 'stale name'],
    [staleFacts, 'stale fact'],
    [others, 'new problem'],
  ] as const;
  const parts = counts.filter(([items]) => items.length > 0).map(([items, noun]) => counted(items.length, noun));
  return parts.join(', ') || (notes.length > 0 ? 'no change in what was compared' : 'nothing has changed for readers');
}

export function splitBroken({ broken }: Changes): { staleFacts: Diagnostic[]; others: Diagnostic[] } {
  const isStaleFact = ({ code }: Diagnostic): boolean => code === 'fact-stale';
  return { staleFacts: broken.filter(isStaleFact), others: broken.filter((problem) => !isStaleFact(problem)) };
}

/** A branch that was added or removed whole is reported once, at its top entry. */
export function entryLines(changes: readonly EntryChange[], quote: Quote): string[] {
  const byId = new Map(changes.map((change) => [change.id, change]));
  const topOf = (change: EntryChange): EntryChange => {
    const above = byId.get((change.old ?? change.new)?.parent ?? '');
    const isAlike = above && (change.old === null ? above.old === null : change.new === null && above.new === null);
    return isAlike ? topOf(above) : change;
  };
  return [...groupBy(changes, topOf)].map(([top, branch]) => {
    const below = branch.filter((change) => change !== top).map(({ id }) => id);
    const rest = below.length > 0 ? ` So ${below.length > 1 ? 'are' : 'is'} ${someNames(below, quote)}, under it.` : '';
    return entryChange(top, quote) + rest;
  });
}

function entryChange({ id, old, new: now }: EntryChange, quote: Quote): string {
  const place = ({ title, parent }: EntryPlace): string =>
    `${quote(title)} ${parent ? `under ${quote(parent)}` : 'at the top'}`;
  if (old && now) return `${quote(id)} was ${place(old)}, and is now ${place(now)}.`;
  return now ? `${quote(id)} is new: ${place(now)}.` : `${quote(id)} is gone.`;
}

/**
 * One edit to a parent changes every descendant alike, and is told once. So is a value that came or went on many
 * prototypes, as when a member is first tagged. Those come last.
 */
export function valueGroups(values: readonly ValueChange[]): ValueGroup[] {
  const isAltered = (change: Pick<ValueChange, 'old' | 'new'>): boolean => change.old !== null && change.new !== null;
  const groups = groupBy(
    values.toSorted((a, b) => Number(isAltered(b)) - Number(isAltered(a))),
    ({ prototype, cause, ...change }) => JSON.stringify([change, isAltered(change) && cause]),
  );
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    return {
      path: `${first.prototype}.${first.component}.${first.member}`,
      others: others.map(({ prototype }) => prototype),
      old: first.old?.text ?? '(none)',
      new: first.new?.text ?? '(none)',
      cause: others.every(({ cause }) => JSON.stringify(cause) === JSON.stringify(first.cause)) ? first.cause : null,
    };
  });
}

export function alsoOn({ others }: ValueGroup, quote: Quote): string {
  return `also on ${someNames(others, quote)}`;
}

export function someNames(names: readonly string[], quote: Quote): string {
  const more = names.length > mostNamed ? ` and ${names.length - mostNamed} more` : '';
  return names.slice(0, mostNamed).map(quote).join(', ') + more;
}

export function fileLine({ file, line }: SourceLocation): string {
  return `${file}:${line}`;
}
