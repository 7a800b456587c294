/** From ranked claims to a verdict. In doubt there is none. */
import type { Pacer } from '../../../base/pacer.ts';
import { referrer } from '../sources/reach.ts';
import type { Mention } from '../text/mentions.ts';
import { convicts } from './conviction.ts';
import { isTooPlain } from './eligible.ts';
import type { RankedClaim } from './lessons.ts';
import type { Matcher } from './matcher.ts';
import { displaces, isOutworded, isPointedAt, isSameField } from './pointers.ts';
import { isLabelled, roleOf } from './repeats.ts';
import { thresholds, wordWeights } from './weights.ts';

export interface Judgement {
  readonly claim: RankedClaim;
  /** Whether it agrees so surely that it may be tied with nobody looking. */
  readonly confident: boolean;
}

const mostTwins = 5;

export async function judge(matcher: Matcher, mention: Mention, pacer: Pacer): Promise<Judgement | undefined> {
  if (isTooPlain(mention)) return undefined;
  const ranked = await matcher.rank(mention, pacer);
  const agreeing = ranked.filter((claim) => claim.fit !== 'differs' && isPointedAt(mention, claim));
  const differing = ranked.filter((claim) => claim.fit === 'differs' && isPointedAt(mention, claim));
  const [suspect] = differing;
  if (suspect && (await convicts(matcher, mention, suspect, { agreeing, differing }, pacer)))
    return { claim: suspect, confident: false };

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
  // A factor of a half is 50% and 50% less. A dish often holds as much water as its recipe takes.
  const hasTwin = rivals.some(
    (other) =>
      other.fit === 'exact' &&
      (other.field === best.field ||
        (other.subject.via === referrer && other.isKeyNamed && other.subject.holder !== subject.holder)),
  );
  const isRemote = subject.hops > (mention.unit.quantity === 'share' ? 0 : 1) && !isLabelled(mention);
  const isLoose = subject.tie === 'page' || subject.tie === 'assumed' || subject.weight < thresholds.confidentSubject;
  return (
    (fit === 'exact' || weight > context) &&
    !isLoose &&
    !isEntryOpen &&
    (!hasTwin || meaning !== undefined) &&
    !rivals.some((other) => isOutworded(best, other)) &&
    (subject.via !== referrer || isKeyNamed) &&
    (!isRemote || isKeyNamed || weight - context >= thresholds.confidentRemote) &&
    weight >= thresholds.confident + (subject.tie === 'block' || meaning ? 0 : thresholds.bare) &&
    lead >= (subject.tie === 'described' ? thresholds.describedLead : thresholds.confidentLead) &&
    (meaning !== undefined || !isOutspoken)
  );
}
