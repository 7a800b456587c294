/** What of a page's source a reader may have: all but its comments and what is inside its facts' opening tags. */
import { factTagName } from './facts.ts';
import type { Page } from './page.ts';
import { pageTags } from './page-uses.ts';
import { blankFactTags } from './unparsed-facts.ts';

/** Blanks them, so that every offset still matches the file. `page` is `source`, parsed. */
export function readerSource(page: Page, source: string): string {
  const facts = pageTags(page).flatMap(({ tag }) => (tag.name === factTagName ? tag : []));
  return blankFactTags(blankComments(page, source), facts);
}

/** Comments stay, with nothing in them: the grammar depends on where they are. */
function blankComments({ comments }: Page, source: string): string {
  let text = '';
  for (const { start, end } of comments) {
    const inside = start + '<!--'.length;
    const closed = end - inside >= 3 && source.endsWith('-->', end);
    text += source.slice(text.length, inside);
    text += source.slice(inside, closed ? end - '-->'.length : end).replace(/[^\r\n]/g, ' ');
  }
  return text + source.slice(text.length);
}
