/** Finds the numbers that a writer typed in a sentence, and says whether one stands for a field's value. */
import { unprinted } from '../diff/sentences.ts';
import type { NumericField } from './numeric-fields.ts';
import { noUnit, type Unit, unitAt } from './units.ts';

export interface TypedNumber {
  /** In the sentence's typed text. */
  readonly start: number;
  /** The number alone, as typed. */
  readonly digits: string;
  /** With its unit, if that is one that we know. */
  readonly text: string;
  readonly unit: Unit;
  /** `20,000` is twenty thousand to one writer and twenty to another, so there may be two. */
  readonly amounts: readonly Amount[];
  /** Whether "less" or "more" follows, which makes 30% a factor of 0.7 or 1.3. */
  readonly direction: -1 | 0 | 1;
}

interface Amount {
  readonly value: number;
  /** How far the true value may be, if the writer rounded it. */
  readonly slack: number;
}

const numerals = 'two three four five six seven eight nine ten eleven twelve'.split(' ');
const tens = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const spelt = new Map([
  ...numerals.map((word, index) => [word, index + 2] as const),
  ...tens.map((word, index) => [word, (index + 2) * 10] as const),
  ['fifteen', 15],
]);

const grouped = String.raw`[1-9]\d{0,2}(?<separator>[,.' \u00a0\u202f\u2009])\d{3}(?:\k<separator>\d{3}){0,5}(?!\d)`;
const numberPattern = new RegExp(
  String.raw`(?<![\p{Ll}\p{Lu}\p{N}#_]|\d[.,]|\p{L}-)(?:(?:${grouped}|\d{1,20}(?!\d))(?:[.,]\d{1,20})?|(?:${[...spelt.keys()].join('|')})\b(?!-(?:one|${numerals.join('|')})))`,
  'giu',
);
const less = /^\s*(?:less|lower|slower|fewer|smaller|weaker|resist|reduc|меньше|ниже|медленнее)/u;
const more = /^\s*(?:more|higher|faster|greater|larger|stronger|extra|больше|выше|быстрее)/u;
/** Room for a unit after closing and opening tags, which are blanks here. */
const lookAhead = 80;

export function typedNumbers(typed: string, decimalComma: boolean): TypedNumber[] {
  return [...typed.matchAll(numberPattern)].flatMap(({ 0: digits, index: start }) => {
    const end = start + digits.length;
    const following = typed
      .slice(end, end + lookAhead)
      .replaceAll(unprinted, '')
      .replace(/\s+/g, ' ');
    // The second number of a range has the unit for both.
    const gap = /^(?: ?(?:[-–]|to) ?\d[\d.,]*)?[ -]?/.exec(following)?.[0] ?? '';
    const found = unitAt(following.slice(gap.length));
    if (!found && isLabel(typed.slice(Math.max(0, start - lookAhead), start), following)) return [];
    const rest = following.slice(gap.length + (found?.text.length ?? 0));
    return {
      start,
      digits,
      text: found && gap.length < 2 ? digits + gap + found.text : digits,
      unit: found?.unit ?? noUnit,
      amounts: amountsOf(digits, decimalComma),
      direction: less.test(rest) ? -1 : more.test(rest) ? 1 : 0,
    };
  });
}

/** Healing is negative damage, and writers leave the sign out. */
export function standsFor(number: TypedNumber, field: NumericField): boolean {
  return number.amounts.some(({ value, slack }) => {
    const readings = (typed: number): number[] => readingsOf(typed, number, field);
    const ends = readings(value + slack);
    return readings(value).some((reading, index) => {
      const tolerance = Math.abs((ends[index] ?? reading) - reading) + Math.abs(reading) * 1e-6;
      return Math.abs(reading - Math.abs(field.value)) <= tolerance;
    });
  });
}

/** What the field would hold, if the number is about it. */
function readingsOf(typed: number, { unit, direction }: TypedNumber, { quantity, inSeconds }: NumericField): number[] {
  if (unit.quantity === 'time' && inSeconds) return unit.readings(typed).slice(0, 1);
  if (unit.quantity !== 'share' || direction === 0) return unit.readings(typed);
  if (quantity !== 'factor' && quantity !== 'share') return [];
  return [1 + (direction * typed) / 100, ...(quantity === 'share' ? unit.readings(typed) : [])];
}

/** The number of a step or an ordinal, or a name's, as in "Law 2" or "Station 14". */
function isLabel(before: string, after: string): boolean {
  if (/^(?:st|nd|rd|th)\b/.test(after)) return true;
  if (before.trim() === '') return /^[.)] /.test(after);
  return /\b(?:law|rule|step|tier|level|station|mk|mark) $/i.test(before) && /\p{Lu}\p{L}* $/u.test(before);
}

function amountsOf(digits: string, decimalComma: boolean): Amount[] {
  const word = spelt.get(digits.toLowerCase());
  if (word !== undefined) return [{ value: word, slack: 0 }];
  const compact = digits.replace(/[^\d.,]/g, '');
  const mark = Math.max(compact.lastIndexOf('.'), compact.lastIndexOf(','));
  if (mark < 0) return [amount(compact, '')];
  const [whole, fraction] = [compact.slice(0, mark), compact.slice(mark + 1)];
  const asWhole = amount(compact, '');
  if (whole.includes(compact.charAt(mark))) return [asWhole];
  const couldGroup = fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole);
  if (!couldGroup) return [amount(whole, fraction)];
  // Translators keep the original's marks as often as not.
  if (decimalComma) return [asWhole, amount(whole, fraction)];
  return compact.charAt(mark) === ',' ? [asWhole] : [amount(whole, fraction)];
}

/** Only a number with three telling digits is taken as rounded: 101.3 is 101.325, but 2 is not 2.4. */
function amount(whole: string, fraction: string): Amount {
  const plain = whole.replace(/\D/g, '');
  const rounded = tellingDigits(plain + fraction) >= 3 && (fraction !== '' || !plain.endsWith('0'));
  return { value: Number(`${plain}.${fraction}`), slack: rounded ? 0.5 * 10 ** -fraction.length : 0 };
}

/** How many digits are left without the zeros at either end. */
export function tellingDigits(text: string): number {
  return text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length;
}
