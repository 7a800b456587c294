/** Marks a search hit's terms in the page, without changing its markup, and brings the best of them into view. */
import { lineScore, matchesIn } from '../../../shared/site/search-snippet.ts';

const cardSelector = '.pd-card[id]';

/**
 * @param found The `find` parameter of a hit's address.
 * @param start The heading or card that the hit's section starts with; null for the top of the page.
 */
export function showMatches(found: string, start: Element | null): void {
  const terms = found.split('_');
  const ranges: Range[] = [];
  let best: { score: number; place?: Element | null } = { score: 0 };
  for (const node of sectionTexts(start)) {
    const matches = matchesIn(node.data, terms);
    if (matches.length === 0) continue;
    for (const match of matches) ranges.push(rangeIn(node, match.start, match.end));
    const score = placeScore(node, terms);
    if (score > best.score) best = { score, place: node.parentElement };
  }
  if (CSS.highlights) CSS.highlights.set('found', new Highlight(...ranges.slice(0, 2000)));
  if (best.place) reveal(best.place);
}

/** A card is a section of its own, and no part of the one around it. */
function* sectionTexts(start: Element | null): Generator<Text> {
  const root = start?.matches(cardSelector) ? start : document.querySelector('.site-article');
  if (!root) return;
  const skipCards = (node: Node): number =>
    node instanceof Element && node.matches(cardSelector) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT;
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT, skipCards);
  if (start && root.contains(start)) walker.currentNode = start;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Text) yield node;
    else if (node instanceof Element && node.matches('.pd-heading[id]')) return;
  }
}

function placeScore(node: Text, terms: readonly string[]): number {
  const line = node.parentElement?.closest('.pd-text, .pd-heading')?.textContent ?? node.data;
  return lineScore(line, matchesIn(line, terms));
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
