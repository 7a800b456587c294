/** Turns probabilities into a verdict. These cut-offs are the matcher's only thresholds. */
import { type Candidate, namedKey } from '../sources/candidates.ts';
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

/** Undefined for `unknown`. */
export function decide<Best extends Guess>(ranked: readonly Best[]): Decision<Best> | undefined {
  const [best] = merged(ranked);
  if (!best?.candidate) return undefined;
  const verdict = best.candidate.fit === 'differs' ? 'stale' : 'agrees';
  if (best.probability < cutoffs[verdict]) return undefined;
  // An entry that is absent can be any prototype's, so a person says whose it is.
  const isSure = best.probability >= cutoffs.sure && best.candidate.field.form !== 'absent';
  return { best: { ...best, candidate: best.candidate }, verdict, isSure };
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
