/** Measures how much of a name, a comment or a key the text around a number has. */
import { memoize, memoizeText } from '../../../../shared/memoize.ts';
import { finish } from '../../../base/resumable.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { rootsOf } from '../text/words.ts';
import { dataCache } from './caches.ts';
import type { Context } from './context.ts';
import { nameRoots, prototypesById } from './names.ts';
import { groupsOf } from './reach.ts';
import type { Nearness } from './word-index.ts';

/** Each but `amount` is the share of the words that are met, from 0 to 1, where a rare word counts for more. */
export interface Overlap {
  readonly near: number;
  readonly phrase: number;
  readonly sentence: number;
  readonly around: number;
  /** How much is met near the number, whatever is not. */
  readonly amount: number;
}

export const noOverlap: Overlap = { near: 0, phrase: 0, sentence: 0, around: 0, amount: 0 };
/** A text and the game may make different words of one root, as in "radiation" and "radioactive". */
const kinLength = 4;
const kinCertainty = 0.7;

export class Overlaps {
  /** Remembered by the array's identity, since the fields of one class share theirs. */
  readonly of = memoize((roots: readonly string[]) => this.measure(roots, (words, root) => words.get(root) ?? 0));
  /** A key goes by its own words, by the name of what it is the id of, and by the names of that one's groups. */
  readonly ofKey = memoizeText((key) =>
    best(keyNames(this.context.snapshot)(key).map((roots) => this.measure(roots, this.withKin))),
  );

  private readonly kin = memoize(
    (words: Nearness) =>
      new Map([...words].sort((a, b) => a[1] - b[1]).map(([root, value]) => [root.slice(0, kinLength), value])),
  );
  private readonly withKin = (words: Nearness, root: string): number =>
    words.get(root) ??
    (root.length < kinLength ? 0 : kinCertainty * (this.kin(words).get(root.slice(0, kinLength)) ?? 0));

  constructor(private readonly context: Context) {}

  private measure(roots: readonly string[], nearnessIn: (words: Nearness, root: string) => number): Overlap {
    const { context } = this;
    let [all, near, phrase, sentence, around] = [0, 0, 0, 0, 0];
    for (const root of roots) {
      const rarity = context.topics.members.rarity(root);
      all += rarity;
      near += rarity * nearnessIn(context.near, root);
      phrase += rarity * nearnessIn(context.phrase, root);
      sentence += rarity * nearnessIn(context.sentence, root);
      around += rarity * nearnessIn(context.around, root);
    }
    if (sentence + around + near === 0) return noOverlap;
    return {
      near: near / all,
      phrase: phrase / all,
      sentence: sentence / all,
      around: around / all,
      amount: Math.sqrt(near),
    };
  }
}

export function best(overlaps: readonly Overlap[]): Overlap {
  const worth = ({ near, phrase, sentence, around }: Overlap): number => near + phrase + sentence + around;
  return overlaps.reduce((a, b) => (worth(b) > worth(a) ? b : a), noOverlap);
}

const keyNames = dataCache((snapshot: Snapshot) =>
  memoizeText((key) => {
    const prototypes = prototypesById(snapshot).get(key) ?? [];
    const named = [...prototypes, ...prototypes.flatMap((each) => finish(groupsOf(snapshot, each)))];
    return [rootsOf(key), ...named.flatMap(nameRoots(snapshot))];
  }),
);
