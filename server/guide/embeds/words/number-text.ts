/** Numbers on their way into a card's messages. One that can't be known is NaN, and prints ???. */

export const unknownMark = '???';

export function orUnknown(value: number): number | string {
  return Number.isNaN(value) ? unknownMark : value;
}

/** A `FixedPoint2` prints alike in every culture. */
export function amountText(amount: number): string {
  return String(orUnknown(amount));
}

/** The selector with which our messages word a range. */
export function limitsOf(hasMin: boolean, hasMax: boolean): string {
  if (hasMin) return hasMax ? 'both' : 'min';
  return hasMax ? 'max' : 'none';
}
