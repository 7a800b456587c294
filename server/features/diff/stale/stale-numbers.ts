/**
 * Finds the typed numbers that a change has made wrong. The matcher's probabilities decide, as they do in `audit`, and
 * nothing depends on the size of the change.
 *
 * A number that the change kept is matched in the old data, where it still equalled its source and is easiest to trace.
 * Each likely source is then evaluated in the new data, and the number is stale with the total probability of those
 * that no longer give it. A number that the change typed has no past, so it is matched in the new data. So is one whose
 * source is gone, since a refactoring moves many values and alters none.
 *
 * Say that "It makes 20 kW" was a dynamo's output with probability 0.9, and its fuel's energy with 0.05. If the output
 * becomes 30 kW, the number is reported. If only the energy changes, it is not.
 */
import { Pacer } from '../../../base/pacer.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { mayHaveSource } from '../../audit/match/eligible.ts';
import { faintestSource } from '../../audit/match/equal-sources.ts';
import { matcherOf } from '../../audit/match/matcher.ts';
import { cutoffs, decide, merged } from '../../audit/match/verdict.ts';
import { evaluatedNumber, sourceOf } from '../../audit/number-source.ts';
import { type Candidate, expressionOf } from '../../audit/sources/candidates.ts';
import type { Field } from '../../audit/sources/fields.ts';
import { fitOf } from '../../audit/sources/fit.ts';
import type { Mention } from '../../audit/text/mentions.ts';
import { settledNumber } from '../../audit/tied-numbers.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { describeStale, type Finding, leastReported, type StaleNumber } from './numbers/describe-stale.ts';
import { mayShowOneOf } from './numbers/may-show.ts';
import { type KeptNumber, type NewNumber, numbersInEdits, untouchedNumbers } from './numbers/paired-numbers.ts';
import { isStillMeant, isUnset, sourceIn, stillHolds } from './numbers/source-today.ts';
import type { PagePair } from './stale-text.ts';

export type { StaleNumber };

/**
 * The likeliest first.
 * @param altered From `alteredFields`.
 */
export async function staleNumbers(
  comparison: Comparison,
  pages: readonly PagePair[],
  altered: readonly Field[] | undefined,
  pacer = new Pacer(),
): Promise<StaleNumber[]> {
  const { before } = comparison;
  const { kept, typed } = numbersInEdits(comparison, pages);
  const suspects = [...kept, ...(await pacer.run(untouchedNumbers(comparison, pages, altered)))].filter(
    ({ old, hasOtherEmbeds }) =>
      (hasOtherEmbeds || !altered || mayShowOneOf(old, altered)) && mayHaveSource(before, old),
  );
  const findings: (Finding | undefined)[] = [];
  for (const number of suspects) findings.push(await pacer.run(judgeKept(comparison, number)));
  for (const number of typed) findings.push(await pacer.run(judgeTyped(comparison, number)));
  return findings
    .flatMap((finding) => (finding ? describeStale(comparison, finding) : []))
    .sort((a, b) => b.probability - a.probability);
}

/** Settled numbers are skipped: `check` watches a fact, and a ruled-out number has no source. */
function isOpen(snapshot: Snapshot, mention: Mention): boolean {
  return mayHaveSource(snapshot, mention) && !settledNumber(snapshot, mention);
}

function* judgeKept(comparison: Comparison, kept: KeptNumber): Steps<Finding | undefined> {
  const { before, after } = comparison;
  const mention = kept.now();
  if (!mention || !isOpen(after, mention)) return undefined;
  const [changed, gone]: [Finding[], Finding[]] = [[], []];
  const ranked = yield* matcherOf(before).rank(kept.old);
  const named = ranked.flatMap(({ candidate }) => (candidate?.subject.links.includes('named') ? candidate : []));
  for (const guess of ranked) {
    const { candidate, probability } = guess;
    if (!candidate || candidate.fit === 'differs' || probability < faintestSource) continue;
    // Under a dynamo, "A solar panel makes 20 kW" is still true while the panel does, whatever the dynamo now makes.
    const rivals = named.includes(candidate) ? [] : named.filter(({ role }) => role === candidate.role);
    if (rivals.some((rival) => holdsToday(after, mention, rival))) continue;
    const isMeant = yield* isStillMeant(after, kept.old, mention, candidate);
    const today = isMeant ? sourceIn(after, mention, candidate) : undefined;
    if (today && stillHolds(mention, candidate, today)) continue;
    const evidence = sourceOf(before, kept.old, guess)?.evidence ?? '';
    const finding = { mention, change: 'value', probability, evidence, old: candidate, today } as const;
    if (today) changed.push(finding);
    else gone.push({ ...finding, change: isMeant && isUnset(comparison, candidate) ? 'value' : 'source' });
  }
  // A number in words, such as "three", could count almost anything, so its source must be sure.
  const least = mention.isSpelt && !mention.unit.quantity ? cutoffs.sure : leastReported;
  const [stale, orphan] = [changed, gone].map((findings) => pooled(findings, least));
  if (stale || !orphan) return stale;
  const verdict = yield* judgeToday(after, mention, 'source', orphan);
  if (typeof verdict === 'object') return verdict;
  return verdict === 'unknown' && orphan.change === 'value' ? orphan : undefined;
}

function holdsToday(after: Snapshot, mention: Mention, old: Candidate): boolean {
  const today = old.fit === 'differs' ? undefined : sourceIn(after, mention, old);
  return today !== undefined && stillHolds(mention, old, today);
}

function* judgeTyped({ before, after }: Comparison, { now, replaced }: NewNumber): Steps<Finding | undefined> {
  const verdict = isOpen(after, now) && (yield* judgeToday(after, now, 'typed'));
  if (typeof verdict !== 'object') return undefined;
  // If neither the old number nor its correction equals this source, the writer most likely follows another.
  const oldValue = replaced && verdict.today && evaluatedNumber(before, expressionOf(verdict.today));
  return replaced && oldValue !== undefined && fitOf(replaced.number, oldValue) === 'differs' ? undefined : verdict;
}

/** The likeliest, with the probability of them all. Undefined if that is too low. */
function pooled(findings: readonly Finding[], least: number): Finding | undefined {
  const probability = findings.reduce((sum, each) => sum + each.probability, 0);
  const [first] = findings;
  return first && probability >= least
    ? { ...first, probability, isSure: first.probability >= cutoffs.sure }
    : undefined;
}

/**
 * Audits a number in the new data. If its likeliest source is the same field as its `former` one, in a prototype that
 * the text now leads to in the same way, that has taken the other's place and is as likely as the other was.
 */
function* judgeToday(
  after: Snapshot,
  mention: Mention,
  change: Finding['change'],
  former?: Finding,
): Steps<Finding | 'agrees' | 'unknown'> {
  const ranked = mention.isSpelt ? [] : yield* matcherOf(after).rank(mention);
  const best = merged(ranked).find(({ candidate }) => candidate);
  const source = best && sourceOf(after, mention, best);
  if (!best?.candidate || !source) return 'unknown';
  const inherited = former?.old && playsSamePart(former.old, best.candidate) ? former.probability : 0;
  const probability = Math.max(best.probability, inherited);
  if (source.agrees) return probability >= cutoffs.agrees ? 'agrees' : 'unknown';
  if (probability < leastReported) return 'unknown';
  const today = { ...best.candidate, value: source.value };
  return { mention, change, probability, isSure: decide(ranked, mention)?.isSure, evidence: source.evidence, today };
}

function playsSamePart(one: Candidate, other: Candidate): boolean {
  return (
    one.role === other.role && one.subject.links[0] === other.subject.links[0] && one.subject.via === other.subject.via
  );
}
