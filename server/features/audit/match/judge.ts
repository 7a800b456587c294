/** From ranked claims to a verdict. In doubt there is none. */
import type { Pacer } from '../../../base/pacer.ts';
import { referrer } from '../sources/reach.ts';
import type { Mention } from '../text/mentions.ts';
import { isTooPlain, neighboursOf } from './eligible.ts';
import type { RankedClaim } from './lessons.ts';
import type { Matcher } from './matcher.ts';
import { displaces, isPointedAt } from './pointers.ts';
import { isLabelled, roleOf } from './repeats.ts';
import { thresholds, tieWeights, wordWeights } from './weights.ts';

export interface Judgement {
  readonly claim: RankedClaim;
  /** Whether it agrees so surely that it may be tied with nobody looking. */
  readonly confident: boolean;
}

export async function judge(matcher: Matcher, mention: Mention, pacer: Pacer): Promise<Judgement | undefined> {
  if (isTooPlain(mention)) return undefined;
  const ranked = await matcher.rank(mention, pacer);
  const agreeing = ranked.filter((claim) => claim.fit !== 'differs' && isPointedAt(mention, claim));
  const best = agreeing.find((claim) => !agreeing.some((other) => displaces(other, claim)));
  const differing = ranked.find(({ fit }) => fit === 'differs');
  if (differing && isConvicting(mention, differing, ranked) && !(await isTaken(matcher, mention, differing, pacer))) {
    return { claim: differing, confident: false };
  }
  if (!best || best.weight < thresholds.agrees) return undefined;
  // A chance agreement must not vouch for a number whose likelier source says otherwise.
  if (differing && differing.weight > best.weight + thresholds.rivalLead && !isSameField(best, differing))
    return undefined;
  return { claim: best, confident: isConfident(best, ranked) };
}

function isConfident(best: RankedClaim, ranked: readonly RankedClaim[]): boolean {
  const { fit, weight, context, subject, wording, meaning } = best;
  const rivals = ranked.filter((other) => !isSameField(best, other));
  const isShown = subject.tie !== 'described';
  const lead = weight - (rivals[0]?.weight ?? 0);
  const isOutspoken = rivals.some(
    (other) =>
      other.fit === 'exact' && other.subject.start === subject.start && other.wording > wording + wordWeights.stray,
  );
  return (
    (fit === 'exact' || weight > context) &&
    subject.tie !== 'page' &&
    subject.tie !== 'assumed' &&
    subject.weight >= thresholds.confidentSubject &&
    weight >= thresholds.confident + (subject.tie === 'block' || meaning ? 0 : thresholds.bare) &&
    lead >= (isShown ? thresholds.confidentLead : thresholds.describedLead) &&
    (meaning !== undefined || !isOutspoken)
  );
}

function isConvicting(mention: Mention, claim: RankedClaim, ranked: readonly RankedClaim[]): boolean {
  const { quantity } = mention.unit;
  const hasUnit =
    quantity !== undefined &&
    quantity === claim.field.quantity &&
    (claim.subject.weight > tieWeights.block || claim.weight >= thresholds.confident);
  const isMeant = claim.meaning !== undefined || claim.wording >= wordWeights.spokenOf || hasUnit;
  if (claim.subject.tie === 'assumed') return false;
  if (claim.subject.via === referrer && !claim.isKeyNamed && !claim.meaning) return false;
  const isBare = quantity === undefined && !isLabelled(mention) && !claim.isKeyNamed;
  if (
    claim.weight < thresholds.stale + (isBare ? thresholds.bare : 0) ||
    !isMeant ||
    !isPointedAt(mention, claim) ||
    claim.field.form === 'count'
  )
    return false;
  return ranked.every((other) => {
    if (other.fit !== 'differs' && !isPointedAt(mention, other)) return true;
    if (other.fit !== 'differs') return claim.weight - other.weight >= thresholds.staleLead && !isAlibi(other, claim);
    const saysTheSame = other.value === claim.value || isSameField(claim, other) || claim.meaning !== undefined;
    return saysTheSame || claim.weight - other.weight >= thresholds.rivalLead;
  });
}

/** An agreeing field that the words fit as well: the same mob's ranged damage, or the human's that it is compared to. */
function isAlibi(agreeing: RankedClaim, stale: RankedClaim): boolean {
  const { tie } = agreeing.subject;
  const isAtHand = agreeing.subject.isNamed || tie === stale.subject.tie;
  // What a mob summons has a speed of its own, which says nothing of the mob's.
  const isNamesake =
    agreeing.subject.holder.name === stale.subject.holder.name && agreeing.subject.via !== stale.subject.via;
  if (stale.meaning && isNamesake && !agreeing.meaning && stale.field.form !== 'entry') return false;
  const fitsWords =
    agreeing.wording >= Math.max(wordWeights.spokenOf, stale.wording - 1) && agreeing.field.key === stale.field.key;
  return agreeing.fit === 'exact' && isAtHand && fitsWords;
}

/** Whether a number nearby has the better claim on the field. */
async function isTaken(matcher: Matcher, mention: Mention, claim: RankedClaim, pacer: Pacer): Promise<boolean> {
  for (const neighbour of neighboursOf(matcher.snapshot, mention)) {
    if (neighbour.passage !== mention.passage && isLabelled(mention)) continue;
    const rival = (await matcher.rank(neighbour, pacer)).find(({ field }) => field === claim.field);
    const least =
      rival?.fit === 'exact' && !isLabelled(mention) ? Math.min(claim.weight, thresholds.agrees) : claim.weight;
    if (rival && rival.weight > least && neighbour.number.text !== mention.number.text) return true;
  }
  return false;
}

/** The same field of a sibling, or a collection's only entry and its total, is no rival. */
export function isSameField(a: RankedClaim, b: RankedClaim): boolean {
  if (roleOf(a, 'field') === roleOf(b, 'field')) return true;
  const isTotal = a.field.form === 'total' || b.field.form === 'total';
  return isTotal && a.value === b.value && roleOf(a, 'family') === roleOf(b, 'family');
}
