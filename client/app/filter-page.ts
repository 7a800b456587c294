/** Applies the filter box to the page on screen. */
import { applyFilter } from '../../shared/render/filter.ts';
import type { Translate } from '../../shared/site/translate.ts';

const filterable = '.site-article [data-filterable]';

/** Returns what to say beside the box. */
export function filterPage(query: string, t: Translate): string {
  const embeds = document.querySelectorAll<HTMLElement>(filterable);
  const shown = applyFilter(embeds, query);
  return query.trim() === '' ? '' : t('filter-count', { shown, total: embeds.length });
}

/** Scrolls to the first match. The filter box can be used from anywhere in a long page, so that may be far away. */
export function revealFiltered(): void {
  document.querySelector(`${filterable}:not([hidden])`)?.scrollIntoView({ block: 'nearest' });
}
