/** Weighs whether a typed number that equals a field's value is about that field, or is a coincidence. */
import type { NumericField } from './numeric-fields.ts';
import { isShown, type Tie } from './subjects.ts';
import { type TypedNumber, tellingDigits } from './typed-numbers.ts';
import { alike, stemsOf, type Word } from './words.ts';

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

const tieWeights: Record<Tie, number> = { featured: 3, shown: 2, named: 2, described: 2, referenced: 1 };
const namingWeights = { whole: 1.5, part: 1, none: 0 };
/** What a word of the field's name weighs, three words after the number. */
const closeWording = 1.5;
const rarest = 2;
const emptyWords = new Set(
  stemsOf('max min maximum minimum base default types groups amount value per on of to the in is for at'),
);

export function weigh(claim: Claim): number {
  const [fit, rare, worded] = [unitFit(claim), rarity(claim), wording(claim)];
  // A prototype holds dozens of numbers, so a mere mention of it says little about any one of them.
  const pointsAtField = fit > 0 || rare === rarest || worded > (rare > 0 ? 0 : closeWording);
  const isPlainlyAbout = isShown(claim.tie) && claim.number.unit.quantity === undefined;
  if (fit < 0 || !(pointsAtField || isPlainlyAbout)) return 0;
  return tieWeights[claim.tie] + namingWeights[claim.naming] + fit + rare + worded;
}

/** Whether a telling word of `name` is among `words`. */
export function sharesWord(name: string, words: readonly Word[]): boolean {
  const stems = tellingStems(name);
  return words.some(({ stem }) => stems.includes(stem));
}

export function tellingStems(name: string): string[] {
  return [...new Set(stemsOf(name))].filter((stem) => stem.length >= 4 && !emptyWords.has(stem));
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
  if (value >= 1000 || tellingDigits(String(value)) >= 3) return rarest;
  return value >= 10 || !Number.isInteger(value) ? 1 : 0;
}

/** Words of the field's name in the sentence. The nearest counts most, and one after the number more than one before. */
function wording({ number, words, field, component = '' }: Claim): number {
  const own = stemsOf([...field.keys, field.member?.name ?? ''].join(' '));
  const position = words.findIndex(({ start }) => start >= number.start);
  const closeness = (stems: readonly string[]): number => {
    const telling = stems.filter((stem) => !emptyWords.has(stem) && /\p{L}/u.test(stem));
    const distances = words.flatMap(({ stem }, index) => {
      // The number itself is no evidence: "three" would meet `threshold`.
      if (index === position || !telling.some((other) => alike(stem, other))) return [];
      return index > position ? index - position : 2 * (position - index);
    });
    return distances.length === 0 ? 0 : 1 + 2 / (1 + Math.min(...distances));
  };
  return closeness(own) + closeness(stemsOf(component)) / 2;
}
