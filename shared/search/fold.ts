/** How every search box and filter decides that two spellings are the same. */

const needsNoNormalising = /^[ -~а-я]*$/;

/** Ignores letter case and accents, and reads ё as е. It keeps й, which Russian readers never type as и. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (needsNoNormalising.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .replace(/(?<!и)[\u0300-\u036f]|\u0301/g, '')
    .normalize('NFC');
}

const latinEnding = '(?:ies|ing|ed|es|(?<!s)s|[ey])';
const cyrillicEnding = '(?:[аяоеиыі]м[иу]?|[ое]го|[оеі]в|[аяиыі]х|[аеиійоуыьэюя]{1,2})';
const ending = new RegExp(`(?:(?<=.{3})${latinEnding}|(?<=.{2})${cyrillicEnding})$`, 'u');

/** A folded English or Russian word without its ending, so that "вода" and "воды" compare equal. */
export function withoutEnding(word: string): string {
  return word.replace(ending, '');
}
