/** Turns a candidate into what a writer is shown. Its value is the evaluator's own, so a fact made of it holds. */
import type { NumberSource } from '../../../shared/audit.ts';
import { numberHolds, respellNumber } from '../../../shared/typed-number.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { matcherOf, type Ranked, secondFeatures } from './match/matcher.ts';
import { expressionOf } from './sources/candidates.ts';
import { formOf } from './sources/context.ts';
import { followsItsSources } from './sources/conversions.ts';
import { loosePercent } from './sources/fit.ts';
import { numberOf } from './sources/holders.ts';
import type { Mention } from './text/mentions.ts';

const maxReasons = 4;
/** A feature that adds less than this to the score is not worth a mention. */
const weakestReason = 0.3;

/** Undefined for "no source", and where no expression gives the candidate's value and goes on doing so. */
export function sourceOf(snapshot: Snapshot, mention: Mention, guess: Ranked): NumberSource | undefined {
  const { candidate, probability } = guess;
  if (!candidate || !followsItsSources(candidate.conversion)) return undefined;
  const { number } = mention;
  const expression = readable(snapshot, expressionOf(candidate));
  const value = evaluatedNumber(snapshot, expression);
  const within = candidate.fit === 'loose' ? loosePercent : undefined;
  const agrees = candidate.fit !== 'differs';
  if (value === undefined || numberHolds(number, value, within) !== agrees) return undefined;
  const reasons = reasonsFor(snapshot, mention, guess);
  return {
    expression,
    value,
    valueText: agrees && !within ? number.text : respellNumber(number, value),
    agrees,
    ...(within && { within }),
    evidence: reasons.map(({ words }) => words).join('; '),
    features: reasons.map(({ name }) => name),
    probability: Math.round(probability * 1000) / 1000,
  };
}

/** A fact is read by people, so it names the public `Amount` for the private `_amount`, and a listed component directly. */
function readable(snapshot: Snapshot, expression: string): string {
  const rewrites = [
    ...Array.from(expression.matchAll(/\._(\w)(\w*)/g), ([step, first = '', rest]) => [
      step,
      `.${first.toUpperCase()}${rest}`,
    ]),
    ...Array.from(expression.matchAll(/\.Entries(\.\w+)\.Component(?=\.)/g), ([steps, name]) => [steps, name]),
  ];
  return rewrites.reduce((best, [from = '', to = '']) => {
    const other = best.replace(from, to);
    return evaluatedNumber(snapshot, other) === evaluatedNumber(snapshot, best) ? other : best;
  }, expression);
}

export function evaluatedNumber(snapshot: Snapshot, expression: string): number | undefined {
  return numberOf(evaluate(snapshot, expression).value);
}

/** The features that add most to its score, the largest first. Of those that have the same words, only one is given. */
function reasonsFor(snapshot: Snapshot, mention: Mention, guess: Ranked): { name: string; words: string }[] {
  const contributions = matcherOf(snapshot).second.contributions(guess, formOf(mention));
  return secondFeatures
    .map(({ name, words }, index) => ({ name, words, size: contributions[index] ?? 0 }))
    .filter(({ words, size }) => words !== '' && size >= weakestReason)
    .sort((a, b) => b.size - a.size)
    .filter(({ words }, index, all) => all.findIndex((other) => other.words === words) === index)
    .slice(0, maxReasons);
}
