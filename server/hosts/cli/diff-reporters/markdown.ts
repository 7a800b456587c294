/** The changes as a pull request comment. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { Changes } from '../../../features/diff/diff-revision.ts';
import type { SentenceChange } from '../../../features/diff/page-changes.ts';
import { type Alarm, alarmSections } from './alarms.ts';
import { type CardGroup, cardGroups } from './card-groups.ts';
import { block, code, commentBytes, type Section, sectionText } from './markdown-text.ts';
import {
  alsoOn,
  entryLines,
  fileLine,
  someNames,
  splitBroken,
  summary,
  type ValueGroup,
  valueGroups,
} from './phrases.ts';

/** One name may stand in hundreds of places, which must not crowd the other causes out of a comment. */
const mostPerCause = 10;

export function changesMarkdown(changes: Changes): string {
  const { staleFacts, others } = splitBroken(changes);
  const sections: Section[] = [
    { title: 'Newly broken', items: others.map(brokenItem) },
    { title: 'Facts that went stale', items: staleFacts.map(brokenItem) },
    ...alarmSections(changes, code).map(({ title, byCause }) => ({
      title,
      items: [...byCause.values()].flatMap(causeItems),
    })),
    { title: 'Not compared', items: changes.notes.map((note) => `- ${code(note)}\n`) },
    { title: 'Pages', items: changes.pages.map(({ change, file }) => `- ${code(file)} was ${change}.\n`) },
    { title: 'The tree', items: entryLines(changes.entries, code).map((line) => `- ${line}\n`) },
    {
      title: 'Sentences that read differently',
      items: changes.sentences.filter(({ card }) => !card).map(sentenceItem),
    },
    { title: 'Cards that read differently', items: cardGroups(changes.sentences, code).map(cardItem) },
    {
      title: 'Changed values',
      head: '| Value | Old | New | Because of |\n|---|---|---|---|\n',
      items: valueGroups(changes.values).map(valueRow),
    },
  ].filter(({ items }) => items.length > 0);
  const opening = `## Guidebook changes\n\nSince ${code(changes.revision)}: ${summary(changes)}.\n`;
  const room = roomForEach(sections);
  return opening + sections.map((section) => sectionText(section, room)).join('');
}

/** The long sections share equally what the short ones leave of a comment. */
function roomForEach(sections: readonly Section[]): number {
  const sizes = sections.map(({ items }) => Buffer.byteLength(items.join(''))).sort((a, b) => a - b);
  let left = commentBytes;
  for (const [index, size] of sizes.entries()) {
    const share = left / (sizes.length - index);
    if (size > share) return share;
    left -= size;
  }
  return commentBytes;
}

function brokenItem(diagnostic: Diagnostic): string {
  const { severity, message, hint } = diagnostic;
  const heading = `- ${code(fileLine(diagnostic))}: ${severity} ${code(diagnostic.code)}\n`;
  return heading + block('text', hint ? [message, hint] : [message]);
}

function sentenceItem(change: SentenceChange): string {
  return `- ${code(fileLine(change))}\n${block('diff', oldAndNew(change))}`;
}

function cardItem({ heading, lines }: CardGroup): string {
  return `- ${heading}\n${lines.length > 0 ? block('diff', lines.flatMap(oldAndNew)) : ''}`;
}

function oldAndNew(change: Pick<SentenceChange, 'old' | 'new'>): string[] {
  return [change.old === null ? [] : `- ${change.old}`, change.new === null ? [] : `+ ${change.new}`].flat();
}

function causeItems(alarms: readonly Alarm[]): string[] {
  const items = alarms.slice(0, mostPerCause).map(alarmItem);
  const others = alarms.slice(mostPerCause).map(({ at }) => fileLine(at));
  return others.length > 0 ? [...items.slice(0, -1), `${items.at(-1)}- Also at ${someNames(others, code)}.\n`] : items;
}

/** The first alarm of each cause opens with it. */
function alarmItem({ at, cause, verdict, sentence, advice }: Alarm, index: number): string {
  const item = `- ${code(fileLine(at))}: ${verdict}\n${block('text', [sentence])}${advice === '' ? '' : `  ${advice}\n`}`;
  return index === 0 ? `\n${cause}\n\n${item}` : item;
}

function valueRow(group: ValueGroup): string {
  const value = group.others.length > 0 ? `${code(group.path)}, ${alsoOn(group, code)}` : code(group.path);
  const cells = [value, code(group.old), code(group.new), group.cause ? code(fileLine(group.cause)) : ''];
  // A bar ends a cell even inside code, and renderers disagree on one that follows a backslash.
  return `| ${cells.map((cell) => cell.replaceAll('|', '¦')).join(' | ')} |\n`;
}
