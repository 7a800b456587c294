/** Numbers that stand together tend to come from one place: "21% oxygen and 79% nitrogen" vouch for each other. */
import type { Mention } from '../text/mentions.ts';
import type { Claim } from './claims.ts';
import { raised } from './lessons.ts';
import { isPointedAt } from './pointers.ts';
import type { Analysis } from './repeats.ts';
import { supportWeights as weights } from './weights.ts';

export function withSupport<Some extends Claim>(
  claims: readonly Some[],
  mention: Mention,
  neighbours: readonly Analysis[],
): Some[] {
  const witnesses = neighbours.flatMap(({ maker: { mention: other }, claims: theirs }) => {
    const agreeing = theirs.filter((claim) => claim.fit !== 'differs' && isPointedAt(other, claim));
    const least = Math.max(weights.weakestWitness, (agreeing[0]?.weight ?? 0) - weights.witnessLag);
    return agreeing.filter(({ weight }) => weight >= least).map((witness) => ({ witness, other }));
  });
  return claims.map((claim) => {
    const { holder } = claim.subject;
    const gains = witnesses.map(({ witness, other }) => {
      const theirs = witness.subject.holder;
      if (theirs.expression !== holder.expression || theirs.name !== holder.name) return 0;
      const isConverted = witness.field === claim.field && other.unit !== mention.unit && claim.fit !== 'differs';
      // "293.15 K (20 °C)" says one thing twice.
      if (isConverted && other.sentence === mention.sentence) return witness.weight + weights.repeat - claim.weight;
      // The entries of one list are all put the same way, as "30% less" or as "70%".
      const isFellow =
        witness.field !== claim.field &&
        witness.field.family === claim.field.family &&
        witness.field.key !== undefined &&
        claim.isKeyNamed &&
        other.sentence === mention.sentence;
      if (isFellow && other.direction === mention.direction)
        return witness.conversion.name === claim.conversion.name ? weights.sameHolder : 0;
      if (other.number.text !== mention.number.text) return other.passage === mention.passage ? weights.sameHolder : 0;
      // The same number again needs no evidence of its own, unless its words name another entry.
      const isSame = witness.field === claim.field && other.unit === mention.unit && !claim.field.isOneOfMany;
      return isSame && claim.fit !== 'differs' && other.label === mention.label && other.sentence !== mention.sentence
        ? witness.weight + weights.repeat - claim.weight
        : 0;
    });
    const isEchoed =
      claim.fit !== 'differs' &&
      witnesses.some(
        ({ witness, other }) =>
          witness.field === claim.field && other.sentence === mention.sentence && other.unit !== mention.unit,
      );
    return { ...raised(claim, Math.max(0, ...gains)), isEchoed };
  });
}
