/** Full-text search over the sections of every page. */
import MiniSearch, { type SearchOptions } from 'minisearch';
import type { SearchDocument } from '../protocol/guide.ts';
import { isWord, queryTerms, textTerms } from './search-terms.ts';

export interface Hit {
  readonly section: SearchDocument;
  /** The section's own terms that matched, which may be longer than the query's, or spelt a little differently. */
  readonly terms: readonly string[];
}

/** A number must match whole: 800 is not 8000. */
const strict: SearchOptions = { prefix: (term) => isWord(term) && term.length > 1 };
/** For when nothing is found: a typing mistake, another word ending, or a number half typed. */
const lenient: SearchOptions = { prefix: true, fuzzy: (term) => isWord(term) && term.length > 3 && 0.25, maxFuzzy: 2 };

export class SearchIndex {
  private readonly index = new MiniSearch({
    fields: ['title', 'heading', 'names', 'text'],
    tokenize: (text) => textTerms(text).map(({ term }) => term),
    processTerm: (term) => term,
    searchOptions: {
      tokenize: queryTerms,
      combineWith: 'AND',
      boost: { title: 2, heading: 3, names: 2 },
      weights: { prefix: 0.2, fuzzy: 0.2 },
      // A page's opening stands for the page.
      boostDocument: (id) => (this.opensPage(id) ? 1.5 : 1),
    },
  });

  constructor(private readonly sections: readonly SearchDocument[]) {
    this.index.addAll(sections.map((section, id) => ({ ...section, id, names: namesIn(section.text) })));
  }

  /** The best first. */
  search(query: string): Hit[] {
    const exact = this.hits(query, strict);
    return ordered(exact.length > 0 ? exact : this.hits(query, lenient), query);
  }

  private hits(query: string, options: SearchOptions): Hit[] {
    return this.index.search(query, options).flatMap(({ id, terms, queryTerms: asked, match }) => {
      const section = this.sections[id];
      const byTitleAlone = Object.values(match).every((fields) => fields.every((field) => field === 'title'));
      if (!section || (byTitleAlone && !this.opensPage(id))) return [];
      // Where there is "water", "watermelon" is not the place to go.
      return { section, terms: asked.every((term) => terms.includes(term)) ? asked : terms };
    });
  }

  private opensPage(id: number): boolean {
    return this.sections[id - 1]?.page !== this.sections[id]?.page;
  }
}

/** What is called exactly that comes first, and a card that another page has shown already comes last. */
function ordered(hits: readonly Hit[], query: string): Hit[] {
  const wanted = queryTerms(query).join(' ');
  const seen = new Set<string>();
  const ranked = hits.map((hit) => {
    const { title, heading, headingId, text } = hit.section;
    const isRepeat = headingId !== '' && seen.has(`${headingId} ${text}`);
    seen.add(`${headingId} ${text}`);
    return { hit, rank: isRepeat ? 2 : queryTerms(heading || title).join(' ') === wanted ? 0 : 1 };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ hit }) => hit);
}

/** Short lines that open a block and are no sentence: mostly the names of embeds, which count as small headings. */
function namesIn(text: string): string {
  return (text.match(/(?<=^|\n\n)[^\n.:›]{1,40}(?=\n|$)/g) ?? []).join('\n');
}
