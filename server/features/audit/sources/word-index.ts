/** Finds things by the words of their names, as a search engine does: a rare word counts for more than a common one. */
import { lazy } from '../../../../shared/memoize.ts';

/** Roots of words, each with how near to a number it stands, from 1 down to 0. */
export type Nearness = ReadonlyMap<string, number>;

interface Postings {
  /** Each is an entry's index, or that index inverted bitwise where only the entry's comment has the word. */
  readonly entries: number[];
  rarity?: number;
}

/** What a word of a comment counts for, beside a word of a name. */
const remarkShare = 0.4;
/** A match grows with each word met, and shrinks a little with each that is not. Less than this is chance. */
const weakestMatch = 0.12;

/** Add everything before the first search. */
export class WordIndex<Item> {
  private readonly items: Item[] = [];
  private readonly names: (readonly string[])[] = [];
  private readonly postings = new Map<string, Postings>();
  private readonly sizes = lazy(() =>
    this.names.map((name) => Math.sqrt(name.reduce((all, root) => all + this.rarity(root), 1))),
  );

  add(item: Item, name: readonly string[], remarks: readonly string[] = []): void {
    const index = this.items.push(item) - 1;
    this.names.push(name);
    for (const root of new Set([...name, ...remarks])) {
      const postings = this.postings.get(root) ?? { entries: [] };
      this.postings.set(root, postings);
      postings.entries.push(name.includes(root) ? index : ~index);
    }
  }

  /** The inverse document frequency, scaled to run from 1 for a word that nothing has down towards 0. */
  rarity(root: string): number {
    const postings = this.postings.get(root);
    if (!postings) return 1;
    postings.rarity ??= 1 - Math.log(1 + postings.entries.length) / Math.log(this.items.length + 2);
    return postings.rarity;
  }

  /** What the words match, the best first. */
  find(words: Nearness, limit = Infinity): Item[] {
    const sizes = this.sizes();
    const matches = new Float32Array(sizes.length);
    const found: number[] = [];
    for (const [root, nearness] of words) {
      const weight = nearness * this.rarity(root);
      for (const entry of this.postings.get(root)?.entries ?? []) {
        const index = entry < 0 ? ~entry : entry;
        const before = matches[index] as number;
        matches[index] = before + (entry < 0 ? weight * remarkShare : weight) / (sizes[index] as number);
        if (before < weakestMatch && (matches[index] as number) >= weakestMatch) found.push(index);
      }
    }
    return found
      .sort((a, b) => (matches[b] as number) - (matches[a] as number) || a - b)
      .slice(0, limit)
      .map((index) => this.items[index] as Item);
  }
}
