/** What a page uses: its controls, its tags, and the lookups that the server must answer before it can be drawn. */
import type { MarkupTag } from '../markup/parse-tag.ts';
import type { Lookup } from '../protocol/guide.ts';
import { controls } from '../render/controls/controls.ts';
import { tags } from '../render/tags/tags.ts';
import { controlLookup, lookupKey, tagLookup } from './lookup.ts';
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

/** By `lookupKey`. A name that is not built in is looked up whole: it may be an embed or an extension. */
export function pageLookups(page: Blocks): Map<string, Lookup> {
  const lookups = [
    ...pageControls(page).map((control) => {
      const kind = controls.get(control.name);
      return kind ? kind.lookup?.(control) : controlLookup(control);
    }),
    ...pageTags(page).map(({ tag }) => {
      const kind = tags.get(tag.name);
      return kind ? kind.lookup?.(tag) : tagLookup(tag);
    }),
  ];
  return new Map(lookups.filter((lookup) => lookup !== undefined).map((lookup) => [lookupKey(lookup), lookup]));
}
