/** Weighs whether a typed number that equals a field's value is about that field, or is a coincidence. */
import type { NumericField } from './numeric-fields.ts';
import type { Tie } from './subjects.ts';
import type { TypedNumber } from './typed-numbers.ts';
import { stemsOf, type Word } from './words.ts';

export interface Claim {
  readonly number: TypedNumber;
  /** Those near the number. */
  readonly words: readonly Word[];
  readonly field: NumericField;
  readonly component: string | undefined;
  readonly tie: Tie;
  /** How the sentence itself speaks of the prototype. "Field generator" is part of "containment field generator". */
  readonly naming: keyof typeof namingWeights;
}

/** What a claim must weigh to be reported. */
export const enough = 3;

const tieWeights: Record<Tie, number> = { featured: 3, shown: 2, named: 2, referenced: 1 };
const namingWeights = { whole: 1.5, part: 1, none: 0 };
const emptyWords = new Set(
  stemsOf('max min maximum minimum base default types groups amount value per on of to the in is for at'),
);

export function weigh(claim: Claim): number {
  const fit = unitFit(claim);
  return fit < 0 ? 0 : tieWeights[claim.tie] + namingWeights[claim.naming] + fit + rarity(claim) + wording(claim);
}

/** Whether a telling word of `name` is among `words`. */
export function sharesWord(name: string, words: readonly Word[]): boolean {
  const stems = stemsOf(name).filter((stem) => stem.length >= 4 && !emptyWords.has(stem));
  return words.some(({ stem }) => stems.includes(stem));
}

/** Negative where the unit rules the field out. */
function unitFit({ number: { unit }, field: { quantity, value } }: Claim): number {
  if (unit.quantity === undefined) return 0;
  if (unit.quantity === (quantity === 'factor' ? 'share' : quantity)) return 1.5;
  // Any quantity may have a factor on it.
  if (unit.quantity === 'share' && Math.abs(value) < 5 && !Number.isInteger(value)) return 1;
  return quantity === undefined ? 0 : -1;
}

/** Pages are full of small whole numbers, and have few like 73.15. */
function rarity({ field }: Claim): number {
  const value = Math.abs(field.value);
  if (value === 0 || value === 1) return -1;
  if (
    value >= 1000 ||
    String(value)
      .replace(/\D/g, '')
      .replace(/^0+|0+$/g, '').length >= 3
  )
    return 2;
  return value >= 10 || !Number.isInteger(value) ? 1 : 0;
}

/** Words of the field's name in the sentence. The nearest counts most, and one after the number more than one before. */
function wording({ number, words, field, component = '' }: Claim): number {
  const own = stemsOf([...field.keys, field.member?.name ?? ''].join(' '));
  const position = words.findIndex(({ start }) => start >= number.start);
  const closeness = (stems: readonly string[]): number => {
    const telling = stems.filter((stem) => !emptyWords.has(stem) && /\p{L}/u.test(stem));
    const distances = words.flatMap(({ stem }, index) =>
      telling.some((other) => alike(stem, other)) ? (index > position ? index - position : 2 * (position - index)) : [],
    );
    return distances.length === 0 ? 0 : 1 + 2 / (1 + Math.min(...distances));
  };
  return closeness(own) + closeness(stemsOf(component)) / 2;
}

/** Fields abbreviate: `Temp` is "temperature". */
function alike(a: string, b: string): boolean {
  return a === b || (Math.min(a.length, b.length) >= 4 && (a.startsWith(b) || b.startsWith(a)));
}
