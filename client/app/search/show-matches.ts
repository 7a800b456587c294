/** Marks a search hit's terms in the page, without changing its markup, and brings the best of them into view. */
import { lineScore, matchesIn } from '../../../shared/site/search-snippet.ts';

/**
 * @param found The `find` parameter of a hit's address.
 * @param heading Where the hit's section starts; null for the top of the page.
 */
export function showMatches(found: string, heading: Element | null): void {
  const terms = found.split('_');
  const ranges: Range[] = [];
  let best: { score: number; place?: Element | null } = { score: 0 };
  for (const node of sectionTexts(heading)) {
    const matches = matchesIn(node.data, terms);
    if (matches.length === 0) continue;
    for (const { start, end } of matches) ranges.push(rangeIn(node, start, end));
    const score = placeScore(node, terms);
    if (score > best.score) best = { score, place: node.parentElement };
  }
  if (CSS.highlights) CSS.highlights.set('found', new Highlight(...ranges.slice(0, 2000)));
  if (best.place) reveal(best.place);
}

function* sectionTexts(heading: Element | null): Generator<Text> {
  const article = document.querySelector('.site-article');
  if (!article) return;
  const walker = document.createTreeWalker(article, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  if (heading && article.contains(heading)) walker.currentNode = heading;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Text) yield node;
    else if (node instanceof Element && node.matches('.pd-heading[id]')) return;
  }
}

/** The name that opens an embed beats the same name in another's recipe. */
function placeScore(node: Text, terms: readonly string[]): number {
  const line = node.parentElement?.closest('.pd-text, .pd-heading')?.textContent ?? node.data;
  const opensEmbed = node.parentElement?.closest('[data-filterable]')?.textContent?.startsWith(node.data);
  return lineScore(line, matchesIn(line, terms)) + (opensEmbed ? 0.25 : 0);
}

function rangeIn(node: Text, start: number, end: number): Range {
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  return range;
}

function reveal(place: Element): void {
  place.closest('details')?.setAttribute('open', '');
  const { bottom, right } = place.getBoundingClientRect();
  if (bottom > innerHeight * 0.8 || right > innerWidth) place.scrollIntoView({ block: 'center' });
}
