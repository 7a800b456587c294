/**
 * Cuts text in any script into search terms. A number is one term however its culture groups it, and a script that
 * has no spaces is cut into overlapping pairs of characters.
 */
import { fold } from '../search/fold.ts';

export interface Term {
  readonly term: string;
  readonly start: number;
  readonly end: number;
}

const unspaced = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ`;
const grouped = String.raw`[1-9]\d{0,2}(?<mark>[,.'’ \u00a0\u202f])\d{3}(?:\k<mark>\d{3}){0,8}(?!\d)`;
const number = String.raw`(?:(?<grouped>${grouped})|\d+)(?:[.,](?<fraction>\d+))?`;
const letter = String.raw`(?![${unspaced}])[\p{L}\p{M}\p{N}]`;
const initials = String.raw`(?:\p{LC}\.){2,40}\p{LC}(?!\p{L})`;
const pattern = new RegExp(`(?<number>${number})|(?<run>[${unspaced}]+)|${initials}|(?:${letter}){1,100}`, 'gu');
const wordStart = new RegExp(`^[^\\d${unspaced}]`, 'u');

/** As opposed to a number, or characters of a script with no spaces. */
export function isWord(term: string): boolean {
  return wordStart.test(term);
}

/** Every term that a query could use to find `text`, in order of position. */
export function textTerms(text: string): Term[] {
  return cut(text, true);
}

/** The terms that a text must all have to match `query`. */
export function queryTerms(query: string): string[] {
  return cut(query.normalize('NFKC'), false).map(({ term }) => term);
}

function cut(text: string, everyReading: boolean): Term[] {
  const terms: Term[] = [];
  const add = (term: string, start: number, length: number): void =>
    void terms.push({ term, start, end: start + length });
  for (const { 0: whole, index, groups } of text.matchAll(pattern)) {
    if (groups?.run) cutRun(whole, index, everyReading, add);
    else if (groups?.number) {
      add(plainNumber(whole, groups.grouped, groups.fraction), index, whole.length);
      // "5 100" may as well be two numbers.
      if (!everyReading || groups.mark !== ' ') continue;
      for (const part of whole.matchAll(/\d+/g)) add(part[0], index + part.index, part[0].length);
    } else add(fold(whole).replaceAll('.', ''), index, whole.length);
  }
  return terms;
}

function cutRun(
  run: string,
  start: number,
  singles: boolean,
  add: (term: string, start: number, length: number) => void,
): void {
  const characters = [...run];
  let at = start;
  for (const [index, character] of characters.entries()) {
    const pair = character + (characters[index + 1] ?? '');
    if (singles || characters.length === 1) add(character.normalize('NFKC'), at, character.length);
    if (pair !== character) add(pair.normalize('NFKC'), at, pair.length);
    at += character.length;
  }
}

function plainNumber(whole: string, groupedPart: string | undefined, fraction = ''): string {
  const integer = groupedPart?.replace(/\D/g, '') ?? whole.split(/[.,]/, 1)[0] ?? '';
  const decimals = fraction.slice(0, fraction.search(/0{0,30}$/));
  return decimals === '' ? integer : `${integer}.${decimals}`;
}
