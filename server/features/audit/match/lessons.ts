/** Applies to one number what the blocks that repeat its label have taught. */
import { groupBy } from '../../../../shared/group-by.ts';
import type { Claim } from './claims.ts';
import { type Analysis, type Cue, claimsLike, type Meaning, roleOf } from './repeats.ts';
import { fieldWeights, repeatWeights, wordWeights } from './weights.ts';

/** Its weights include what repeats have taught. */
export interface RankedClaim extends Claim {
  readonly meaning?: Meaning | undefined;
  /** Whether a number nearby says the same of the same field. */
  readonly isEchoed?: boolean;
}

export interface Lesson {
  readonly cue: Cue;
  readonly meanings: ReadonlyMap<string, Meaning>;
}

/** A word means a key once so many blocks say so, and by this factor more than say another. */
const fewestVotes = 1.5;
const voteLead = 1.5;

function knownMeanings({ meanings }: Lesson): Meaning[] {
  return [...meanings.values()].filter(({ weight }) => weight >= repeatWeights.known);
}

/**
 * The key that a word stands for, where the page and the game call it differently. If "8 Crushing" agrees with the
 * `Blunt` entry of the collection that its label means, block after block, then "Crushing" is `Blunt`.
 * @param blocks The numbers that the word qualifies, each with the lesson of its label.
 */
export function learnKey(blocks: readonly (readonly [Analysis, Lesson])[]): string | undefined {
  const ballots = blocks.map(([analysis, lesson]) => {
    const claims = knownMeanings(lesson).flatMap(({ pattern }) => claimsLike(analysis, pattern, 'family'));
    const keys = new Set(claims.flatMap(({ fit, field }) => (fit === 'exact' ? (field.key ?? []) : [])));
    return { keys, copy: `${analysis.maker.mention.number.text} ${[...keys]}` };
  });
  const votes = new Map<string, number>();
  for (const copies of groupBy(ballots, ({ copy }) => copy).values()) {
    const keys = copies[0]?.keys ?? new Set<string>();
    for (const key of keys) votes.set(key, (votes.get(key) ?? 0) + (1 + Math.log(copies.length) / 2) / keys.size);
  }
  const [first, second] = [...votes].sort((a, b) => b[1] - a[1]);
  return first && first[1] >= Math.max(fewestVotes, (second?.[1] ?? 0) * voteLead) ? first[0] : undefined;
}

/** @param learntKeys Those that the words next to the number stand for. */
export function applyLessons(
  analysis: Analysis,
  lessons: readonly Lesson[],
  learntKeys: readonly string[],
): RankedClaim[] {
  const isFieldKnown = lessons.some((lesson) => lesson.cue.tells === 'field' && knownMeanings(lesson).length > 0);
  const patterns = lessons.flatMap(knownMeanings).map(({ pattern }) => pattern);
  const { isAlone } = analysis.maker.mention;
  const claims = allClaims(analysis, lessons).map((claim) => withKey(claim, learntKeys));
  const namedFamilies = new Set(claims.flatMap((claim) => (claim.isKeyNamed ? roleOf(claim, 'family') : [])));
  const ofLabel = lessons.flatMap(({ cue, meanings }) => (cue.tells === 'family' ? [...meanings.values()] : []));
  const settled = ofLabel.find(({ isSettled }) => isSettled);
  const settledFamily = settled && roleOf(settled.pattern, 'family');

  return claims.map((claim): RankedClaim => {
    const { isKeyNamed, field, subject, fit } = claim;
    const isOwned = analysis.owned.get(subject.holder.name)?.includes(subject);
    const isOtherKey =
      !isKeyNamed && field.key !== undefined && (learntKeys.length > 0 || namedFamilies.has(roleOf(claim, 'family')));
    // A family says which collection is meant. It convicts a number only where the entry is plain too.
    const isEntryPlain = isKeyNamed || (isAlone && !isFieldKnown && field.key === undefined && learntKeys.length === 0);
    const fitsFamily = fit === 'differs' ? isEntryPlain : isKeyNamed || !isFieldKnown || !isAlone;
    // "Slash" mostly goes with a weapon's own damage, but not under a label that means its bonus when wielded.
    const isOtherFamily = settledFamily !== undefined && roleOf(claim, 'family') !== settledFamily;
    const [meaning] = lessons
      .filter(({ cue }) => isOwned && !isOtherKey && (cue.tells === 'field' || fitsFamily))
      .filter(({ cue }) => !(cue.isWord && isOtherFamily))
      .flatMap(({ cue, meanings }) => {
        const found = meanings.get(roleOf(claim, cue.tells));
        if (!found || cue.tells === 'field' || isKeyNamed) return found ?? [];
        return { ...found, weight: Math.min(found.weight, repeatWeights.family) };
      })
      .sort((a, b) => b.weight - a.weight);
    const kin = patterns.filter((pattern) => pattern.field.name.join() === field.name.join());
    const isKin =
      isOwned &&
      isKeyNamed &&
      subject.hops > 0 &&
      kin.some(({ conversion }) => conversion.name === claim.conversion.name);
    if (isKin && !(meaning && meaning.weight > repeatWeights.kin)) return raised(claim, repeatWeights.kin);
    const isOtherMeaning =
      patterns.length > 0 && (!isKeyNamed || kin.some(({ conversion }) => conversion.name !== claim.conversion.name));
    const unlearnt = isOtherMeaning || isOtherKey || isOtherFamily ? repeatWeights.otherMeaning : 0;
    const learnt = meaning && meaning.weight > 0 ? meaning.weight : Math.min(meaning?.weight ?? 0, unlearnt);
    return { ...raised(claim, learnt), meaning: learnt > 0 ? meaning : undefined };
  });
}

/** Those of the sentence and those that the lessons suggest, each field and conversion once. */
function allClaims(analysis: Analysis, lessons: readonly Lesson[]): Claim[] {
  const taught = lessons.flatMap(({ cue, meanings }) =>
    [...meanings.values()].flatMap(({ pattern, weight }) =>
      weight > 0 ? claimsLike(analysis, pattern, cue.tells) : [],
    ),
  );
  return [...groupBy([...taught, ...analysis.claims], ({ field }) => field).values()].flatMap((alike) =>
    alike.filter(({ conversion }, at) => alike.findIndex((other) => other.conversion.name === conversion.name) === at),
  );
}

function withKey(claim: Claim, learntKeys: readonly string[]): Claim {
  const { key, isOneOfMany } = claim.field;
  if (claim.isKeyNamed || key === undefined || !learntKeys.includes(key)) return claim;
  const gain = wordWeights.key - (isOneOfMany ? fieldWeights.unnamedKey : 0);
  return { ...raised(claim, gain), wording: claim.wording + wordWeights.key, isKeyNamed: true };
}

export function raised<Some extends Claim>(claim: Some, gain: number): Some {
  return gain === 0 ? claim : { ...claim, context: claim.context + gain, weight: claim.weight + gain };
}
