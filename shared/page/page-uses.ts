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
  const uses: TagUse[] = [];
  for (const block of allBlocks(page.blocks)) {
    if (!('inlines' in block)) continue;
    for (const tag of block.inlines) if (tag.kind === 'tag' && tag.form !== 'close') uses.push({ tag, block });
  }
  return uses;
}
