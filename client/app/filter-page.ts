/** Applies the filter box to the page on screen. */
import { applyFilter } from '../../shared/render/filter.ts';
import type { Translate } from '../../shared/site/translate.ts';

/** Returns what to say beside the box. */
export function filterPage(query: string, t: Translate): string {
  const embeds = document.querySelectorAll<HTMLElement>('.site-article [data-filterable]');
  const shown = applyFilter(embeds, query);
  return query.trim() === '' ? '' : t('filter-count', { shown, total: embeds.length });
}
