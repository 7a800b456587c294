/**
 * Full-text search over the sections of every page. A section must have every word of the query: as typed, as the start
 * of a longer word, or with another ending. Typing mistakes are allowed for only when that finds nothing.
 */
import MiniSearch, { type SearchOptions } from 'minisearch';
import type { SearchDocument } from '../protocol/guide.ts';
import { isCardAnchor } from '../render/embeds/card.ts';
import { withoutEnding } from '../search/fold.ts';
import { isWord, queryTerms, textTerms } from './search-terms.ts';

export interface Hit {
  readonly section: SearchDocument;
  /** The section's own terms that matched, which may be longer than the query's, or spelt a little differently. */
  readonly terms: readonly string[];
}

/** A number must match whole: 800 is not 8000. */
const strict: SearchOptions = { prefix: (term) => isWord(term) && term.length > 1 };
/** For when nothing is found: a typing mistake, an ending that `withoutEnding` misses, or a number half typed. */
const lenient: SearchOptions = { prefix: true, fuzzy: (term) => isWord(term) && term.length > 3 && 0.25, maxFuzzy: 2 };

export class SearchIndex {
  private readonly index = new MiniSearch({
    fields: ['title', 'heading', 'names', 'text'],
    tokenize: (text) => textTerms(text).map(({ term }) => term),
    processTerm: (term) => term,
    searchOptions: {
      tokenize: (word) => [word],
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
    const words = queryTerms(query);
    const asTyped = this.hits(words, strict);
    const found = new Set(asTyped.map(({ section }) => section));
    const hits = [...asTyped, ...this.inflectedHits(words).filter(({ section }) => !found.has(section))];
    return ordered(hits.length > 0 ? hits : this.hits(words, lenient), words).map(({ section, terms }) => ({
      section,
      // If the section has "water" itself, "watermelon" is not worth marking.
      terms: words.every((word) => terms.includes(word)) ? words : terms,
    }));
  }

  /** Searching for the stem of "воды" finds "водка" as well as "вода", so only the word's own forms are kept. */
  private inflectedHits(words: readonly string[]): Hit[] {
    const matches = (term: string, word: string): boolean => term.startsWith(word) || isSameWord(term, word);
    return this.hits(words.map(withoutEnding), strict).flatMap(({ section, terms }) => {
      const forms = words.map((word) => terms.filter((term) => matches(term, word)));
      return forms.every(({ length }) => length > 0) ? { section, terms: forms.flat() } : [];
    });
  }

  private hits(words: readonly string[], options: SearchOptions): Hit[] {
    return this.index.search({ queries: [...words], combineWith: 'AND' }, options).flatMap(({ id, terms, match }) => {
      const section = this.sections[id];
      const byTitleAlone = Object.values(match).every((fields) => fields.every((field) => field === 'title'));
      return !section || (byTitleAlone && !this.opensPage(id)) ? [] : { section, terms };
    });
  }

  private opensPage(id: number): boolean {
    return this.sections[id - 1]?.page !== this.sections[id]?.page;
  }
}

function isSameWord(a: string, b: string): boolean {
  return withoutEnding(a) === withoutEnding(b);
}

/** Sections that the query names come first, and a card that an earlier hit already shows comes last. */
function ordered(hits: readonly Hit[], words: readonly string[]): Hit[] {
  const seen = new Set<string>();
  const scored = hits.map((hit) => {
    const { headingId, text } = hit.section;
    const isRepeat = headingId !== '' && seen.has(`${headingId} ${text}`);
    seen.add(`${headingId} ${text}`);
    return { hit, score: isRepeat ? -1 : nameScore(hit.section, words) };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ hit }) => hit);
}

/**
 * How many of the query's words are the section's name, plus one if they are exactly that. A card's name may be only a
 * part of the query, as in "bicaridine recipe". A heading such as "Recipe" is too general for that.
 */
function nameScore({ title, heading, headingId }: SearchDocument, words: readonly string[]): number {
  const name = queryTerms(heading || title);
  if (name.join(' ') === words.join(' ')) return words.length + 1;
  const isNamed = name.every((part) => words.some((word) => isSameWord(word, part)));
  return isNamed && (name.length === words.length || isCardAnchor(headingId)) ? name.length : 0;
}

/** Short lines that open a block and are no sentence: mostly the names of embeds, which count as small headings. */
function namesIn(text: string): string {
  return (text.match(/(?<=^|\n\n)[^\n.:›]{1,40}(?=\n|$)/g) ?? []).join('\n');
}
