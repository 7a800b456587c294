/** An audit as an issue or a pull request comment. */
import { type AuditedNumber, countVerdicts, verdicts } from '../../../../shared/audit.ts';
import type { PageAudit } from '../../../features/audit/audit.ts';
import { code, commentBytes, type Section, sectionText } from '../diff-reporters/markdown-text.ts';
import { isBrokenFact, remarks, settledLine, summary } from './phrases.ts';

export function auditMarkdown(pages: readonly PageAudit[]): string {
  const numbers = pages.flatMap((page) => page.numbers);
  const stale = numbers.filter((number) => number.verdict === 'stale' || isBrokenFact(number));
  const sections: Section[] = [
    { title: 'Numbers that look stale', items: stale.map(staleItem) },
    {
      title: 'Pages',
      head: '| Page | Tied | Agree | Stale | Unknown |\n|---|--:|--:|--:|--:|\n',
      items: pages.map(pageRow),
    },
    { title: 'Numbers that agree', items: numbers.filter(({ verdict }) => verdict === 'agrees').map(agreeingItem) },
  ];
  let text = `## Guidebook audit\n\n${[summary(pages), ...remarks(pages, code), ...settledLine(pages)].join(' ')}\n`;
  for (const [index, section] of sections.entries()) {
    // The stale numbers matter most, so each section may take most of the room that is left.
    const room = (commentBytes - Buffer.byteLength(text)) * (index < sections.length - 1 ? 0.75 : 1);
    if (section.items.length > 0) text += sectionText(section, room, 'audit');
  }
  return text;
}

function staleItem({ file, line, text, sentence, source }: AuditedNumber): string {
  const { valueText = '', expression = '', evidence = '' } = source ?? {};
  const finding = `${code(text)} should be ${code(valueText)} in ${code(sentence)}`;
  return `- ${code(`${file}:${line}`)}: ${finding}\n  - ${code(expression)}: ${code(evidence)}\n`;
}

function agreeingItem({ file, line, text, source }: AuditedNumber): string {
  return `- ${code(`${file}:${line}`)}: ${code(text)} is ${code(source?.expression ?? '')}\n`;
}

function pageRow({ file, numbers }: PageAudit): string {
  const counts = countVerdicts(numbers);
  return `| ${[code(file.path.replaceAll('|', '¦')), ...verdicts.map((verdict) => counts[verdict])].join(' | ')} |\n`;
}
