/** Decides whether a number in a reworded sentence is still the one that an entry quotes. When in doubt, it is not. */
import { rootsOf } from '../text/words.ts';
import { isNumber, masked, type Quote } from './quote.ts';

/** Up to this many words may be put between a number and its neighbour, as in "14 darts" and "14 soft foam darts". */
const maxInserted = 2;
/** Where the number changed and words were replaced too, this share of the two sentences must be common to both. */
const minShareForNewNumber = 0.85;

/**
 * @param isSameNumber Whether the number is the one quoted, or the one that the fact gives today.
 * @param minKept How many of the quoted words must be left.
 */
export function isEditOf(old: Quote, now: Quote, isSameNumber: boolean, minKept: number): boolean {
  if (!keepsNeighbour(old, now) || takesOtherNumbersWords(old, now)) return false;
  const kept = commonLength(old.before, now.before) + commonLength(old.after, now.after);
  const [oldLength, newLength] = [old.before.length + old.after.length, now.before.length + now.after.length];
  if (kept < Math.max(Math.min(minKept, oldLength), oldLength / 2)) return false;
  if (isSameNumber) return kept === oldLength || kept >= newLength / 3;
  const hasSameRank = sides.every((side) => old[side].filter(isNumber).length === now[side].filter(isNumber).length);
  const onlyAddsOrDrops = kept === Math.min(oldLength, newLength) && kept >= Math.max(2, newLength / 3);
  return hasSameRank && (onlyAddsOrDrops || (2 * kept) / (oldLength + newLength) >= minShareForNewNumber);
}

const sides = ['before', 'after'] as const;

/** The word after a number is usually its unit. Where there is none, the word before is usually its label. */
function keepsNeighbour(old: Quote, now: Quote): boolean {
  const side = old.after[0] !== undefined && !isFiller(old.after[0]) ? 'after' : 'before';
  const [neighbour] = old[side];
  if (neighbour === undefined) return old.after.length > 0 && now.before.length === 0;
  if (isNumber(neighbour)) return isNumber(now[side][0] ?? '');
  return ownWords(now[side])
    .slice(0, maxInserted + 1)
    .includes(neighbour);
}

/**
 * In "Add 5 u of salt and 5 u of water", the words up to the next number are a number's own. If one of these is gone and
 * another number's word stands in its place, this is that other number.
 */
function takesOtherNumbersWords(old: Quote, now: Quote): boolean {
  const all = [...old.before, ...old.after];
  if (!all.some(isNumber)) return false;
  return sides.some((side) => {
    const [had, has] = [ownWords(old[side]), ownWords(now[side])];
    return (
      had.some((word) => !has.includes(word) && !isFiller(word)) &&
      has.some((word) => !had.includes(word) && !isFiller(word) && all.includes(word))
    );
  });
}

function ownWords(side: readonly string[]): readonly string[] {
  const end = side.findIndex(isNumber);
  return end < 0 ? side : side.slice(0, end);
}

/** A word such as "and", which any sentence has. A single letter may be a unit. */
export function isFiller(word: string): boolean {
  return word.length > 1 && !isNumber(word) && rootsOf(word).length === 0;
}

/** The length of the longest common subsequence. */
function commonLength(a: readonly string[], b: readonly string[]): number {
  const others = b.map(masked);
  let row = new Array<number>(b.length + 1).fill(0);
  for (const word of a.map(masked)) {
    const next = [0];
    for (const [index, other] of others.entries())
      next.push(word === other ? (row[index] ?? 0) + 1 : Math.max(next[index] ?? 0, row[index + 1] ?? 0));
    row = next;
  }
  return row.at(-1) ?? 0;
}
