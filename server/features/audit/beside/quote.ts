/** A sentence with one number marked, as an entry of the facts file holds it: `It starts at <3 000> kPa.` */
import type { Span } from '../../../../shared/source-location.ts';
import { placeholder } from '../text/prose.ts';

export interface Quote {
  readonly text: string;
  /** What stands between the angle brackets. */
  readonly number: string;
  /** The words and numbers on each side, in lower case. The one next to the marked number comes first. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** Equal for two quotes that differ only in their numbers, letter case and punctuation. */
  readonly shape: string;
}

export const quotePattern = /^([^<>]*)<([^<>]+)>([^<>]*)$/;

/** A number, a word, or a sign that is a unit. Each Chinese or Japanese character counts as a word. */
const token =
  /\d+(?:[.,'’]\d+|\s\d{3}(?!\d))*|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}%°\p{Sc}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])+/gu;
const maxTokensEachSide = 16;
const maxLabelTokens = 10;

/** @param text Must match `quotePattern`. */
export function readQuote(text: string): Quote {
  const [, head = '', number = '', tail = ''] = quotePattern.exec(text) ?? [];
  const [before, after] = [tokensOf(head).reverse(), tokensOf(tail)];
  return { text, number: number.trim(), before, after, shape: `${shapeOf(before)}|${shapeOf(after)}` };
}

export function quoteOf(sentence: string, { start, end }: Span): Quote {
  // No more than this can be needed, and a sentence may be as long as its page.
  const reach = 40 * maxTokensEachSide;
  const head = plainText(sentence.slice(Math.max(0, start - reach), start));
  const cut = [...head.matchAll(token)].at(-maxTokensEachSide - 1);
  const shortHead = cut ? `…${head.slice(cut.index + cut[0].length)}` : head;
  const tail = firstTokens(plainText(sentence.slice(end, end + reach)), maxTokensEachSide);
  return readQuote(`${shortHead}<${plainText(sentence.slice(start, end))}>${tail}`.trim());
}

/** A heading, or the like, as an entry names it. */
export function labelOf(text: string): string {
  return firstTokens(plainText(text), maxLabelTokens).trim();
}

export function tokensOf(text: string): string[] {
  return text.toLowerCase().match(token) ?? [];
}

export function isNumber(word: string): boolean {
  return /^\d/.test(word);
}

/** All numbers are alike to an entry, since any of them may be corrected. */
export function masked(word: string): string {
  return isNumber(word) ? '#' : word;
}

export function shapeOf(words: readonly string[]): string {
  return words.map(masked).join(' ');
}

function firstTokens(text: string, count: number): string {
  const cut = [...text.matchAll(token)][count];
  return cut ? `${text.slice(0, cut.index)}…` : text;
}

/** The facts file gives angle brackets a meaning, so those of the text itself are replaced. */
function plainText(text: string): string {
  return text
    .replaceAll(placeholder, '…')
    .replaceAll('<', '‹')
    .replaceAll('>', '›')
    .replace(/[\s\p{Cc}]+/gu, ' ');
}
