/** What the text says around a number: its page's titles and embeds, and its words as the code would put them. */
import { posix } from 'node:path';
import type { Control } from '../../../../shared/page/page.ts';
import { readDataTag } from '../../../../shared/tags/data-tag.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { sharedBy } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { placeOfPage } from '../../../guide/pages/pages.ts';
import { embedded, type Mention, type ReadPage, readPage } from '../text/mentions.ts';
import { termsOf } from '../text/words.ts';
import { lexiconOf } from './lexicon.ts';
import { displayName, type NameIndex, prototypeNames } from './names.ts';
import { type Topics, topicsOf } from './topics.ts';
import type { Nearness } from './word-index.ts';

/** Each has weights of its own. A `stat` has a label, as in "Health: 50", or stands in a table. */
export const forms = ['prose', 'stat', 'description'] as const;
export type Form = (typeof forms)[number];

export interface Context {
  readonly snapshot: Snapshot;
  readonly mention: Mention;
  readonly form: Form;
  readonly page: PageContext;
  readonly names: NameIndex<Prototype>;
  readonly topics: Topics;
  /** The words of its sentence, by how close they are to the number. */
  readonly near: Nearness;
  /** The words of its own phrase. */
  readonly phrase: Nearness;
  /** The words of its sentence and its table row, however far away. */
  readonly sentence: Nearness;
  /** The words of its headings and titles, and less strongly those of its paragraph and chapters. */
  readonly around: Nearness;
}

export interface PageContext {
  /** Its entry's id and title, and its file's name. For a description, the id and name of what it describes. */
  readonly titles: readonly string[];
  /** The ids of the entries above it. */
  readonly chapters: readonly string[];
  /** Its first embeds, and what it has tags of. */
  readonly featured: readonly Prototype[];
  readonly shown: ReadonlySet<Prototype>;
}

/** Of a gallery, only so many embeds are taken to be what the text is about. */
export const maxEmbeds = 24;
/** How many characters of a paragraph are read, on either side of the sentence's start. */
const paragraphReach = 800;
const paragraphNearness = 0.6;

export function formOf({ label, passage }: Mention): Form {
  if (passage.about?.length) return 'description';
  return label !== '' || passage.cell ? 'stat' : 'prose';
}

export function* contextOf(snapshot: Snapshot, mention: Mention): Steps<Context> {
  const { closeness, passage, phrase, sentenceStart } = mention;
  const lexicon = yield* lexiconOf(snapshot);
  const translated = (...lists: Iterable<readonly [string, number]>[]): Nearness => {
    const nearness = new Map<string, number>();
    for (const [root, strength] of lists.flatMap((list) => [...list])) {
      for (const [meaning, certainty] of lexicon.meaningsOf(root)) {
        nearness.set(meaning, Math.max(strength * certainty, nearness.get(meaning) ?? 0));
      }
    }
    return nearness;
  };
  const at = (text: string, strength: number): [string, number][] => termsOf(text).map((root) => [root, strength]);
  const page = pageContextOf(snapshot, mention);
  const row = passage.cell?.title ?? '';
  const paragraph = passage.prose.text.slice(
    Math.max(0, sentenceStart - paragraphReach),
    sentenceStart + paragraphReach,
  );
  return {
    snapshot,
    mention,
    form: formOf(mention),
    page,
    names: yield* prototypeNames(snapshot),
    topics: yield* topicsOf(snapshot),
    near: translated(closeness),
    phrase: translated(at(phrase, 1)),
    sentence: translated(
      Array.from(closeness.keys(), (root) => [root, 1] as const),
      at(row, 1),
    ),
    around: translated(
      at([...page.titles, ...passage.headings, row].join(' '), 1),
      at([...page.chapters, paragraph].join(' '), paragraphNearness),
    ),
  };
}

export function shownBy(snapshot: Snapshot, embeds: readonly Control[]): Prototype[] {
  return [...new Set(embeds.slice(0, maxEmbeds).flatMap(embedsOf(snapshot)))];
}

/** The entities whose values a passage's tags print. */
export function taggedIn({ prototypes }: Snapshot, { prose }: Mention['passage']): Prototype[] {
  const tags = [...prose.dataTags.values()].map(readDataTag);
  return [
    ...new Set(tags.flatMap((tag) => (tag.kind === 'value' && prototypes.get('entity', tag.path.prototype)) || [])),
  ];
}

const embedsOf = sharedBy(embedded);

function pageContextOf(snapshot: Snapshot, { page, passage: { key, about = [], shownOn = [] } }: Mention): PageContext {
  const [[described], [host]] = [about, shownOn];
  if (key === undefined) return pageContexts(snapshot)(page);
  if (host && !described) return pageContexts(snapshot)(readPage(snapshot, host));
  const titles = described ? [described.id, displayName(snapshot, described)] : [];
  return { titles, chapters: [], featured: [], shown: new Set() };
}

const pageContexts = sharedBy(
  (snapshot: Snapshot, { file, passages }: ReadPage): PageContext => {
    const entry = placeOfPage(snapshot, file.path);
    const tagged = passages.flatMap((passage) => taggedIn(snapshot, passage));
    const runs = [...new Set(passages.flatMap(({ embeds, sectionEmbeds }) => [embeds, sectionEmbeds]))];
    const titles = [posix.basename(file.path, '.xml'), ...(entry ? [entry.id, entry.title] : [])];
    const first = shownBy(snapshot, runs.find((run) => run.length > 0) ?? []);
    return {
      titles: [...new Set(titles)],
      chapters: entry?.chapters ?? [],
      featured: [...new Set([...first, ...tagged])].slice(0, maxEmbeds),
      shown: new Set([...runs.flat().flatMap(embedsOf(snapshot)), ...tagged]),
    };
  },
  { group: { table: 'page-context-reads', nameOf: ({ file }) => file.path } },
);
