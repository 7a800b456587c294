/** The lookups that the server must answer before a page can be drawn. */
import { controlLookup, lookupKey, tagLookup } from '../page/lookup.ts';
import type { Page } from '../page/page.ts';
import { pageControls, pageTags } from '../page/page-uses.ts';
import type { Lookup } from '../protocol/guide.ts';
import { controls } from './controls/controls.ts';
import { tags } from './tags/tags.ts';

/** By `lookupKey`. A name that is not built in is looked up whole: it may be an embed or an extension. */
export function pageLookups(page: Pick<Page, 'blocks'>): Map<string, Lookup> {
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
