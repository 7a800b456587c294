/** Turns a claim into what a writer is shown. Its value is the evaluator's own, so a fact made of it holds. */
import type { NumberSource } from '../../../shared/audit.ts';
import { numberHolds, respellNumber, type TypedNumber } from '../../../shared/typed-number.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { expressionOf } from './match/claims.ts';
import { followsItsSources } from './match/conversions.ts';
import { loosePercent } from './match/fit.ts';
import type { RankedClaim } from './match/lessons.ts';
import { type Tie, wordWeights } from './match/weights.ts';
import { numberOf } from './sources/holders.ts';

const tiePhrases: Record<Tie, string> = {
  block: 'its embed or label is',
  titled: 'the title names',
  named: 'the sentence names',
  section: 'the section shows',
  page: 'the page shows',
  assumed: 'the default is',
  described: 'the words describe',
};

/** Undefined if no expression gives what the claim says, and goes on doing so. */
export function sourceOf(snapshot: Snapshot, number: TypedNumber, claim: RankedClaim): NumberSource | undefined {
  if (!followsItsSources(claim.conversion)) return undefined;
  const expression = expressionOf(claim);
  const value = evaluatedNumber(snapshot, expression);
  const within = claim.fit === 'loose' ? loosePercent : undefined;
  const agrees = claim.fit !== 'differs';
  if (value === undefined || numberHolds(number, value, within) !== agrees) return undefined;
  const valueText = claim.fit === 'exact' || claim.fit === 'rounded' ? number.text : respellNumber(number, value);
  return {
    expression,
    value,
    valueText,
    agrees,
    ...(within && { within }),
    evidence: evidenceOf(claim, !agrees && value * number.value <= 0 && number.value !== 0),
  };
}

export function evaluatedNumber(snapshot: Snapshot, expression: string): number | undefined {
  return numberOf(evaluate(snapshot, expression).value);
}

function evidenceOf(
  { subject, field, conversion, meaning, isKeyNamed, wording, fit }: RankedClaim,
  hasCrossedZero: boolean,
): string {
  const { tie, start, holder, hops } = subject;
  const brought = `${tiePhrases[tie]} ${tie === 'described' ? holder.name : start?.id}`;
  const phrases = [
    hops > 0 ? `${brought}, which leads to ${holder.prototype?.id}` : brought,
    meaning &&
      (meaning.agreeing > 0
        ? `${meaning.agreeing} of ${meaning.blocks} numbers with this label agree`
        : 'numbers with this label rise and fall with it'),
    isKeyNamed ? `the text says ${field.key}` : wording >= wordWeights.fitting && "the words fit the field's name",
    conversion.name,
    (fit === 'rounded' || fit === 'loose') && 'rounded',
    hasCrossedZero && 'it has reached or crossed zero, so the words must change too',
  ];
  return phrases.filter(Boolean).join('; ');
}
