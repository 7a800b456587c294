/** Puts the scroll position and the focus where a page load would, once for each visit. Live changes move neither. */
import { useLayoutEffect } from 'preact/hooks';
import { mainId } from '../../shared/site/frame.tsx';
import { route, type Visit } from './router.ts';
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
    if (found) showMatches(found, heading, visit.scroll === undefined);
  });
}

function focusQuietly(element: HTMLElement | null): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus({ preventScroll: true });
}
