/** Weighs the words that a number's text shares with a field. */

import { memoize, memoizeText } from '../../../../shared/memoize.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { dataCache } from '../sources/caches.ts';
import type { Field } from '../sources/fields.ts';
import { displayName, prototypesById } from '../sources/names.ts';
import { rootsOf } from '../text/words.ts';
import type { Nearness, Words } from './page-context.ts';
import type { Subject } from './subjects.ts';
import { wordWeights } from './weights.ts';

const commonWords = new Set(rootsOf('max min base default amount value per time damage count total system component'));
/** Less than this is a stray word. */
const namedKey = 0.58;
const kinLength = 4;
const adjacent = 0.65;

export interface Worded {
  /** What the words weigh that the text shares with the field. */
  readonly wording: number;
  /** Whether the text names the field's key. */
  readonly isKeyNamed: boolean;
  /** Whether a word of its name stands right by the number, as the thing that is counted does. */
  readonly isAdjacent: boolean;
  /** How many words of its name, key, holder and prototype the text has. Counted only for a described subject. */
  readonly wordsMet: number;
}

export class WordingScale {
  private byStart: Nearness | undefined;
  private readonly keyCoverage = new Map<string, number>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly words: Words,
  ) {}

  isSpokenOf({ name, key, context }: Field): boolean {
    return name.some(this.isNear) || context.some(this.isNear) || this.keyWeight(key) > 0;
  }

  weigh({ holder, start, hops, tie }: Subject, field: Field): Worded {
    // A word that has brought the subject up is not counted again.
    const key = field.key === start?.id ? 0 : this.keyWeight(field.key);
    const startRoots = hops > 0 ? idRoots(this.snapshot)(start) : [];
    const used = tie === 'named' && start?.kind !== 'entity' ? idRoots(this.snapshot)(start) : [];
    const inSentence = (root: string): number => (used.includes(root) ? 0 : (this.words.near.get(root) ?? 0));
    const onPage = (root: string): number => (used.includes(root) ? 0 : (this.words.wide.get(root) ?? 0));
    const inKey = (root: string): boolean => field.key?.toLowerCase().startsWith(root) === true;
    const name = coverage(field.name, (root) => (inKey(root) ? 0 : Math.max(inSentence(root), onPage(root) / 2)));
    const notInName = (nearness: (root: string) => number) => (root: string) =>
      field.name.includes(root) ? 0 : nearness(root);
    const wording =
      wordWeights.name * name +
      wordWeights.key * key +
      wordWeights.context * Math.min(1, coverage(field.context, notInName(inSentence))) +
      wordWeights.holder * Math.min(1, coverage(holder.roots, notInName(onPage))) +
      wordWeights.referent *
        Math.min(
          1,
          coverage(
            hops > 0 ? idRoots(this.snapshot)(holder.prototype).filter((root) => !startRoots.includes(root)) : [],
            inSentence,
          ),
        );
    const own =
      tie === 'described' ? [field.name, field.context, holder.roots, idRoots(this.snapshot)(start)].flat() : [];
    const isKindWord = (root: string): boolean =>
      holder.component === undefined &&
      holder.file === undefined &&
      holder.roots.includes(root) &&
      this.words.page.has(root);
    const wordsMet =
      new Set(
        own.filter((root) => (onPage(root) >= wordWeights.paragraph || isKindWord(root)) && !commonWords.has(root)),
      ).size + Number(key > 0);
    return {
      wording,
      wordsMet,
      isKeyNamed: key >= namedKey,
      isAdjacent: field.name.some((root) => inSentence(root) >= adjacent),
    };
  }

  private readonly isNear = (root: string): boolean => this.words.near.has(root);

  /** A page and the game may make different adjectives of one word, as in "radiation" and "radioactive". */
  private nearnessOfKin(root: string): number {
    this.byStart ??= new Map(
      [...this.words.near].sort((a, b) => a[1] - b[1]).map(([each, value]) => [each.slice(0, kinLength), value]),
    );
    const kin = root.length >= kinLength ? (this.byStart.get(root.slice(0, kinLength)) ?? 0) : 0;
    return this.words.near.get(root) ?? kin * wordWeights.kin;
  }

  private keyWeight(key: string | undefined): number {
    if (key === undefined) return 0;
    let weight = this.keyCoverage.get(key);
    if (weight === undefined) {
      const covered = keyNames(this.snapshot)(key).map((roots) => coverage(roots, (root) => this.nearnessOfKin(root)));
      weight = Math.min(1, Math.max(...covered));
      this.keyCoverage.set(key, weight);
    }
    return weight;
  }
}

/** How much of a name the text has. It grows with each word met, and shrinks a little with each that is not. */
function coverage(roots: readonly string[], nearness: (root: string) => number): number {
  let met = 0;
  let all = 0;
  for (const root of roots) {
    const worth = commonWords.has(root) ? wordWeights.commonWord : 1;
    met += worth * nearness(root);
    all += worth;
  }
  return met === 0 ? 0 : met / Math.sqrt(Math.max(all, wordWeights.commonWord * 2));
}

/** A key goes by its own words, and by the localised name of what it is the id of. */
const keyNames = dataCache((snapshot: Snapshot) =>
  memoizeText((key) =>
    [key, ...(prototypesById(snapshot).get(key) ?? []).map((each) => displayName(snapshot, each))].map(rootsOf),
  ),
);

const idRoots = dataCache((_snapshot: Snapshot) => {
  const rootsOfId = memoize(({ id }: Prototype) => rootsOf(id));
  return (prototype: Prototype | undefined): string[] => (prototype ? rootsOfId(prototype) : []);
});
