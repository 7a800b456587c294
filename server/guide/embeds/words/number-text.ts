/** Prepares numbers for a card's messages. An unknown number is NaN, and is printed as ???. */

export const unknownMark = '???';

export function orUnknown(value: number): number | string {
  return Number.isNaN(value) ? unknownMark : value;
}

/** Formats a `FixedPoint2` amount, which the game prints the same way in every culture. */
export function amountText(amount: number): string {
  return String(orUnknown(amount));
}

/** Says which ends of a range are set. Our messages choose their wording by this value. */
export function limitsOf(hasMin: boolean, hasMax: boolean): string {
  if (hasMin) return hasMax ? 'both' : 'min';
  return hasMax ? 'max' : 'none';
}
