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
import { matcherOf } from '../../audit/match/matcher.ts';
import { cutoffs, decide } from '../../audit/match/verdict.ts';
import { sourceOf } from '../../audit/number-source.ts';
import type { Mention } from '../../audit/text/mentions.ts';
import { settledNumber } from '../../audit/tied-numbers.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { describeStale, type Finding, type StaleNumber } from './numbers/describe-stale.ts';
import { alteredFields, mayShowOneOf } from './numbers/may-show.ts';
import { type KeptNumber, numbersInEdits, untouchedNumbers } from './numbers/paired-numbers.ts';
import { isStillMeant, isUnset, sourceIn, stillHolds } from './numbers/source-today.ts';
import type { PagePair } from './stale-text.ts';

export type { StaleNumber };

/** A source that is less likely than this is not worth evaluating. */
const faintest = 0.01;

/** The likeliest first. */
export async function staleNumbers(
  comparison: Comparison,
  pages: readonly PagePair[],
  pacer = new Pacer(),
): Promise<StaleNumber[]> {
  const { before, after } = comparison;
  const { kept, typed } = numbersInEdits(comparison, pages);
  const altered = await pacer.run(alteredFields(comparison));
  const suspects = [...kept, ...(altered?.length === 0 ? [] : untouchedNumbers(comparison, pages))].filter(
    ({ old, hasOtherEmbeds }) =>
      (hasOtherEmbeds || !altered || mayShowOneOf(old, altered)) && mayHaveSource(before, old),
  );
  const findings: (Finding | undefined)[] = [];
  for (const number of suspects) findings.push(await pacer.run(judgeKept(comparison, number)));
  for (const mention of typed) {
    const verdict = isOpen(after, mention) && (await pacer.run(judgeToday(after, mention, 'typed')));
    if (typeof verdict === 'object') findings.push(verdict);
  }
  return findings
    .flatMap((finding) => (finding ? describeStale(comparison, finding) : []))
    .sort((a, b) => b.probability - a.probability);
}

/** `check` keeps a fact true, and a writer has answered for a number that is ruled out. */
function isOpen(snapshot: Snapshot, mention: Mention): boolean {
  return mayHaveSource(snapshot, mention) && !settledNumber(snapshot, mention);
}

function* judgeKept(comparison: Comparison, kept: KeptNumber): Steps<Finding | undefined> {
  const { before, after } = comparison;
  const mention = kept.now();
  if (!mention || !isOpen(after, mention)) return undefined;
  const [changed, gone]: [Finding[], Finding[]] = [[], []];
  for (const guess of yield* matcherOf(before).rank(kept.old)) {
    const { candidate, probability } = guess;
    if (!candidate || candidate.fit === 'differs' || probability < faintest) continue;
    const isMeant = yield* isStillMeant(after, kept.old, mention, candidate);
    const today = isMeant ? sourceIn(after, mention, candidate) : undefined;
    if (today && stillHolds(mention, candidate, today)) continue;
    const evidence = sourceOf(before, kept.old, guess)?.evidence ?? '';
    const finding = { mention, change: 'value', probability, evidence, old: candidate, today } as const;
    if (today) changed.push(finding);
    else gone.push({ ...finding, change: isMeant && isUnset(comparison, candidate) ? 'value' : 'source' });
  }
  // "Three" counts so many things that only a source that is sure will do.
  const least = mention.isSpelt && !mention.unit.quantity ? cutoffs.sure : cutoffs.agrees;
  const [stale, orphan] = [changed, gone].map((findings) => pooled(findings, least));
  if (stale || !orphan) return stale;
  const verdict = yield* judgeToday(after, mention, 'source');
  if (typeof verdict === 'object') return verdict;
  return verdict === 'unknown' && orphan.change === 'value' ? orphan : undefined;
}

/** The likeliest, with the probability of them all. Undefined if that is too low. */
function pooled(findings: readonly Finding[], least: number): Finding | undefined {
  const probability = findings.reduce((sum, each) => sum + each.probability, 0);
  const [first] = findings;
  return first && probability >= least
    ? { ...first, probability, isSure: first.probability >= cutoffs.sure }
    : undefined;
}

/** Audits a number in the new data. */
function* judgeToday(
  after: Snapshot,
  mention: Mention,
  change: Finding['change'],
): Steps<Finding | 'agrees' | 'unknown'> {
  const decision = mention.isSpelt ? undefined : decide(yield* matcherOf(after).rank(mention));
  const source = decision && sourceOf(after, mention, decision.best);
  if (!source) return 'unknown';
  if (source.agrees) return 'agrees';
  const { best, isSure } = decision;
  const today = { ...best.candidate, value: source.value };
  return { mention, change, probability: best.probability, isSure, evidence: source.evidence, today };
}
