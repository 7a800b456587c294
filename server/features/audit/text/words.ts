/** Words of prose and of identifiers, cut down so that `MaxReagents` meets "reagent" and `генератор` meets "генератора". */
import type { Span } from '../../../../shared/source-location.ts';

export interface Word extends Span {
  /** Without its ending. Names are compared by this. */
  readonly stem: string;
  /** The start of the stem. Related words share it in most languages, so evidence is compared by this. */
  readonly root: string;
}

const wordPattern = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lo}|\p{Nd}+/gu;
const latinEnding = '(?:ies|ing|ed|es|(?<!s)s|[ey])';
const cyrillicEnding = '(?:[аяоеиыі]м[иу]?|[ое]го|[оеі]в|[аяиыі]х|[аеиійоуыьэюя]{1,2})';
const ending = new RegExp(`(?:(?<=.{3})${latinEnding}|(?<=.{2})${cyrillicEnding})$`, 'u');
const longestWord = 40;
const rootLength = 6;

export function wordsIn(text: string): Word[] {
  return Array.from(text.matchAll(wordPattern), ({ 0: word, index }) => {
    const stem = stemOf(word);
    return { stem, root: stem.slice(0, rootLength), start: index, end: index + word.length };
  });
}

export function stemsOf(text: string): string[] {
  return (text.match(wordPattern) ?? []).map(stemOf);
}

/** Each once, without numbers and the words that any sentence has. */
export function rootsOf(text: string): string[] {
  return rootsOfStems(stemsOf(text));
}

function rootsOfStems(stems: readonly string[]): string[] {
  return [...new Set(stems.map((stem) => stem.slice(0, rootLength)))].filter(isTelling);
}

/** The roots of a name, and its model numbers, each with the letters before it: `m41` for "M-41" and for `RifleM41A`. */
export function termsOf(name: string): string[] {
  return termsOfStems(stemsOf(name));
}

export function termsOfStems(stems: readonly string[]): string[] {
  const codes = stems.flatMap((stem, index) =>
    /^\d/.test(stem) && /^\D/.test(stems[index - 1] ?? '0') ? `${stems[index - 1]}${stem}` : [],
  );
  return [...rootsOfStems(stems), ...new Set(codes)];
}

export function isTelling(root: string): boolean {
  return !stopWords.has(root) && !/^(?:\d|[\p{Ll}]$)/u.test(root);
}

function stemOf(word: string): string {
  return word.slice(0, longestWord).toLowerCase().replaceAll('ё', 'е').replace(ending, '');
}

const stopWords = new Set(
  stemsOf(
    `the an of to in on at is are be was it its as by for from with and or but if so that this these they their them
    you your can will has have had do does not no than then there which when who all any each also only just up into after
    на по из за от до не но же ли бы или при для это что как так они его их вы`,
  ).map((stem) => stem.slice(0, rootLength)),
);
