/** What the text and the Markdown reports both say. Each passes its own way to mark what comes from the project. */

import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { StaleName } from '../../../features/audit/stale-names.ts';
import type { StaleNumber } from '../../../features/audit/stale-numbers.ts';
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
    [sentences, 'changed sentence'],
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
  const more = others.length > mostNamed ? ` and ${others.length - mostNamed} more` : '';
  return `also on ${others.slice(0, mostNamed).map(quote).join(', ')}${more}`;
}

export function fileLine({ file, line }: SourceLocation): string {
  return `${file}:${line}`;
}

export function whyStale({ number, prototype, field, old, new: now, cause }: StaleNumber, quote: Quote): string {
  const change = now === null ? `was ${old} and is no longer set` : `went from ${old} to ${now}`;
  return `${quote(number)} looks stale: ${quote(`${prototype}.${field}`)} ${change}${cause ? ` at ${quote(fileLine(cause))}` : ''}.`;
}

export function staleAdvice({ tag, fact, crossesZero }: StaleNumber, quote: Quote): string {
  if (crossesZero) return 'The value has reached or crossed zero, so the sentence needs other words.';
  const steps = fact ? [`Write ${quote(fact.text)}, so that check keeps it true.`] : [];
  if (tag) {
    const reword = tag.sameUnit ? '' : ', and reword the sentence to suit';
    steps.push(`${fact ? 'Or use' : 'Use'} ${quote(tag.text)}, which prints ${quote(tag.prints)}${reword}.`);
  }
  if (tag?.untaggedAt) {
    const mark = tag.untaggedAt.file.endsWith('.cs') ? '[GuidebookData]' : '!guidebook';
    steps.push(`First tag the member with ${quote(mark)} at ${quote(fileLine(tag.untaggedAt))}.`);
  }
  return steps.join(' ') || 'Correct it by hand: no tag or fact can show this field here.';
}

export function whyStaleName({ text, kind, prototype, change, new: now, cause }: StaleName, quote: Quote): string {
  const subject = quote(`${kind}.${prototype}`);
  const today = now === null ? `${subject} is gone` : `${subject} is now called ${quote(now)}`;
  const swapped = now === null ? `another has taken the place of ${subject}` : `${today}, and another has its name`;
  return `${quote(text)} looks stale: ${change === 'swapped' ? swapped : today}${cause ? `, because of ${quote(fileLine(cause))}` : ''}.`;
}
