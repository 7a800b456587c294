/** What a page uses: its controls and its tags. */
import type { MarkupTag } from '../markup/parse-tag.ts';
import { allBlocks, type Control, type Heading, type Page, type Paragraph } from './page.ts';

type Blocks = Pick<Page, 'blocks'>;

export interface TagUse {
  readonly tag: MarkupTag;
  readonly block: Heading | Paragraph;
}

export function pageControls(page: Blocks): Control[] {
  return allBlocks(page.blocks).filter((block) => block.kind === 'control');
}

/** Closing tags are left out. */
export function pageTags(page: Blocks): TagUse[] {
  return allBlocks(page.blocks).flatMap((block) =>
    'inlines' in block
      ? block.inlines.flatMap((tag) => (tag.kind === 'tag' && tag.form !== 'close' ? [{ tag, block }] : []))
      : [],
  );
}
