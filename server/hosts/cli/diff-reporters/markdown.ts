/** The changes as a pull request comment. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { StaleName } from '../../../features/audit/stale-names.ts';
import type { StaleNumber } from '../../../features/audit/stale-numbers.ts';
import type { Changes } from '../../../features/diff/diff-revision.ts';
import type { SentenceChange } from '../../../features/diff/page-changes.ts';
import { block, code, commentBytes, type Section, sectionText } from './markdown-text.ts';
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
  whyStaleName,
} from './phrases.ts';

export function changesMarkdown(changes: Changes): string {
  const { staleFacts, others } = splitBroken(changes);
  const sections: Section[] = [
    { title: 'Newly broken', items: others.map(brokenItem) },
    { title: 'Facts that went stale', items: staleFacts.map(brokenItem) },
    { title: 'Hand-typed numbers that look stale', items: changes.stale.map(staleItem) },
    { title: 'Hand-typed names that look stale', items: changes.staleNames.map(staleNameItem) },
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

function brokenItem(diagnostic: Diagnostic): string {
  const { severity, message, hint } = diagnostic;
  const heading = `- ${code(fileLine(diagnostic))}: ${severity} ${code(diagnostic.code)}\n`;
  return heading + block('text', hint ? [message, hint] : [message]);
}

function staleItem(stale: StaleNumber): string {
  return `- ${code(fileLine(stale))}: ${whyStale(stale, code)}\n${block('text', [stale.sentence])}  ${staleAdvice(stale, code)}\n`;
}

function staleNameItem(stale: StaleName): string {
  return `- ${code(fileLine(stale))}: ${whyStaleName(stale, code)}\n${block('text', [stale.sentence])}`;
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
