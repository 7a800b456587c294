/** Finds a hit's terms in a text, and the passage that shows them best. */
import { type Term, textTerms } from './search-terms.ts';

export interface Stretch {
  readonly text: string;
  readonly marked: boolean;
}

const snippetLength = 170;
const leadIn = 40;

export function matchesIn(text: string, terms: readonly string[]): Term[] {
  return textTerms(text).filter(({ term }) => terms.includes(term));
}

/**
 * How well `line` answers a search. More of the terms beat fewer; then a line that is little else, such as the name
 * atop an embed, beats a passing mention.
 */
export function lineScore(line: string, matches: readonly Term[]): number {
  const covered = matches.reduce((sum, { start, end }) => sum + end - start, 0);
  const share = covered / line.trim().length;
  return new Set(matches.map(({ term }) => term)).size + (share > 0.8 ? 0.5 : 0);
}

export function marked(text: string, terms: readonly string[]): Stretch[] {
  const stretches: Stretch[] = [];
  let at = 0;
  for (const { start, end } of matchesIn(text, terms)) {
    if (start > at) stretches.push({ text: text.slice(at, start), marked: false });
    if (end <= at) continue;
    const before = stretches.at(-1)?.marked ? stretches.pop()?.text : '';
    stretches.push({ text: before + text.slice(Math.max(at, start), end), marked: true });
    at = end;
  }
  return [...stretches, { text: text.slice(at), marked: false }];
}

export function snippet(text: string, terms: readonly string[]): Stretch[] {
  let best = { score: 0, line: 0, match: 0 };
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const matches = matchesIn(line, terms);
    const score = lineScore(line, matches);
    if (score > best.score) best = { score, line: index, match: index + (matches[0]?.start ?? 0) };
  }
  const start = best.match - best.line <= leadIn ? best.line : wordStart(text, best.match - leadIn);
  const end = wordStart(text, start + snippetLength);
  const passage = text
    .slice(start, end)
    .replace(/^[-›] /gm, '')
    .trim()
    .replace(/([^\s.!?:])\n+/g, '$1 · ')
    .replace(/[ \t\n]+/g, ' ');
  return marked(`${start > best.line ? '…' : ''}${passage}${end < text.length ? '…' : ''}`, terms);
}

/** The next start of a word, if one is near, and never the middle of a character. */
function wordStart(text: string, offset: number): number {
  const space = text.slice(offset, offset + 20).search(/[ \n]/);
  if (space >= 0) return offset + space + 1;
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset + 1 : offset;
}
