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

export function entryChange({ id, old, new: now }: EntryChange, quote: Quote): string {
  const place = ({ title, parent }: EntryPlace): string =>
    `${quote(title)} ${parent ? `under ${quote(parent)}` : 'at the top'}`;
  if (old && now) return `${quote(id)} was ${place(old)}, and is now ${place(now)}.`;
  return now ? `${quote(id)} is new: ${place(now)}.` : `${quote(id)} is gone.`;
}

/** One edit to a parent changes every descendant alike, and is told once. */
export function valueGroups(values: readonly ValueChange[]): ValueGroup[] {
  const groups = groupBy(values, ({ prototype, ...change }) => JSON.stringify(change));
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    return {
      path: `${first.prototype}.${first.component}.${first.member}`,
      others: others.map(({ prototype }) => prototype),
      old: first.old?.text ?? '(none)',
      new: first.new?.text ?? '(none)',
      cause: first.cause,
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
