/** From ranked claims to a verdict. In doubt there is none. */
import type { Pacer } from '../../../base/pacer.ts';
import { referrer } from '../sources/reach.ts';
import type { Mention } from '../text/mentions.ts';
import { isTooPlain, neighboursOf } from './eligible.ts';
import type { RankedClaim } from './lessons.ts';
import type { Matcher } from './matcher.ts';
import { displaces, isPointedAt } from './pointers.ts';
import { isBetterWorded, isLabelled, isStat, roleOf } from './repeats.ts';
import { thresholds, tieWeights, wordWeights } from './weights.ts';

export interface Judgement {
  readonly claim: RankedClaim;
  /** Whether it agrees so surely that it may be tied with nobody looking. */
  readonly confident: boolean;
}

const mostTwins = 5;
/** A label that follows one field in this share of its blocks has no second meaning. */
const nearlyAll = 0.9;

export async function judge(matcher: Matcher, mention: Mention, pacer: Pacer): Promise<Judgement | undefined> {
  if (isTooPlain(mention)) return undefined;
  const ranked = await matcher.rank(mention, pacer);
  const agreeing = ranked.filter((claim) => claim.fit !== 'differs' && isPointedAt(mention, claim));
  const differing = ranked.filter((claim) => claim.fit === 'differs' && isPointedAt(mention, claim));
  const [suspect] = differing;
  if (suspect && mayConvict(mention, suspect)) {
    const alibis: RankedClaim[] = [];
    for (const claim of agreeing)
      if (!(await isNeighbours(matcher, mention, claim, suspect, pacer))) alibis.push(claim);
    if (leads(suspect, alibis, differing) && !(await isTaken(matcher, mention, suspect, pacer)))
      return { claim: suspect, confident: false };
  }

  const best = agreeing.find((claim) => !agreeing.some((other) => displaces(other, claim)));
  if (!best || best.weight < thresholds.agrees) return undefined;
  if (best.weight < thresholds.agreesUnspoken && !(await isSpokenOfOnPage(matcher, mention, best, pacer)))
    return undefined;
  // A chance agreement must not vouch for a number whose likelier source says otherwise.
  if (suspect && suspect.weight > best.weight + thresholds.rivalLead && !isSameField(best, suspect)) return undefined;
  if (suspect && !best.field.isSet && isOutworded(best, suspect)) return undefined;
  return { claim: best, confident: isConfident(mention, best, ranked) };
}

/** Whether words or repeats point at the field, at this number or where the page gives the same one again. */
async function isSpokenOfOnPage(
  matcher: Matcher,
  mention: Mention,
  claim: RankedClaim,
  pacer: Pacer,
): Promise<boolean> {
  const isSpoken = ({ wording, meaning }: RankedClaim): boolean =>
    wording >= wordWeights.fitting || (meaning?.weight ?? 0) >= thresholds.learnt;
  if (isSpoken(claim)) return true;
  const twins = mention.page.mentions.filter((other) => other !== mention && other.number.text === mention.number.text);
  for (const twin of twins.slice(0, mostTwins)) {
    const [likeliest] = await matcher.rank(twin, pacer);
    if (likeliest?.field === claim.field && isSpoken(likeliest)) return true;
  }
  return false;
}

function isConfident(mention: Mention, best: RankedClaim, ranked: readonly RankedClaim[]): boolean {
  const { fit, weight, context, subject, wording, meaning, isKeyNamed } = best;
  const rivals = ranked.filter((other) => !isSameField(best, other));
  const lead = weight - (rivals[0]?.weight ?? 0);
  const isOutspoken = rivals.some(
    (other) =>
      other.fit === 'exact' && other.subject.start === subject.start && other.wording > wording + wordWeights.stray,
  );
  const isEntryOpen =
    best.field.isOneOfMany === true &&
    !isKeyNamed &&
    rivals.some(
      (other) =>
        other.fit === 'exact' && other.field.key !== undefined && roleOf(other, 'family') === roleOf(best, 'family'),
    );
  const isRemote = subject.hops > 1 && !isLabelled(mention);
  const isLoose = subject.tie === 'page' || subject.tie === 'assumed' || subject.weight < thresholds.confidentSubject;
  return (
    (fit === 'exact' || weight > context) &&
    !isLoose &&
    !isEntryOpen &&
    !rivals.some((other) => isOutworded(best, other)) &&
    (subject.via !== referrer || isKeyNamed) &&
    (!isRemote || isKeyNamed || weight - context >= thresholds.confidentRemote) &&
    weight >= thresholds.confident + (subject.tie === 'block' || meaning ? 0 : thresholds.bare) &&
    lead >= (subject.tie === 'described' ? thresholds.describedLead : thresholds.confidentLead) &&
    (meaning !== undefined || !isOutspoken)
  );
}

/** A number that disagrees gives no evidence of its own, so the text alone must say which field it means. */
function mayConvict(mention: Mention, claim: RankedClaim): boolean {
  const { subject, field, conversion, meaning, isKeyNamed, wording, weight } = claim;
  const { quantity } = mention.unit;
  if (subject.tie === 'assumed' || field.form === 'count') return false;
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

/** The number stands under the embed, and the text names the entry. */
function isSpeltOut({ subject, isKeyNamed }: RankedClaim): boolean {
  return subject.tie === 'block' && subject.hops <= 1 && isKeyNamed;
}

/** An agreement that says nothing against the suspect: no word points at it, or it is another embed's like field. */
function isChance(other: RankedClaim, suspect: RankedClaim): boolean {
  const isUnworded = other.wording < wordWeights.stray;
  if (isAttested(suspect) && isUnworded && (other.meaning?.weight ?? 0) < thresholds.learnt) return true;
  if (other.meaning) return false;
  if (isUnworded && other.subject.hops > 1 && suspect.wording >= wordWeights.described) return true;
  if (suspect.subject.tie !== 'block') return false;
  const isElsewhere = other.subject.tie !== 'block' && !other.subject.isNamed;
  return (
    (isElsewhere && other.field.key === suspect.field.key && other.field.name.join() === suspect.field.name.join()) ||
    (isSpeltOut(suspect) && isUnworded)
  );
}

/** No repeats vouch for it, and the text names a sibling field. */
function isOutworded(claim: RankedClaim, by: RankedClaim): boolean {
  return !claim.meaning && isBetterWorded(by, claim);
}

function leads(suspect: RankedClaim, agreeing: readonly RankedClaim[], differing: readonly RankedClaim[]): boolean {
  const isBehind = (other: RankedClaim, by: number): boolean => suspect.weight - other.weight >= by;
  // What the mob and its meat both have, such as damage from hitting a wall, is not what it fires.
  const isUbiquitous = ({ subject: { hops, holder } }: RankedClaim): boolean =>
    hops > 0 && agreeing.some(({ subject }) => subject.hops === 0 && subject.holder.name === holder.name);
  const isNoRival = (other: RankedClaim): boolean =>
    other.value === suspect.value || isSameField(suspect, other) || other.conversion.baseline !== undefined;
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
async function isNeighbours(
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
    // A stat that has a likelier field of its own takes no other.
    const lag = (ranked[0]?.weight ?? 0) - (rival?.weight ?? 0);
    if (!isProse && lag > (rival?.fit === 'differs' ? 0 : thresholds.plainLead)) continue;
    const least = rival?.fit === 'exact' && isProse ? Math.min(claim.weight, thresholds.agrees) : claim.weight;
    if (rival && rival.weight > least) return true;
  }
  return false;
}

/** The same field of a sibling, or a collection's only entry and its total, is no rival. */
function isSameField(a: RankedClaim, b: RankedClaim): boolean {
  if (roleOf(a, 'field') === roleOf(b, 'field')) return true;
  const isTotal = a.field.form === 'total' || b.field.form === 'total';
  return isTotal && a.value === b.value && roleOf(a, 'family') === roleOf(b, 'family');
}
