/** Turns probabilities into a verdict. These cut-offs are the matcher's only thresholds. */
import type { Candidate } from '../sources/candidates.ts';
import { namedKey } from '../sources/keys.ts';
import type { Mention } from '../text/mentions.ts';
import { isNear } from './features.ts';
import type { Guess } from './peers.ts';

/** Precision comes first: each is set where the left-out checkouts reach the precision that docs/figures.md aims for. */
export const cutoffs = {
  agrees: 0.7,
  stale: 0.4,
  /** Sure enough to write into a file unasked. */
  sure: 0.97,
};

export interface Decision<Best extends Guess> {
  readonly best: Best & { readonly candidate: Candidate };
  readonly verdict: 'agrees' | 'stale';
  readonly isSure: boolean;
}

/** Undefined for `unknown`, which an example always is: it claims nothing about the game. */
export function decide<Best extends Guess>(ranked: readonly Best[], mention: Mention): Decision<Best> | undefined {
  const guesses = merged(ranked);
  const best = guesses.find(({ candidate }) => candidate);
  if (!best?.candidate || mention.isHypothetical) return undefined;
  const verdict = best.candidate.fit === 'differs' ? 'stale' : 'agrees';
  const isFavourite = verdict === 'agrees' && best.probability > 1 / 2;
  if ((isFavourite ? withTwins(best.candidate, guesses) : best.probability) < cutoffs[verdict]) return undefined;
  const isSure = best.probability >= cutoffs.sure && !isForAPerson(best.candidate, ranked);
  return { best: { ...best, candidate: best.candidate }, verdict, isSure };
}

/** "It slows you by 15%" agrees whether it means the walk or the sprint, if one component has 15% for both. */
function withTwins({ subject: { holder }, conversion, value }: Candidate, guesses: readonly Guess[]): number {
  const isTwin = (other: Candidate | undefined): boolean =>
    other?.subject.holder.contents === holder.contents &&
    other.conversion.kind === conversion.kind &&
    other.value === value;
  return guesses.reduce((sum, { candidate, probability }) => sum + (isTwin(candidate) ? probability : 0), 0);
}

/**
 * A wrong number is the worst fault, so two cases are never written unasked, however likely. An absent entry can be any
 * prototype's. And "5 Heat" is not corrected to a mob's melee damage while its gun's bullet deals exactly 5 Heat.
 */
function isForAPerson({ field, fit }: Candidate, ranked: readonly Guess[]): boolean {
  const explainsEquallyWell = ({ candidate: other }: Guess): boolean =>
    !!other && other.fit !== 'differs' && other.field.key === field.key && isNear(other);
  return field.form === 'absent' || (fit === 'differs' && field.key !== undefined && ranked.some(explainsEquallyWell));
}

/**
 * Two candidates can both be right: a line under two embeds may give a value that both have, and "10% more Blunt and Slash"
 * gives two entries. Such candidates pool their probability in the likelier one, so that they don't compete.
 */
export function merged<Each extends Guess>(ranked: readonly Each[]): Each[] {
  const pooled = new Map<unknown, Each>();
  for (const guess of ranked) {
    const key = (guess.candidate && poolOf(guess.candidate)) ?? guess;
    const first = pooled.get(key);
    pooled.set(key, first ? { ...first, probability: first.probability + guess.probability } : guess);
  }
  return [...pooled.values()].sort((a, b) => b.probability - a.probability);
}

function poolOf({ subject, words, family, role, value }: Candidate): string | undefined {
  if (words.key.phrase >= namedKey) return `${family} ${value} ${subject.holder.expression}`;
  return subject.hops === 0 && subject.crowd > 1 ? `${role} ${value} ${subject.links[0]}` : undefined;
}
