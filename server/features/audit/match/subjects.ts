/** Gathers the holders that a number could be about, each with how the page brings it up. */
import { posix } from 'node:path';
import { memoize } from '../../../../shared/memoize.ts';
import type { Control } from '../../../../shared/page/page.ts';
import { readDataTag } from '../../../../shared/tags/data-tag.ts';
import type { Pacer } from '../../../base/pacer.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { entryTitle } from '../../../guide/pages/entry-titles.ts';
import { guideOf } from '../../../guide/pages/guide.ts';
import { findPage } from '../../../guide/pages/pages.ts';
import type { Contents } from '../sources/fields.ts';
import type { Holder } from '../sources/holders.ts';
import type { Lexicon } from '../sources/lexicon.ts';
import { displayName, type NameIndex } from '../sources/names.ts';
import { reachOf } from '../sources/reach.ts';
import type { TopicIndex } from '../sources/topics.ts';
import { embedded, type Mention, type ReadPage } from '../text/mentions.ts';
import { rootsOf } from '../text/words.ts';
import { rarity } from './fit.ts';
import { agreementWeights, subjectWeights, type Tie, tieWeights, wordWeights } from './weights.ts';

export interface Subject {
  readonly holder: Holder;
  readonly tie: Tie;
  /** What the page brings up: the holder's prototype, or one that leads to it. */
  readonly start: Prototype | undefined;
  readonly hops: number;
  /** The component of `start` that leads to the holder. Empty for its own numbers. */
  readonly via: string;
  /** Whether the sentence has the whole name of `start`. */
  readonly isNamed: boolean;
  readonly weight: number;
}

/** Roots of the code's words, each with how near to the number a word that means it stands. */
export type Nearness = ReadonlyMap<string, number>;

export interface Indexes {
  readonly names: NameIndex<Prototype>;
  readonly topics: TopicIndex;
  readonly lexicon: Lexicon;
  readonly defaults: readonly Prototype[];
}

interface PageContext {
  /** Its entry's id and title, and its file's name. */
  readonly titles: readonly string[];
  /** Those of the entries above it. */
  readonly chapters: readonly string[];
  readonly words: Nearness;
  readonly featured: readonly Prototype[];
  readonly shown: ReadonlySet<Prototype>;
}

const mostHops: Record<Tie, number> = { block: 2, titled: 2, named: 1, section: 1, page: 0, assumed: 0, described: 0 };
const mostNamesakes = 4;
/** How long a block of stats under an embed may be. */
const statLines = 20;
/** Of a gallery, only so many are read. */
const mostEmbeds = 24;

function hopsFor(tie: Tie, start: Prototype, isStat: boolean): number {
  // A species or a job is named for the mob that it leads to.
  if (tie === 'named') return start.kind === 'entity' ? 0 : 1;
  return mostHops[tie] + Number(isStat && tie === 'block');
}

export function described(holder: Holder, weight: number): Subject {
  return { holder, tie: 'described', start: holder.prototype, hops: 0, via: '', isNamed: false, weight };
}

export class SubjectFinder {
  private readonly contextOf = memoize((page: ReadPage) => this.readContext(page));
  private readonly shownBy = memoize((control: Control) => embedded(this.snapshot, control));

  constructor(
    private readonly snapshot: Snapshot,
    private readonly indexes: Indexes,
  ) {}

  /** The words of the sentence; with `wide`, those of its paragraph, headings and page too. */
  nearness(mention: Mention, wide: boolean): Nearness {
    const nearness = new Map<string, number>();
    const note = (root: string, closeness: number): void => {
      for (const [meaning, strength] of this.indexes.lexicon.meaningsOf(root)) {
        nearness.set(meaning, Math.max(closeness * strength, nearness.get(meaning) ?? 0));
      }
    };
    for (const [root, closeness] of mention.closeness) note(root, closeness);
    if (!wide) return nearness;
    const { headings, cell, prose } = mention.passage;
    const { titles, chapters } = this.contextOf(mention.page);
    for (const root of rootsOf([...titles, ...headings, cell?.title].join(' '))) note(root, wordWeights.heading);
    const paragraph = prose.text.slice(Math.max(0, mention.sentenceStart - 500), mention.sentenceStart + 1000);
    for (const root of rootsOf([...chapters, paragraph].join(' '))) note(root, wordWeights.paragraph);
    return nearness;
  }

  pageWords(page: ReadPage): Nearness {
    return this.contextOf(page).words;
  }

  /** Each holder's numbers come once, by their strongest tie. */
  async subjectsOf(mention: Mention, wide: Nearness, pacer: Pacer): Promise<Subject[]> {
    // A labelled number under an embed is about that embed, or about what it carries or fires.
    const isStat = mention.label !== '' && mention.passage.embeds.length > 0 && mention.passage.distance < statLines;
    const best = new Map<Contents, Subject>();
    const offer = (subject: Subject): void => {
      const known = best.get(subject.holder.contents);
      if (!known || known.weight < subject.weight) best.set(subject.holder.contents, subject);
    };
    const named = this.named(
      mention.sentence.slice(Math.max(0, mention.number.start - 300), mention.number.end + 300),
      mention.page,
    );
    for (const [start, { tie, weight }] of this.broughtUp(mention, named)) {
      if (isStat && tie !== 'block' && tie !== 'named') continue;
      const isNamed = named.some((namesakes) => namesakes.includes(start));
      for (const { holder, hops, via } of await reachOf(this.snapshot, start, hopsFor(tie, start, isStat), pacer)) {
        offer({ holder, tie, start, hops, via, isNamed, weight: weight + hops * subjectWeights.hop });
      }
    }
    if (isStat) return [...best.values()];
    const { topics } = this.indexes;
    const { value } = mention.number.amounts[0];
    const literals = rarity(value) < agreementWeights.moreDigits ? [] : topics.withLiteral(mention.number);
    const matches = topics.find(wide, this.pageWords(mention.page));
    const found = [
      ...matches.map(({ topic, match }) => ({
        topic,
        weight: tieWeights.described + match * subjectWeights.description,
      })),
      ...literals.map((topic) => ({ topic, weight: subjectWeights.literal })),
    ];
    for (const { topic, weight } of found) {
      for (const holder of topic.holders()) offer(described(holder, weight));
      await pacer.pause();
    }
    return [...best.values()];
  }

  /** What the number's block is about: its embeds, or else what its row, heading or page is named after. */
  ownersOf({ passage, page }: Mention): Prototype[] {
    const embeds = this.shown(passage.embeds);
    if (embeds.length > 0) return embeds;
    const titles = [passage.cell?.title ?? '', ...passage.headings, ...this.contextOf(page).titles];
    return titles.map((title) => this.named(title, page).flat()).find((named) => named.length > 0) ?? [];
  }

  private broughtUp(mention: Mention, named: readonly Prototype[][]): Map<Prototype, { tie: Tie; weight: number }> {
    const { passage, page } = mention;
    const { titles, featured, shown } = this.contextOf(page);
    const found = new Map<Prototype, { tie: Tie; weight: number }>();
    const add = (tie: Tie, prototypes: readonly Prototype[], bonus = 0): void => {
      const weight = tieWeights[tie] + bonus + subjectWeights.crowd * Math.log(prototypes.length);
      for (const prototype of prototypes) {
        if (weight > (found.get(prototype)?.weight ?? -Infinity)) found.set(prototype, { tie, weight });
      }
    };
    add('block', this.shown(passage.embeds));
    // A caption is about its own embed.
    if (passage.isCaption) return found;
    add('section', this.shown(passage.sectionEmbeds));
    add('section', featured);
    for (const prototype of this.indexes.defaults) add('assumed', [prototype]);
    add('page', [...shown].slice(0, mostEmbeds * 2));
    for (const title of [passage.cell?.title ?? '', ...passage.headings.slice(0, 1), ...titles]) {
      for (const namesakes of this.named(title, page)) add('titled', namesakes);
    }

    for (const namesakes of named) add('named', namesakes);
    for (const prototype of shown) {
      const roots = rootsOf(displayName(this.snapshot, prototype));
      const spoken = roots.filter((root) => mention.closeness.has(root)).length;
      const known = found.get(prototype);
      if (spoken === 0 || !known) continue;
      const isWhole = spoken === roots.length;
      const tie = isWhole && known.tie === 'page' ? 'named' : known.tie;
      const weight = isWhole ? tieWeights[tie] : known.weight;
      found.set(prototype, { tie, weight: weight + (subjectWeights.shownAndNamed * spoken) / roots.length });
    }
    return found;
  }

  private shown(embeds: readonly Control[]): Prototype[] {
    return [...new Set(embeds.slice(0, mostEmbeds).flatMap(this.shownBy))];
  }

  /** For each name in the text, the prototypes that have it. Of many, those that the page shows, or the plainest. */
  private named(text: string, page: ReadPage): Prototype[][] {
    const { shown } = this.contextOf(page);
    const namings = this.indexes.names.find(text);
    return namings
      .filter(
        (inner) =>
          !namings.some(({ start, end, words }) => words > inner.words && start <= inner.start && inner.end <= end),
      )
      .map(({ items }) => {
        const onPage = items.filter((item) => shown.has(item));
        const entities = items.filter(({ kind }) => kind === 'entity');
        const plainest = onPage.length > 0 ? onPage : entities.toSorted((a, b) => a.id.length - b.id.length);
        return [
          ...plainest.slice(0, mostNamesakes),
          ...items.filter(({ kind }) => kind !== 'entity' && kind !== 'guideEntry'),
        ];
      });
  }

  private readContext({ file, passages }: ReadPage): PageContext {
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
    return {
      titles: [...new Set(titles)],
      chapters,
      words: new Map(
        rootsOf(passages.map(({ prose }) => prose.text).join(' '))
          .flatMap((root) => [...this.indexes.lexicon.meaningsOf(root).keys()])
          .map((root) => [root, wordWeights.paragraph]),
      ),
      featured: [...new Set([...this.shown(runs.find((run) => run.length > 0) ?? []), ...tagged])],
      shown: new Set([...runs.flat().flatMap(this.shownBy), ...tagged]),
    };
  }
}
