/** Sets the scroll position and the focus once for each visit, as a page load would. Live changes move neither. */
import { useLayoutEffect } from 'preact/hooks';
import { replaceParam, route } from './router.ts';
import { showMatches } from './search/show-matches.ts';
import { isFilteredOut, isShown, showVisit } from './visits.ts';

/** @param ready Whether the page that the address names is drawn. */
export function useArrival(ready: boolean): void {
  const { visit, hash, params } = route.value;
  useLayoutEffect(() => {
    if (!ready || isShown(visit)) return;
    const target = document.getElementById(hash);
    if (params.has('filter') && isFilteredOut(visit, target)) {
      // This draws the page again, and the effect then runs once more.
      replaceParam('filter', undefined);
      return;
    }
    showVisit(visit, target);
    const found = params.get('find');
    CSS.highlights?.clear();
    if (!found) return;
    showMatches(found, target);
    // If it stayed in the address, every link to a heading would carry it along.
    replaceParam('find', undefined);
  });
}
