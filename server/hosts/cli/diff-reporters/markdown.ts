/**
 * The changes as a pull request comment. All that comes from the project is written as code, where GitHub reads no
 * markup, link, @-mention or #reference.
 */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { StaleNumber } from '../../../features/audit/stale-numbers.ts';
import type { Changes } from '../../../features/diff/diff-revision.ts';
import type { SentenceChange } from '../../../features/diff/page-changes.ts';
import { printable } from '../terminal/printable.ts';
import {
  alsoOn,
  entryChange,
  fileLine,
  splitBroken,
  staleAdvice,
  summary,
  type ValueGroup,
  valueGroups,
  whyStale,
} from './phrases.ts';

/** GitHub refuses a comment of more than 65,536 characters. These are bytes, to be safe however it counts. */
const commentBytes = 60_000;
const longestQuote = 500;

interface Section {
  readonly title: string;
  readonly head?: string;
  readonly items: readonly string[];
}

export function changesMarkdown(changes: Changes): string {
  const { staleFacts, others } = splitBroken(changes);
  const sections: Section[] = [
    { title: 'Newly broken', items: others.map(brokenItem) },
    { title: 'Facts that went stale', items: staleFacts.map(brokenItem) },
    { title: 'Hand-typed numbers that look stale', items: changes.stale.map(staleItem) },
    { title: 'Not compared', items: changes.notes.map((note) => `- ${code(note)}\n`) },
    { title: 'Pages', items: changes.pages.map(({ change, file }) => `- ${code(file)} was ${change}.\n`) },
    { title: 'The tree', items: changes.entries.map((change) => `- ${entryChange(change, code)}\n`) },
    { title: 'Sentences that read differently', items: changes.sentences.map(sentenceItem) },
    {
      title: 'Changed values',
      head: '| Value | Old | New | Because of |\n|---|---|---|---|\n',
      items: valueGroups(changes.values).map(valueRow),
    },
  ].filter(({ items }) => items.length > 0);
  const opening = `## Guidebook changes\n\nSince ${code(changes.revision)}: ${summary(changes)}.\n`;
  return opening + sections.map((section) => sectionText(section, commentBytes / sections.length)).join('');
}

function sectionText({ title, head = '', items }: Section, room: number): string {
  let used = 0;
  const shown = items.filter((item) => {
    used += Buffer.byteLength(item);
    return used <= room;
  });
  const left = items.length - shown.length;
  const rest = left > 0 ? `\n…and ${left} more. Run \`protodata diff\` to see them all.\n` : '';
  return `\n### ${title}\n\n${head}${shown.join('')}${rest}`;
}

function brokenItem(diagnostic: Diagnostic): string {
  const { severity, message, hint } = diagnostic;
  const heading = `- ${code(fileLine(diagnostic))}: ${severity} ${code(diagnostic.code)}\n`;
  return heading + block('text', hint ? [message, hint] : [message]);
}

function staleItem(stale: StaleNumber): string {
  return `- ${code(fileLine(stale))}: ${whyStale(stale, code)}\n${block('text', [stale.sentence])}  ${staleAdvice(stale, code)}\n`;
}

function sentenceItem(change: SentenceChange): string {
  const lines = [change.old === null ? [] : `- ${change.old}`, change.new === null ? [] : `+ ${change.new}`].flat();
  return `- ${code(fileLine(change))}\n${block('diff', lines)}`;
}

function valueRow(group: ValueGroup): string {
  const value = group.others.length > 0 ? `${code(group.path)}, ${alsoOn(group, code)}` : code(group.path);
  const cells = [value, code(group.old), code(group.new), group.cause ? code(fileLine(group.cause)) : ''];
  // A bar ends a cell even inside code, and renderers disagree on one that follows a backslash.
  return `| ${cells.map((cell) => cell.replaceAll('|', '¦')).join(' | ')} |\n`;
}

function code(text: string): string {
  const line = shortLine(text);
  const ticks = '`'.repeat(longestTicks(line) + 1);
  return line === '' || line.includes('`') ? `${ticks} ${line} ${ticks}` : ticks + line + ticks;
}

/** Indented, to stay inside its list item. */
function block(language: string, texts: readonly string[]): string {
  const lines = texts.map(shortLine);
  const fence = '`'.repeat(Math.max(3, longestTicks(lines.join(' ')) + 1));
  return [fence + language, ...lines, fence].map((line) => `  ${line}\n`).join('');
}

function shortLine(text: string): string {
  return printable(text.length > longestQuote ? `${text.slice(0, longestQuote).replace(/\p{Cs}$/u, '')}…` : text);
}

function longestTicks(text: string): number {
  return Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
}
