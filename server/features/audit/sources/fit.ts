/** How a typed number compares with a value. */
import { numberHolds, type TypedNumber } from '../../../../shared/typed-number.ts';

/** `loose` is a round number for an unround value, such as 3000 for 3039.75. A fact needs `within` for it. */
export type Fit = 'exact' | 'rounded' | 'loose' | 'differs';

export const loosePercent = 2;
/** A float's last digits are noise. */
const noise = 1e-5;

export function fitOf(number: Pick<TypedNumber, 'value' | 'decimals'>, value: number): Fit {
  const gap = Math.abs(number.value - value);
  if (!(gap <= 0.5 || gap <= (Math.abs(value) * loosePercent) / 100)) return 'differs';
  if (numberHolds(number, value)) return gap <= Math.abs(value) * noise ? 'exact' : 'rounded';
  const isRoundFor = significantDigits(number.value) + 2 <= significantDigits(value) && number.value % 100 === 0;
  return isRoundFor && numberHolds(number, value, loosePercent) ? 'loose' : 'differs';
}

/** The logarithm of how many times the greater is the less, up to `limit`, which is also the answer for unlike signs. */
export function logRatio(a: number, b: number, limit: number): number {
  return a * b > 0 ? Math.min(limit, Math.abs(Math.log(a / b))) : a === b ? 0 : limit;
}

/** How many digits are left without the zeros at either end. */
export function significantDigits(value: number): number {
  return Math.abs(value)
    .toPrecision(7)
    .replace(/e.*|\./g, '')
    .replace(/^0+|0+$/g, '').length;
}
