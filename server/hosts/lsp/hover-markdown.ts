/** A hover as Markdown. Whatever a checkout holds stays text in it. */
import type { Hover } from '../../../shared/protocol/language.ts';
import type { ProjectView } from './editor-project.ts';

const verdicts: Record<NonNullable<Hover['verdict']>, string> = {
  holds: 'This fact holds.',
  stale: 'This fact is stale.',
  invalid: 'This names no value.',
  unknown: 'The value is unknown.',
};

export function hoverMarkdown(
  { value, type, name, subject, verdict, reason, origins }: Hover,
  view: ProjectView,
): string {
  const headline = [value && `**${plain(value)}**`, type && code(type), name && plain(name)];
  const lines = origins.map(({ at, source, through }) => {
    const link = `[${plain(at.file)}:${at.line}](<${view.file(at.file).uri}#L${at.line}>)`;
    return `- ${code(source)}  \n  ${link}${through.length > 1 ? `, through ${plain(through.join(' → '))}` : ''}`;
  });
  return [
    headline.filter(Boolean).join(' · '),
    code(subject),
    [verdict && verdicts[verdict], reason && plain(reason)].filter(Boolean).join(' '),
    lines.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<>&~|$#]/g, '\\$&');
}

function code(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  const fence = '`'.repeat(Math.max(0, ...Array.from(line.matchAll(/`+/g), ([run]) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `\`${line}\``;
}
