/** From ranked claims to a verdict. In doubt there is none. */
import type { Pacer } from '../../../base/pacer.ts';
import type { Mention } from '../text/mentions.ts';
import type { Claim } from './claims.ts';
import { nearestAmount, rarity } from './fit.ts';
import type { Matcher, RankedClaim } from './matcher.ts';
import { isLabelled, roleOf } from './repeats.ts';
import { agreementWeights, thresholds, tieWeights } from './weights.ts';

export interface Judgement {
  readonly claim: RankedClaim;
  /** Whether it agrees so surely that it may be tied with nobody looking. */
  readonly confident: boolean;
}

/** What a field's words weigh when one of them is somewhere near, and when the text speaks of it. */
const strayWord = 0.5;
const spokenOf = 2;

export async function judge(matcher: Matcher, mention: Mention, pacer: Pacer): Promise<Judgement | undefined> {
  if (mention.isHypothetical) return undefined;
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
  const rival = ranked.find((other) => other !== best && !isSameField(best, other));
  const lead = best.weight - (rival?.weight ?? 0);
  const isClose =
    best.subject.weight >= thresholds.confidentSubject && (best.fit === 'exact' || best.weight > best.context);
  return { claim: best, confident: isClose && best.weight >= thresholds.confident && lead >= thresholds.confidentLead };
}

/** A prototype holds hundreds of numbers, so that the page shows it says little about any one of them. */
export function isPointedAt({ unit, number }: Mention, claim: RankedClaim): boolean {
  const { subject, field, conversion, wording, wordsMet, meaning, fit, value } = claim;
  const isRare = (least: number): boolean => fit !== 'differs' && rarity(nearestAmount(number, value)) >= least;
  const hasUnit =
    unit.quantity !== undefined && unit.quantity === (field.quantity === 'factor' ? 'share' : field.quantity);
  if (meaning || isRare(agreementWeights.threeDigits)) return true;
  // One word in common is often chance.
  if (subject.tie === 'described') return wordsMet + Number(hasUnit) >= 2;
  const isOwnAndRare =
    subject.hops === 0 &&
    (isRare(agreementWeights.twoDigits) || (unit.quantity === undefined && isRare(agreementWeights.oneDigit)));
  return wording >= strayWord || hasUnit || conversion.isRelative === true || isOwnAndRare;
}

/** "A solar panel makes 20 kW" is about the panel, whatever is embedded above it. */
export function displaces(named: Claim, shown: Claim): boolean {
  const isSameRole = named.field.family === shown.field.family && named.field.key === shown.field.key;
  return (
    named.subject.isNamed === true &&
    !shown.subject.isNamed &&
    isSameRole &&
    named.subject.holder.name === shown.subject.holder.name
  );
}

function isConvicting(mention: Mention, claim: RankedClaim, ranked: readonly RankedClaim[]): boolean {
  const { quantity } = mention.unit;
  const hasUnit =
    quantity !== undefined && quantity === claim.field.quantity && claim.subject.weight > tieWeights.block;
  const isMeant = claim.meaning !== undefined || claim.wording >= spokenOf || hasUnit;
  const isBare = quantity === undefined && !isLabelled(mention) && !claim.isKeyNamed;
  if (
    claim.weight < thresholds.stale + (isBare ? thresholds.bare : 0) ||
    !isMeant ||
    !isPointedAt(mention, claim) ||
    claim.field.form === 'count'
  )
    return false;
  return ranked.every((other) => {
    if (other.fit !== 'differs') return claim.weight - other.weight >= thresholds.staleLead && !isAlibi(other, claim);
    const saysTheSame = other.value === claim.value || isSameField(claim, other) || claim.meaning !== undefined;
    return saysTheSame || claim.weight - other.weight >= thresholds.rivalLead;
  });
}

/** An agreeing field that the words fit as well: the same mob's ranged damage, or the human's that it is compared to. */
function isAlibi(agreeing: RankedClaim, stale: RankedClaim): boolean {
  const { tie } = agreeing.subject;
  const isAtHand = agreeing.subject.isNamed === true || tie === stale.subject.tie;
  const fitsWords = agreeing.wording >= Math.max(spokenOf, stale.wording - 1) && agreeing.field.key === stale.field.key;
  return agreeing.fit === 'exact' && isAtHand && fitsWords;
}

/** Whether another number of the sentence has the better claim on the field. */
async function isTaken(matcher: Matcher, mention: Mention, claim: RankedClaim, pacer: Pacer): Promise<boolean> {
  const neighbours = mention.page.mentions.filter(
    (other) => other !== mention && other.passage === mention.passage && !other.isName && !other.isSpelt,
  );
  for (const neighbour of neighbours.slice(0, 20)) {
    const rival = (await matcher.rank(neighbour, pacer)).find(({ field }) => field === claim.field);
    if (rival && rival.weight > claim.weight && neighbour.number.text !== mention.number.text) return true;
  }
  return false;
}

/** The same field of a sibling, or a collection's only entry and its total, is no rival. */
export function isSameField(a: RankedClaim, b: RankedClaim): boolean {
  if (roleOf(a, 'field') === roleOf(b, 'field')) return true;
  const isTotal = a.field.form === 'total' || b.field.form === 'total';
  return isTotal && a.value === b.value && roleOf(a, 'family') === roleOf(b, 'family');
}
