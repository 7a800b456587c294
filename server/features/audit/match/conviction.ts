/** Whether the evidence is enough to call a number stale, and to say against which field. */
import type { Pacer } from '../../../base/pacer.ts';
import { referrer } from '../sources/reach.ts';
import type { Mention } from '../text/mentions.ts';
import { neighboursOf } from './eligible.ts';
import { ratioOf } from './fit.ts';
import type { RankedClaim } from './lessons.ts';
import type { Matcher } from './matcher.ts';
import { isOutworded, isSameField } from './pointers.ts';
import { isLabelled, isStat } from './repeats.ts';
import { thresholds, tieWeights, wordWeights } from './weights.ts';

/** The claims that something points at, the likeliest first. */
interface Pointed {
  readonly agreeing: readonly RankedClaim[];
  readonly differing: readonly RankedClaim[];
}

/** A label that follows one field in this share of its blocks has no second meaning. */
const nearlyAll = 0.9;

export async function convicts(
  matcher: Matcher,
  mention: Mention,
  suspect: RankedClaim,
  { agreeing, differing }: Pointed,
  pacer: Pacer,
): Promise<boolean> {
  if (!mayConvict(mention, suspect)) return false;
  const own: RankedClaim[] = [];
  for (const claim of agreeing)
    if (!(await belongsToNeighbour(matcher, mention, claim, suspect, pacer))) own.push(claim);
  return leads(suspect, own, differing) && !(await isTaken(matcher, mention, suspect, pacer));
}

/** A number that disagrees gives no evidence of its own, so the text alone must say which field it means. */
function mayConvict(mention: Mention, claim: RankedClaim): boolean {
  const { subject, field, conversion, meaning, isKeyNamed, wording, weight } = claim;
  const { quantity } = mention.unit;
  if (subject.tie === 'assumed') return isNamedState(claim) && weight >= thresholds.attested;
  if (field.form === 'count') return false;
  if (isLabelled(mention) && isAttested(claim)) return weight >= thresholds.attested;
  if (meaning && meaning.weight >= thresholds.learnt && isLabelled(mention))
    return weight >= (meaning.weight >= thresholds.wellLearnt ? thresholds.plainlyStale : thresholds.stale);
  const isProse = !isLabelled(mention);
  const isFarFetched =
    conversion.baseline !== undefined ||
    (subject.via === referrer && !isKeyNamed) ||
    (subject.tie === 'named' &&
      subject.start?.kind !== 'entity' &&
      subject.hops === 0 &&
      (quantity ?? 'share') === 'share' &&
      mention.direction === 0) ||
    (isProse && quantity === undefined && subject.hops > 0 && subject.via !== referrer);
  const isPlainSubject = subject.weight > tieWeights.block || weight >= thresholds.confident;
  const isMeant =
    wording >= wordWeights.spokenOf || (quantity !== undefined && quantity === field.quantity && isPlainSubject);
  const isBare = isProse && quantity === undefined && !isKeyNamed;
  const isNamedStat =
    isStat(mention) && subject.tie === 'block' && subject.hops === 0 && wording >= wordWeights.spokenOf;
  const isDescribed = quantity !== undefined && quantity === field.quantity && wording >= wordWeights.described;
  const least =
    isSpeltOut(claim) || isNamedStat || isDescribed
      ? thresholds.plainlyStale
      : thresholds.stale + (isBare ? thresholds.bare : 0);
  return !isFarFetched && isMeant && weight >= least;
}

/** Repeats and words point at the field, each by itself. */
function isAttested({ meaning, wording }: RankedClaim): boolean {
  return meaning?.isSettled === true && wording >= wordWeights.fitting;
}

/** "Patients die at 200" names a state of the default mob. Its other entries, such as `Heat`, are everything's words. */
function isNamedState({ subject, field, isKeyNamed }: RankedClaim): boolean {
  return subject.tie === 'assumed' && isKeyNamed && field.path.includes('.KeyOf(');
}

/** The number stands under the embed, and the text names the entry. */
function isSpeltOut({ subject, isKeyNamed }: RankedClaim): boolean {
  return subject.tie === 'block' && subject.hops <= 1 && isKeyNamed;
}

/** An agreement that says nothing against the suspect: no word points at it, or it is another embed's like field. */
function isChance(other: RankedClaim, suspect: RankedClaim): boolean {
  const isUnworded = other.wording < wordWeights.stray;
  if (isAttested(suspect) && isUnworded && (other.meaning?.weight ?? 0) < thresholds.learnt) return true;
  if (other.meaning) return false;
  if (isUnworded && isNamedState(suspect)) return true;
  if (isUnworded && other.subject.hops > 1 && suspect.wording >= wordWeights.described) return true;
  if (suspect.subject.tie !== 'block') return false;
  const isElsewhere = other.subject.tie !== 'block' && !other.subject.isNamed;
  return (
    (isElsewhere && other.field.key === suspect.field.key && other.field.name.join() === suspect.field.name.join()) ||
    (isSpeltOut(suspect) && isUnworded)
  );
}

function leads(suspect: RankedClaim, agreeing: readonly RankedClaim[], differing: readonly RankedClaim[]): boolean {
  const isBehind = (other: RankedClaim, by: number): boolean => suspect.weight - other.weight >= by;
  // What the mob and its meat both have, such as damage from hitting a wall, is not what it fires.
  const isUbiquitous = ({ subject: { hops, holder } }: RankedClaim): boolean =>
    hops > 0 && agreeing.some(({ subject }) => subject.hops === 0 && subject.holder.name === holder.name);
  const isNoRival = (other: RankedClaim): boolean =>
    other.value === suspect.value || isSameField(suspect, other) || other.conversion.baseline !== undefined;
  // A factor near a half fits "45%" and "55%" alike, and only repeats can say which the page should have.
  const isMirror = (other: RankedClaim): boolean =>
    other.field === suspect.field &&
    other.value !== suspect.value &&
    !other.conversion.baseline &&
    ratioOf(other.value, suspect.value) < 2;
  if (!suspect.meaning && differing.some(isMirror)) return false;
  return (
    agreeing.every(
      (other) =>
        isChance(other, suspect) ||
        isOutworded(other, suspect) ||
        (isBehind(other, thresholds.staleLead) && (isUbiquitous(other) || !isAlibi(other, suspect))),
    ) && differing.every((other) => suspect.meaning || isNoRival(other) || isBehind(other, thresholds.rivalLead))
  );
}

/** An agreeing field that the words fit as well: the same mob's ranged damage, or the human's that it is compared to. */
function isAlibi(agreeing: RankedClaim, suspect: RankedClaim): boolean {
  const { subject, field, fit, wording } = agreeing;
  const isAtHand = subject.isNamed || subject.tie === suspect.subject.tie;
  const fitsWords = wording >= Math.max(wordWeights.spokenOf, suspect.wording - 1) && field.key === suspect.field.key;
  if (fit !== 'exact' || !isAtHand || !fitsWords) return false;
  if (!suspect.meaning || (agreeing.meaning?.weight ?? 0) >= suspect.meaning.weight / 2 || subject.isNamed) return true;
  if (suspect.meaning.isSettled && suspect.meaning.agreeing >= suspect.meaning.blocks * nearlyAll) return false;
  // Against a label that is known, only the like entry of something that the mob carries or fires will do.
  const isLikeEntry =
    field.form === 'entry' && !field.path.includes('.KeyOf(') && field.name.join() === suspect.field.name.join();
  return isLikeEntry && subject.hops > 0 && agreeing.weight >= thresholds.agrees;
}

/**
 * Two columns of a table often hold the same numbers, so that either field agrees with either. Where this column follows
 * the suspect more often, and another stands for the agreeing field, the agreement is that one's.
 */
async function belongsToNeighbour(
  matcher: Matcher,
  mention: Mention,
  agreeing: RankedClaim,
  suspect: RankedClaim,
  pacer: Pacer,
): Promise<boolean> {
  if (!suspect.meaning?.isSettled || !agreeing.meaning || agreeing.meaning.agreeing >= suspect.meaning.agreeing)
    return false;
  for (const other of neighboursOf(matcher.snapshot, mention)) {
    if (other.label === mention.label && other.qualifier === mention.qualifier) continue;
    const [likeliest] = await matcher.rank(other, pacer);
    const isSame = likeliest?.field === agreeing.field && likeliest.subject.start === agreeing.subject.start;
    if (isSame && likeliest.meaning) return true;
  }
  return false;
}

/** Whether a number nearby has the better claim on the field. */
async function isTaken(matcher: Matcher, mention: Mention, claim: RankedClaim, pacer: Pacer): Promise<boolean> {
  const isProse = !isLabelled(mention);
  for (const neighbour of neighboursOf(matcher.snapshot, mention)) {
    if (neighbour.number.text === mention.number.text || (neighbour.passage !== mention.passage && !isProse)) continue;
    const ranked = await matcher.rank(neighbour, pacer);
    const rival = ranked.find(({ field }) => field === claim.field);
    // A stat, or a number that names its entry, takes no field but its likeliest.
    const lag = (ranked[0]?.weight ?? 0) - (rival?.weight ?? 0);
    const isPlain = !isProse || (ranked[0]?.isKeyNamed && ranked[0].fit === 'exact' && !rival?.isKeyNamed);
    if (isPlain && lag > (rival?.fit === 'differs' ? 0 : thresholds.plainLead)) continue;
    const least = rival?.fit === 'exact' && isProse ? Math.min(claim.weight, thresholds.agrees) : claim.weight;
    if (rival && rival.weight > least) return true;
  }
  return false;
}
