/** What of a page's source a reader may have: all but its comments and what is inside its facts' opening tags. */
import { factTagName } from './facts.ts';
import type { Page } from './page.ts';
import { readableLength } from './page-length.ts';
import { pageTags } from './page-uses.ts';
import { blankFactTags } from './unparsed-facts.ts';

/** Blanks them, so that every offset still matches the file. `page` is `source`, parsed. */
export function readerSource(page: Page, source: string): string {
  const facts = pageTags(page).flatMap(({ tag }) => (tag.name === factTagName ? tag : []));
  return blankFactTags(withoutComments(page, source), facts);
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
