/** How a typed number compares with a value, and what that weighs. */
import { numberHolds, type TypedNumber } from '../../../../shared/typed-number.ts';
import { agreementWeights, differenceWeights } from './weights.ts';

/** `loose` is a round number for an unround value, such as 3000 for 3039.75. A fact needs `within` for it. */
export type Fit = 'exact' | 'rounded' | 'loose' | 'differs';

export const loosePercent = 2;
/** A float's last digits are noise. */
const noise = 1e-5;

export function fitOf(number: TypedNumber, value: number): Fit {
  if (numberHolds(number, value))
    return Math.abs(number.value - value) <= Math.abs(value) * noise ? 'exact' : 'rounded';
  const isRound = number.value % 100 === 0 && numberHolds(number, value, loosePercent);
  return isRound && tellingDigits(number.value) + 2 <= tellingDigits(value) ? 'loose' : 'differs';
}

/** @param held What the field holds, before any conversion. */
export function fitWeight(number: TypedNumber, value: number, fit: Fit, held: number): number {
  const typed = number.value;
  if (fit === 'differs') return differenceWeight(typed, value);
  // Any value near 2 rounds to it, so that says next to nothing.
  if (fit === 'rounded' && Math.abs(typed - value) > (Math.abs(value) * loosePercent) / 100)
    return agreementWeights.rounded;
  return jointRarity(typed, held) + (fit === 'exact' ? 0 : agreementWeights.rounded);
}

/** Pages and prototypes are full of small round numbers, and have few like 73.15. */
export function rarity(number: number): number {
  const size = Math.abs(number);
  const digits = tellingDigits(size);
  if (size === 0 || size === 1) return agreementWeights.zeroOrOne;
  if (digits === 1) {
    if (size >= 1000) return agreementWeights.twoDigits;
    return Number.isInteger(size) && size <= 5 ? agreementWeights.upToFive : agreementWeights.oneDigit;
  }
  if (digits === 2) return /50*$/.test(String(size)) ? agreementWeights.twoRoundDigits : agreementWeights.twoDigits;
  return digits === 3 ? agreementWeights.threeDigits : agreementWeights.moreDigits;
}

/** 6 minutes is a common number, but the 360 seconds that a field holds for it is not. */
export function jointRarity(typed: number, held: number): number {
  const most = held > typed ? agreementWeights.twoDigits : agreementWeights.oneDigit;
  return Math.max(rarity(typed), Math.min(rarity(held), most));
}

/** How many times the greater is the less. Infinite where the signs differ. */
export function ratioOf(a: number, b: number): number {
  return a * b > 0 ? Math.max(a / b, b / a) : Infinity;
}

function differenceWeight(typed: number, value: number): number {
  const ratio = ratioOf(typed, value);
  if (ratio > 2) return ratio <= 5 ? differenceWeights.withinFivefold : differenceWeights.further;
  const [a, b] = [String(typed), String(Number(value.toPrecision(7)))];
  const isSlip =
    tellingDigits(typed) >= 4 && a.length === b.length && [...a].filter((c, at) => c !== b[at]).length === 1;
  return isSlip ? differenceWeights.slip : differenceWeights.withinDouble;
}

/** How many digits are left without the zeros at either end. */
function tellingDigits(value: number): number {
  return Math.abs(value)
    .toPrecision(7)
    .replace(/e.*|\./g, '')
    .replace(/^0+|0+$/g, '').length;
}
