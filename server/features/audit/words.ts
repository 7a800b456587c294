/** Words of prose and of identifiers, cut down so that `MaxReagents` meets "reagent" and `генератор` meets "генератора". */

export interface Word {
  readonly stem: string;
  readonly start: number;
}

const wordPattern = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|\p{Lo}|\p{Nd}+/gu;
const ending = /(?<=.{3})(?:ies|ing|ed|es|(?<!s)s|[ey]|[аяоеиы]м[иу]?|[ое]го|[ое]в|[аяиы]х|[аеёиийоуыьэюя]{1,2})$/u;
const longestWord = 40;

export function wordsIn(text: string): Word[] {
  return Array.from(text.matchAll(wordPattern), ({ 0: word, index }) => ({
    stem: word.slice(0, longestWord).toLowerCase().replace(ending, ''),
    start: index,
  }));
}

export function stemsOf(text: string): string[] {
  return wordsIn(text).map(({ stem }) => stem);
}

/** Fields abbreviate: `Temp` is "temperature". */
export function alike(a: string, b: string): boolean {
  return a === b || (Math.min(a.length, b.length) >= 4 && (a.startsWith(b) || b.startsWith(a)));
}
