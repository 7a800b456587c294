/** Numbers as writers type them: finds and reads them, and writes another value in the same spelling. */
import type { Span } from './source-location.ts';

export type DecimalMark = '.' | ',';

export interface TypedNumber extends Span {
  /** As typed, with its sign. */
  readonly text: string;
  /** The likelier comes first. `1,500` is fifteen hundred to one writer and one and a half to another. */
  readonly amounts: readonly [Amount, ...Amount[]];
}

/** One way to read a typed number. */
export interface Amount {
  readonly value: number;
  readonly decimals: number;
  readonly decimalMark: DecimalMark;
  /** What stands between thousands. Empty if nothing does. */
  readonly groupMark: string;
}

const grouped = String.raw`[1-9]\d{0,2}(?<mark>[,.'’ \u00a0\u202f\u2009])\d{3}(?:\k<mark>\d{3}){0,5}(?!\d)`;
// A dash after a word or a number is a hyphen or a range, and not a sign.
const sign = String.raw`(?<![\p{L}\p{N}%°)\]+−–-])[+−–-]`;
const numberPattern = new RegExp(
  String.raw`(?:${sign})?(?<!\d|\d[.,])(?:(?:${grouped}|\d{1,20}(?!\d))(?:[.,]\d{1,20})?|(?<![\p{L}\p{P}])\.\d{1,20})(?!\d|\.\d)`,
  'gu',
);
const mostDecimals = 12;
/** How many times nearer to a value the less likely amount must be before it is taken as the one meant. */
const likelierBy = 100;

/**
 * Every number in a plain text, in order. Versions and dates, such as 1.2.3, are not numbers.
 * @param decimalMark That of the page's language. It settles what the number itself leaves open.
 */
export function findNumbers(text: string, decimalMark: DecimalMark = '.'): TypedNumber[] {
  return Array.from(text.matchAll(numberPattern), ({ 0: typed, index, groups }) => ({
    start: index,
    end: index + typed.length,
    text: typed,
    amounts: amountsOf(typed, groups?.mark ?? '', decimalMark),
  }));
}

function amountsOf(typed: string, groupMark: string, usualMark: DecimalMark): TypedNumber['amounts'] {
  const read = (mark: string): Amount => {
    const digits = (mark ? typed.replaceAll(mark, '') : typed).replace(/^[−–]/, '-');
    const fraction = /([.,])(\d+)$/.exec(digits);
    const impliedMark = mark === ',' ? '.' : mark === '.' ? ',' : usualMark;
    return {
      value: Number(digits.replace(',', '.')),
      decimals: fraction?.[2]?.length ?? 0,
      decimalMark: fraction ? (fraction[1] as DecimalMark) : impliedMark,
      groupMark: mark,
    };
  };
  if (!/^\D?[1-9]\d{0,2}[.,]\d{3}$/.test(typed)) return [read(groupMark)];
  return groupMark === usualMark ? [read(''), read(groupMark)] : [read(groupMark), read('')];
}

/** Whether the number is `value` rounded to the decimals typed, or lies within that many percent of it. */
export function numberHolds(number: TypedNumber, value: number, withinPercent = 0): boolean {
  return number.amounts.some((amount) => amountHolds(amount, value, withinPercent));
}

/** A half rounds away from zero. A value a hair short of it may round either way, as a float's last digits are noise. */
export function amountHolds({ value: typed, decimals }: Amount, value: number, withinPercent = 0): boolean {
  const halfStep = 0.5 * 10 ** -decimals;
  const noise = Math.min(Math.abs(value) * 1e-6, halfStep / 100);
  const gap = Math.abs(typed - value);
  if (!Number.isFinite(value)) return false;
  if (gap <= (Math.abs(value) * withinPercent) / 100 + noise) return true;
  return Math.abs(typed) > Math.abs(value) ? gap <= halfStep + noise : gap < halfStep * (1 - 1e-9);
}

/** The way of reading the number that fits a value of this size. */
export function amountNear({ amounts: [likelier, other] }: TypedNumber, value: number): Amount {
  const distance = (amount: Amount): number => Math.abs(Math.log(Math.abs(amount.value / value)));
  return other && distance(other) + Math.log(likelierBy) < distance(likelier) ? other : likelier;
}

/**
 * A finite `value` in the spelling of `number`: its marks, its kind of minus, and its decimals. It takes more decimals
 * only where rounding would lose the change or give zero.
 */
export function respellNumber(number: TypedNumber, value: number): string {
  const amount = amountNear(number, value);
  const size = Math.abs(value);
  const isLost = (decimals: number): boolean => {
    const rounded = Number(fixed(size, decimals));
    const isNew = Math.abs(value - amount.value) > size * 1e-6;
    return (rounded === 0 && size > 0) || (isNew && Math.sign(value) * rounded === amount.value);
  };
  let { decimals } = amount;
  while (decimals < mostDecimals && isLost(decimals)) decimals++;
  const [whole = '', fraction] = fixed(size, decimals).split('.');
  const typedSign = /^[+−–-]?/.exec(number.text)?.[0] ?? '';
  const minus = typedSign === '' || typedSign === '+' ? '-' : typedSign;
  const newSign = value < 0 ? minus : typedSign === '+' ? '+' : '';
  return (
    newSign + whole.replace(/\B(?=(?:\d{3})+$)/g, amount.groupMark) + (fraction ? amount.decimalMark + fraction : '')
  );
}

/** Halves round up, as people expect, and there is never an exponent. */
function fixed(size: number, decimals: number): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return size.toLocaleString('en-US', { useGrouping: false, ...digits });
}
