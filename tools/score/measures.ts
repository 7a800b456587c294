/** What the matcher said of each labelled number, and the figures that follow from that. */
import type { Ranked } from '../../server/features/audit/match/matcher.ts';
import { decide, merged } from '../../server/features/audit/match/verdict.ts';
import type { Checkout, Trial } from './checkout.ts';

export interface Outcome extends Trial {
  readonly checkout: string;
  /** Whether its source was among all the candidates. */
  readonly isListed: boolean;
  /** The place of its source among the candidates, from 0. Infinite if it is not there. */
  readonly place: number;
  readonly verdict: 'agrees' | 'stale' | 'unknown';
  readonly isSure: boolean;
  readonly ranked: readonly Ranked[];
}

export function outcomeOf(checkout: Checkout, trial: Trial, ranked: readonly Ranked[], isListed: boolean): Outcome {
  const decision = trial.mention && decide(ranked, trial.mention);
  const candidates = merged(ranked).flatMap(({ candidate }) => candidate ?? []);
  const index = checkout.truth.among(trial.label, candidates).indexOf(true);
  const said = { verdict: decision?.verdict ?? 'unknown', isSure: decision?.isSure ?? false } as const;
  return { ...trial, ...said, checkout: checkout.name, isListed, place: index < 0 ? Infinity : index, ranked };
}

type Test = (outcome: Outcome) => boolean;

const isTraced: Test = ({ label, isRetyped }) => !isRetyped && label.verdict !== 'none';
const isLabelled =
  (verdict: string): Test =>
  (outcome) =>
    !outcome.isRetyped && outcome.label.verdict === verdict;
const says =
  (verdict: string): Test =>
  (outcome) =>
    !outcome.isRetyped && outcome.verdict === verdict;
const isRight: Test = ({ place }) => place === 0;
const isFound: Test = (outcome) => outcome.verdict === 'stale' && isRight(outcome);

/** Each is the share, of the outcomes that pass its first test, that pass its second. */
export const measures = {
  listed: [isTraced, ({ isListed }) => isListed],
  first: [isTraced, isRight],
  'first five': [isTraced, ({ place }) => place < 5],
  'true: named': [isLabelled('agrees'), (outcome) => outcome.verdict === 'agrees' && isRight(outcome)],
  'retyped: found': [({ isRetyped }) => isRetyped, isFound],
  'stale: found': [isLabelled('stale'), isFound],
  'alarms: right': [says('stale'), ({ label }) => label.verdict === 'stale'],
  'agrees: right': [says('agrees'), isRight],
  'ties: right': [(outcome) => says('agrees')(outcome) && outcome.isSure, isRight],
  'fixes: right': [(outcome) => says('stale')(outcome) && outcome.isSure, isRight],
} satisfies Record<string, [Test, Test]>;

export type Measure = keyof typeof measures;

export interface Share {
  readonly hits: number;
  readonly of: number;
}

export function measure(outcomes: readonly Outcome[], name: Measure): Share {
  const [counts, hits] = measures[name] as [Test, Test];
  const counted = outcomes.filter(counts);
  return { hits: counted.filter(hits).length, of: counted.length };
}
