/** Numbers that stand together tend to come from one place: "21% oxygen and 79% nitrogen" vouch for each other. */
import type { Mention } from '../text/mentions.ts';
import type { Claim } from './claims.ts';
import type { Analysis } from './repeats.ts';
import { supportWeights as weights } from './weights.ts';

export function withSupport<Ranked extends Claim>(
  claims: readonly Ranked[],
  mention: Mention,
  neighbours: readonly Analysis[],
): Ranked[] {
  const witnesses = neighbours.flatMap(({ maker, claims: theirs }) => {
    const agreeing = theirs.filter(({ fit }) => fit !== 'differs');
    const least = Math.max(weights.weakestWitness, ...agreeing.map(({ weight }) => weight - weights.witnessLag));
    return agreeing.filter(({ weight }) => weight >= least).map((claim) => ({ claim, other: maker.mention }));
  });
  return claims.map((claim) => {
    const support = witnesses.map(({ claim: witness, other }) => {
      if (
        witness.subject.holder.expression + witness.subject.holder.name !==
        claim.subject.holder.expression + claim.subject.holder.name
      )
        return 0;
      const isRepeat = other.number.text === mention.number.text;
      if (!isRepeat) return other.passage === mention.passage ? weights.sameHolder : 0;
      // The same number again needs no evidence of its own.
      const isSame = witness.field === claim.field && other.unit === mention.unit && claim.fit !== 'differs';
      return isSame ? witness.weight + weights.repeat - claim.weight : 0;
    });
    const gain = Math.max(0, ...support);
    return gain === 0 ? claim : { ...claim, context: claim.context + gain, weight: claim.weight + gain };
  });
}
