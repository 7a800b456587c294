/**
 * Markdown for a pull request comment. All that comes from the project is written as code, where GitHub reads no
 * markup, link, @-mention or #reference.
 */
import { printable } from '../terminal/printable.ts';

/** GitHub refuses a comment of more than 65,536 characters. These are bytes, to be safe however it counts. */
export const commentBytes = 60_000;
const longestQuote = 500;

export interface Section {
  readonly title: string;
  readonly head?: string;
  readonly items: readonly string[];
}

/** Cut to `room` bytes, with a pointer to the `command` that prints the rest. */
export function sectionText({ title, head = '', items }: Section, room: number, command = 'diff'): string {
  let used = 0;
  const shown = items.filter((item) => {
    used += Buffer.byteLength(item);
    return used <= room;
  });
  const left = items.length - shown.length;
  const rest = left > 0 ? `\n…and ${left} more. Run \`protodata ${command}\` to see them all.\n` : '';
  return `\n### ${title}\n\n${head}${shown.join('')}${rest}`;
}

export function code(text: string): string {
  const line = shortLine(text);
  const ticks = '`'.repeat(longestTicks(line) + 1);
  return line === '' || line.includes('`') ? `${ticks} ${line} ${ticks}` : ticks + line + ticks;
}

/** Indented, to stay inside its list item. */
export function block(language: string, texts: readonly string[]): string {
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
