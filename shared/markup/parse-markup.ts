/**
 * The engine's rich text grammar: text, backslash escapes and `[tags]`, as a flat list. The engine refuses the whole
 * text for a bad tag, and stops at a bad escape; we record either failure and read on from the next character.
 */
import type { Span } from '../source-location.ts';
import { type MarkupFailure, type MarkupTag, parseTag } from './parse-tag.ts';

export interface MarkupText extends Span {
  readonly kind: 'text';
  /** Without escapes. */
  readonly text: string;
}

/** A failure stands for one character, the `[` or `\` at its start. */
export type MarkupToken = MarkupText | MarkupTag | MarkupFailure;

const escapable = '\\[]/';
const plain = /[^[\\]*/y;

export function parseMarkup(text: string): MarkupToken[] {
  const tokens: MarkupToken[] = [];
  // A failed tag is read again as text. Once that has cost as much as the whole input, skip what fails, to stay linear.
  let rereading = text.length + 1000;
  for (let at = 0; at < text.length; ) {
    const token = text[at] === '[' ? parseTag(text, at) : readText(text, at);
    tokens.push(token);
    if (token.kind === 'failure') rereading -= token.end - at;
    if (token.kind !== 'failure') at = token.end;
    else if (rereading > 0 || token.end === at + 1) at++;
    else {
      tokens.push({ kind: 'text', text: text.slice(at + 1, token.end), start: at + 1, end: token.end });
      at = token.end;
    }
  }
  return tokens;
}

/** Writes `text` so that the grammar reads it back as plain text. */
export function escapeMarkup(text: string): string {
  return text.replace(/[\\[]/g, '\\$&');
}

function readText(text: string, start: number): MarkupText | MarkupFailure {
  const plainEnd = nextSpecial(text, start);
  let end = plainEnd;
  while (text[end] === '\\' && escapable.includes(text[end + 1] ?? ' ')) end = nextSpecial(text, end + 2);
  if (end === start) return { kind: 'failure', expected: 'escape', start, end: start + 1 };
  const written = text.slice(start, end);
  return { kind: 'text', text: end === plainEnd ? written : written.replace(/\\(.)/g, '$1'), start, end };
}

/** The offset of the next `[` or `\`, or the end. */
function nextSpecial(text: string, at: number): number {
  plain.lastIndex = at;
  plain.test(text);
  return plain.lastIndex;
}
