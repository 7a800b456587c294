/** Measures how much of a name, a comment or a key the text around a number has. */
import { memoizeText } from '../../../../shared/memoize.ts';
import { finish } from '../../../base/resumable.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { rootsOf } from '../text/words.ts';
import { dataCache } from './caches.ts';
import type { Context } from './context.ts';
import { nameRoots, prototypesById } from './names.ts';
import { groupsOf } from './reach.ts';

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
const maxUncached = 3;

/** How strongly each of the text's four lists of words has one root. */
type Strengths = readonly [near: number, phrase: number, sentence: number, around: number];

export class Overlaps {
  /** A key goes by its own words, by the name of what it is the id of, and by the names of that one's groups. */
  readonly ofKey = memoizeText((key) =>
    best(keyNames(this.context.snapshot)(key).map((roots) => this.measure(roots, true))),
  );

  private readonly strengths = new Map<string, Strengths>();
  private readonly known = new Map<readonly string[], Overlap>();
  private readonly kin = new Map<string, Strengths>();

  constructor(private readonly context: Context) {
    const { near, phrase, sentence, around } = context;
    for (const root of new Set([near, phrase, sentence, around].flatMap((words) => [...words.keys()]))) {
      const own: Strengths = [
        near.get(root) ?? 0,
        phrase.get(root) ?? 0,
        sentence.get(root) ?? 0,
        around.get(root) ?? 0,
      ];
      const start = root.slice(0, kinLength);
      const stronger = (at: number): number => Math.max((own[at] ?? 0) * kinCertainty, this.kin.get(start)?.[at] ?? 0);
      this.strengths.set(root, own);
      if (start.length === kinLength) this.kin.set(start, [stronger(0), stronger(1), stronger(2), stronger(3)]);
    }
  }

  /** A comment's many words are measured once, since all the fields of one class share its array. */
  readonly of = (roots: readonly string[]): Overlap => {
    if (roots.length <= maxUncached) return this.measure(roots, false);
    const overlap = this.known.get(roots) ?? this.measure(roots, false);
    this.known.set(roots, overlap);
    return overlap;
  };

  private measure(roots: readonly string[], withKin: boolean): Overlap {
    const { members } = this.context.topics;
    let [near, phrase, sentence, around, isMet] = [0, 0, 0, 0, false];
    for (const root of roots) {
      const strengths = this.strengths.get(root) ?? (withKin ? this.kin.get(root.slice(0, kinLength)) : undefined);
      if (!strengths) continue;
      const rarity = members.rarity(root);
      isMet = true;
      near += rarity * strengths[0];
      phrase += rarity * strengths[1];
      sentence += rarity * strengths[2];
      around += rarity * strengths[3];
    }
    if (!isMet) return noOverlap;
    const all = roots.reduce((sum, root) => sum + members.rarity(root), 0);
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
