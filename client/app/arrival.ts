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
    settled = visit;
    const heading = document.getElementById(hash);
    if (visit.scroll === undefined && heading) heading.scrollIntoView();
    else window.scrollTo(0, visit.scroll ?? 0);
    if (heading || !visit.first) focusQuietly(heading ?? document.getElementById(mainId));
    const found = params.get('find');
    CSS.highlights?.clear();
    if (!found) return;
    showMatches(found, heading);
    // Left in the address, it would carry over to each link to a heading.
    replaceParam('find', undefined);
  });
}

function focusQuietly(element: HTMLElement | null): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}
