/**
 * Tells the language of a text, which decides how its numbers are read. A translated fork keeps pages, and single
 * paragraphs, in upstream's English, so the project's locale is only the first guess.
 */

const english = 'en-US';
const russian = 'ru-RU';
/** Words that are common in English and rare in other languages with Latin letters. */
const englishWord = /^(?:the|and|of|you|your|with|that|this|it|its|are|from|can|when|which|they|than|each)$/i;
/** Ids, units and key names stay in Latin letters in any language, so a text is English only if few words are not. */
const maxForeignShare = 0.2;
const minEnglishShare = 0.08;
/** A shorter paragraph, such as a table's cell, is read like the rest of its page, unless its words rule that out. */
const minPassageWords = 5;

/**
 * A culture's name.
 * @param text As a reader sees it, without markup.
 * @param expected The project's own locale, or that of the Fluent file which holds the text.
 */
export function languageOf(text: string, expected: string): string {
  return languageOfWords(wordsOf(text), expected);
}

/** The language of one paragraph, heading or caption, in a page that is mostly in the `usual` one. */
export function passageLanguage(text: string, usual: string, expected: string): string {
  const words = wordsOf(text);
  const isLatin = (word: string): boolean => /\p{Script=Latin}/u.test(word);
  const isInOtherScript = words.length > 0 && !words.some(isLatin);
  const isEnglishSentence = words.length > 1 && words.every(isLatin) && readsAsEnglish(words);
  if (words.length < minPassageWords && !isInOtherScript && !isEnglishSentence) return usual;
  const language = languageOfWords(words, expected);
  // A list of English names on a translated page is no English sentence.
  return language === english && !readsAsEnglish(words) ? usual : language;
}

function wordsOf(text: string): string[] {
  // Chinese and Japanese put no spaces between words.
  return text.match(/[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|\p{L}{2,}/gu) ?? [];
}

function languageOfWords(words: readonly string[], expected: string): string {
  const foreign = words.filter((word) => !/\p{Script=Latin}/u.test(word));
  const { script } = new Intl.Locale(languageTag(expected)).maximize();
  if (foreign.length > words.length * maxForeignShare) {
    return script !== 'Cyrl' && foreign.some((word) => /\p{Script=Cyrillic}/u.test(word)) ? russian : expected;
  }
  if (expected.startsWith('en')) return expected;
  // A unit alone, as in "1,250 kPa", says nothing of the language.
  const isLatinProse = script !== 'Latn' && words.some((word) => word.length > 3);
  return isLatinProse || readsAsEnglish(words) ? english : expected;
}

function readsAsEnglish(words: readonly string[]): boolean {
  return words.filter((word) => englishWord.test(word)).length > words.length * minEnglishShare;
}

/** A culture's name as `Intl` takes it. The invariant culture, and a misspelt name, count as English. */
export function languageTag(culture: string): string {
  return /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-(?:[A-Z]{2}|\d{3}))?$/.test(culture) ? culture : english;
}
