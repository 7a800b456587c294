/**
 * Numbers as writers type them: finds and reads them, judges them against a value, and writes another value in the
 * same spelling.
 *
 * A typed number has exactly one reading. Most spellings settle it themselves: `4.5` and `4,5` are both four and a
 * half in any language, and `1,234.5` can only be grouped. That leaves one mark before three digits, as in `1,250`.
 * There the mark groups thousands if the text's language groups them with it, and is a decimal mark otherwise.
 */
import type { Span } from './source-location.ts';
import { languageTag } from './text-language.ts';

export type DecimalMark = '.' | ',';

export interface TypedNumber extends Span {
  /** As typed, with its sign. */
  readonly text: string;
  readonly value: number;
  readonly decimals: number;
  /** The decimal mark that was typed, or else the one that the writer would use. */
  readonly decimalMark: DecimalMark;
  /** What stands between thousands. Empty if nothing does. */
  readonly groupMark: string;
  /** The culture that it was read in, such as `ru-RU`. */
  readonly language: string;
}

const grouped = String.raw`[1-9]\d{0,2}(?<mark>[,.'’ \u00a0\u202f\u2009])\d{3}(?:\k<mark>\d{3}){0,5}(?!\d)`;
// A dash after a word or a number is a hyphen or a range, and not a sign.
const sign = String.raw`(?<![\p{L}\p{N}%°)\]+−–-])[+−–-]`;
// A point after a word or a closing mark is a full stop. A lone "x" is a multiplication sign, as in "x.5".
const bareFraction = String.raw`(?:(?<![\p{L}\p{Pe}\p{Pf}.,%!?…])|(?<=(?<!\p{L})[xXхХ]))\.\d{1,20}`;
const numberPattern = new RegExp(
  String.raw`(?:${sign})?(?<!\d|\d[.,])(?:(?:${grouped}|\d{1,20}(?!\d))(?:[.,]\d{1,20})?|${bareFraction})(?!\d|\.\d)`,
  'gu',
);
const oneMarkBeforeThreeDigits = /^\D?[1-9]\d{0,2}[.,]\d{3}$/;

/** How far a rounded number may be from its value, as a share of the value. */
const maxRoundingError = 0.05;
/** Float arithmetic that should give zero, such as `273.15f - 273.15`, gives less than this. */
export const zeroNoise = 2e-5;
const significantDigits = 3;
const maxDecimals = 20;

/**
 * Every number in a plain text, in order. Versions and dates, such as 1.2.3, are not numbers.
 * @param language That of the text, from `languageOf`.
 */
export function findNumbers(text: string, language = 'en-US'): TypedNumber[] {
  return Array.from(text.matchAll(numberPattern), ({ 0: typed, index, groups }) => {
    const usual = marksOf(language);
    const mark = groups?.mark ?? '';
    const groupMark = oneMarkBeforeThreeDigits.test(typed) && mark !== usual.groupMark ? '' : mark;
    const digits = (groupMark ? typed.replaceAll(groupMark, '') : typed).replace(/^[−–]/, '-');
    const [, typedMark, fraction = ''] = /([.,])(\d+)$/.exec(digits) ?? [];
    const impliedMark = groupMark === ',' ? '.' : groupMark === '.' ? ',' : usual.decimalMark;
    return {
      start: index,
      end: index + typed.length,
      text: typed,
      value: Number(digits.replace(',', '.')),
      decimals: fraction.length,
      decimalMark: (typedMark as DecimalMark | undefined) ?? impliedMark,
      groupMark,
      language,
    };
  });
}

function marksOf(language: string): Pick<TypedNumber, 'decimalMark' | 'groupMark'> {
  const [, groupMark = ',', decimalMark] =
    /^10(\D)000(\D)5$/.exec((10000.5).toLocaleString(languageTag(language))) ?? [];
  return { decimalMark: decimalMark === ',' ? ',' : '.', groupMark };
}

/**
 * Whether the number is `value` rounded to the decimals typed and off by no more than 5%, or lies within that many
 * percent of it. A half rounds away from zero. A value a hair short of a half may round either way, because a float's
 * last digits are noise.
 */
export function numberHolds(
  { value: typed, decimals }: Pick<TypedNumber, 'value' | 'decimals'>,
  value: number,
  withinPercent = 0,
): boolean {
  if (!Number.isFinite(value)) return false;
  const size = Math.abs(value);
  const halfStep = 0.5 * 10 ** -decimals;
  if (typed === 0 && size < Math.min(zeroNoise, halfStep)) return true;
  const noise = Math.min(size * 1e-6, halfStep / 100);
  const gap = Math.abs(typed - value);
  if (gap <= (size * withinPercent) / 100 + noise) return true;
  if (gap > size * maxRoundingError + noise) return false;
  return Math.abs(typed) > size ? gap <= halfStep + noise : gap < halfStep * (1 - 1e-9);
}

/**
 * A finite `value` in the spelling of `number`: its marks and its kind of sign. It has the decimals typed or three
 * significant digits, whichever is finer, and no trailing zeros beyond the decimals typed.
 */
export function respellNumber(number: TypedNumber, value: number): string {
  const [whole, fraction] = digitsOf(Math.abs(value), number);
  const [, typedSign = '', barePoint] = /^([+−–-]?)(\.)?/.exec(number.text) ?? [];
  const minus = typedSign === '' || typedSign === '+' ? '-' : typedSign;
  const newSign = value < 0 ? minus : typedSign === '+' ? '+' : '';
  const spell = (decimalMark: string, groupMark: string): string => {
    const head = barePoint && whole === '0' && fraction ? '' : whole.replace(/\B(?=(?:\d{3})+$)/g, groupMark);
    return newSign + head + (fraction ? decimalMark + fraction : '');
  };
  const text = spell(number.decimalMark, number.groupMark);
  // The writer's marks can change their meaning with the digits: in English "0,125" is a fraction, and "1,125" is not.
  const isReadBack = Math.abs(findNumbers(text, number.language)[0]?.value ?? 0) === Number(`${whole}.${fraction}`);
  return isReadBack ? text : spell(marksOf(number.language).decimalMark, '');
}

function digitsOf(size: number, { decimals: typed }: TypedNumber): [whole: string, fraction: string] {
  const needed = size === 0 ? 0 : significantDigits - 1 - Math.floor(Math.log10(size));
  const decimals = Math.min(Math.max(typed, needed), maxDecimals);
  // Unlike toFixed, this rounds a half up as people expect, and never writes an exponent.
  const digits = { minimumFractionDigits: typed, maximumFractionDigits: decimals };
  // Arithmetic leaves many a half a hair short, and `numberHolds` takes that for a half too.
  const nudged = size + 10 ** -decimals * 1e-7;
  const [whole = '', fraction = ''] = nudged.toLocaleString('en-US', { useGrouping: false, ...digits }).split('.');
  // "20,000" for twenty would be taken for thousands.
  return [whole, fraction === '000' ? '' : fraction];
}
