/** What a page says around its numbers: its titles, its embeds, and its words as the code would put them. */
import { posix } from 'node:path';
import { memoize } from '../../../../shared/memoize.ts';
import type { Control } from '../../../../shared/page/page.ts';
import { readDataTag } from '../../../../shared/tags/data-tag.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { entryTitle } from '../../../guide/pages/entry-titles.ts';
import { guideOf } from '../../../guide/pages/guide.ts';
import { findPage } from '../../../guide/pages/pages.ts';
import type { Lexicon } from '../sources/lexicon.ts';
import { embedded, type Mention, type ReadPage } from '../text/mentions.ts';
import { rootsOf } from '../text/words.ts';
import { wordWeights } from './weights.ts';

/** Roots of the code's words, each with how near to the number a word that means it stands. */
export type Nearness = ReadonlyMap<string, number>;

export interface Words {
  /** Those of the sentence. */
  readonly near: Nearness;
  /** Those of its paragraph, headings and titles too. */
  readonly wide: Nearness;
  /** All those of its page. */
  readonly page: Nearness;
}

export interface PageContext {
  /** Its entry's id and title, and its file's name. */
  readonly titles: readonly string[];
  /** The ids of the entries above it. */
  readonly chapters: readonly string[];
  readonly words: Nearness;
  /** Its first embeds, and what it has tags of. */
  readonly featured: readonly Prototype[];
  readonly shown: ReadonlySet<Prototype>;
}

/** Of a gallery, only so many are read. */
export const mostEmbeds = 24;
/** How much of a paragraph is read, on either side of the sentence's start. */
const paragraphReach = 800;

export class PageContexts {
  readonly of = memoize((page: ReadPage) => this.read(page));
  private readonly shownBy = memoize((control: Control) => embedded(this.snapshot, control));

  constructor(
    private readonly snapshot: Snapshot,
    private readonly lexicon: Lexicon,
  ) {}

  wordsOf({ closeness, passage, page, sentenceStart }: Mention): Words {
    const { headings, cell, prose } = passage;
    const { titles, chapters, words } = this.of(page);
    const near = this.translated(closeness, new Map());
    const paragraph = prose.text.slice(Math.max(0, sentenceStart - paragraphReach), sentenceStart + paragraphReach);
    const around = [
      ...at([...titles, ...headings, cell?.title].join(' '), wordWeights.heading),
      ...at([...chapters, paragraph].join(' '), wordWeights.paragraph),
    ];
    return { near, wide: this.translated(around, new Map(near)), page: words };
  }

  shown(embeds: readonly Control[]): Prototype[] {
    return [...new Set(embeds.slice(0, mostEmbeds).flatMap(this.shownBy))];
  }

  private translated(roots: Iterable<readonly [string, number]>, nearness: Map<string, number>): Nearness {
    for (const [root, closeness] of roots) {
      for (const [meaning, strength] of this.lexicon.meaningsOf(root)) {
        nearness.set(meaning, Math.max(closeness * strength, nearness.get(meaning) ?? 0));
      }
    }
    return nearness;
  }

  private read({ file, passages }: ReadPage): PageContext {
    const { snapshot } = this;
    const { entries } = guideOf(snapshot);
    const entry = findPage(snapshot, file.path);
    const chapters: string[] = [];
    for (let id = entries.get(entry?.id ?? '')?.parent; id !== undefined; id = entries.get(id)?.parent)
      chapters.push(id);
    const tagged = passages
      .flatMap(({ prose }) => [...prose.dataTags.values()].map(readDataTag))
      .flatMap((tag) => (tag.kind === 'value' ? (snapshot.prototypes.get('entity', tag.path.prototype) ?? []) : []));
    const runs = [...new Set(passages.flatMap(({ embeds, sectionEmbeds }) => [embeds, sectionEmbeds]))];
    const titles = [posix.basename(file.path, '.xml'), ...(entry ? [entry.id, entryTitle(snapshot, entry)] : [])];
    const text = passages.map(({ prose }) => prose.text).join(' ');
    return {
      titles: [...new Set(titles)],
      chapters,
      words: this.translated(at(text, wordWeights.paragraph), new Map()),
      featured: [...new Set([...this.shown(runs.find((run) => run.length > 0) ?? []), ...tagged])].slice(0, mostEmbeds),
      shown: new Set([...runs.flat().flatMap(this.shownBy), ...tagged]),
    };
  }
}

function at(text: string, closeness: number): [string, number][] {
  return rootsOf(text).map((root) => [root, closeness]);
}
