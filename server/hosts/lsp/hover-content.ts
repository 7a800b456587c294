/** A hover as Markdown or as plain text. Whatever a checkout holds stays text in it. */
import { type MarkupContent, MarkupKind } from 'vscode-languageserver';
import type { Hover } from '../../../shared/protocol/language.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { ProjectView } from './editor-project.ts';

const verdicts: Record<NonNullable<Hover['verdict']>, string> = {
  holds: 'This fact holds.',
  stale: 'This fact is stale.',
  invalid: 'This names no value.',
  unknown: 'The value is unknown.',
};

/** How each part of a hover is written. */
interface Style {
  text(text: string): string;
  code(text: string): string;
  bold(text: string): string;
  link(label: string, uri: string): string;
}

const markdown: Style = {
  text: (text) => oneLine(text).replace(/[\\`*_[\]<>&~|$#]/g, '\\$&'),
  code: markdownCode,
  bold: (text) => `**${markdown.text(text)}**`,
  link: (label, uri) => `[${markdown.text(label)}](<${uri}>)`,
};

const plainText: Style = { text: oneLine, code: oneLine, bold: oneLine, link: oneLine };

export function hoverContent(hover: Hover, view: ProjectView, asMarkdown: boolean): MarkupContent {
  const value = write(hover, view, asMarkdown ? markdown : plainText);
  return { kind: asMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value };
}

function write(hover: Hover, view: ProjectView, { text, code, bold, link }: Style): string {
  const { value, type, name, subject, verdict, reason, entry, origins } = hover;
  const linkTo = (at: SourceLocation): string => link(`${at.file}:${at.line}`, `${view.file(at.file).uri}#L${at.line}`);
  const headline = [value && bold(value), type && code(type), name && text(name)];
  const lines = origins.map(({ at, source, through }) => {
    return `- ${code(source)}  \n  ${linkTo(at)}${through.length > 1 ? `, through ${text(through.join(' → '))}` : ''}`;
  });
  return [
    headline.filter(Boolean).join(' · '),
    code(subject),
    [verdict && verdicts[verdict], reason && text(reason)].filter(Boolean).join(' '),
    entry && `Tied at ${linkTo(entry)}`,
    lines.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function markdownCode(text: string): string {
  const line = oneLine(text);
  const fence = '`'.repeat(Math.max(0, ...Array.from(line.matchAll(/`+/g), ([run]) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : `\`${line}\``;
}
