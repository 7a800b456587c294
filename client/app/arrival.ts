/** Puts the scroll position and the focus where a page load would, once for each visit. Live changes move neither. */
import { useLayoutEffect } from 'preact/hooks';
import { mainId } from '../../shared/site/frame.tsx';
import { replaceParam, route, type Visit } from './router.ts';
import { showMatches } from './search/show-matches.ts';

let settled: Visit | undefined;

/** @param ready Whether the page that the address names is drawn. */
export function useArrival(ready: boolean): void {
  const { visit, hash, params } = route.value;
  useLayoutEffect(() => {
    if (!ready || settled === visit) return;
    const target = document.getElementById(hash);
    if (target?.closest('[hidden]') && params.has('filter') && visit.scroll === undefined) {
      // A link from one card to another that the filter hides. The page is drawn again, and arrives then.
      replaceParam('filter', undefined);
      return;
    }
    settled = visit;
    if (visit.scroll === undefined && target) target.scrollIntoView();
    else window.scrollTo(0, visit.scroll ?? 0);
    if (target || !visit.first) focusQuietly(target ?? document.getElementById(mainId));
    const found = params.get('find');
    CSS.highlights?.clear();
    if (!found) return;
    showMatches(found, target);
    // Left in the address, it would carry over to each link to a heading.
    replaceParam('find', undefined);
  });
}

function focusQuietly(element: HTMLElement | null): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}
