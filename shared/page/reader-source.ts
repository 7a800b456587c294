/** What a reader may have of a page's source: all but its comments and the insides of tags that the game skips. */
import type { MarkupTag } from '../markup/parse-tag.ts';
import { factTagName } from './facts.ts';
import type { Page } from './page.ts';
import { readableLength } from './page-length.ts';
import { pageTags } from './page-uses.ts';
import { blankFactTags } from './unparsed-facts.ts';

/**
 * Hidden text becomes spaces, so that every offset still matches the file.
 * @param page The parsed `source`.
 * @param unknownTags Tags that nothing handles, such as a misspelt fact. Only their names are kept.
 */
export function readerSource(page: Page, source: string, unknownTags: readonly MarkupTag[] = []): string {
  const facts = pageTags(page).flatMap(({ tag }) => (tag.name === factTagName ? tag : []));
  return withoutParameters(blankFactTags(withoutComments(page, source), facts), unknownTags);
}

function withoutParameters(source: string, tags: readonly MarkupTag[]): string {
  let text = '';
  for (const { nameSpan, value, attributes } of tags) {
    const last = attributes.at(-1) ?? value;
    if (last) text += source.slice(text.length, nameSpan.end) + ' '.repeat(last.end - nameSpan.end);
  }
  return text + source.slice(text.length);
}

/** Comments stay, with nothing in them: the grammar depends on where they are. */
export function withoutComments({ comments }: Page, whole: string): string {
  // What lies past the limit was not parsed, and may hold anything.
  const source = whole.slice(0, readableLength(whole));
  let text = '';
  for (const { start, end } of comments) {
    const inside = start + '<!--'.length;
    const closed = end - inside >= 3 && source.endsWith('-->', end);
    text += source.slice(text.length, inside);
    text += source.slice(inside, closed ? end - '-->'.length : end).replace(/[^\r\n]/g, ' ');
  }
  return text + source.slice(text.length);
}
