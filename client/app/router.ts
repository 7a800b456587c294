/**
 * The address bar as a signal. A screen is named in the query (`?page=Id#heading`), so that any id is safe and the
 * app's own path never changes.
 */
import { signal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { mainId } from '../../shared/site/frame.tsx';
import { t } from './strings.ts';
import { beginVisit, decodedHash, notePlace, storePlaces, type Visit } from './visits.ts';

export interface Route {
  readonly params: URLSearchParams;
  /** Decoded, without its `#`. */
  readonly hash: string;
  /** Stays the same object while only the address is replaced. */
  readonly visit: Visit;
}

export const route = signal(readRoute(beginVisit(true)));

export function urlFor(params: Readonly<Record<string, string | undefined>>): string {
  const given = Object.entries(params).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return given.length > 0 ? `?${new URLSearchParams(given)}` : './';
}

export function pageUrl(id: string): string {
  return urlFor({ page: id });
}

/** `replace` changes the address alone: there is no new history entry, and nothing scrolls. */
export function navigate(url: string, { replace = false } = {}): void {
  if (replace) {
    history.replaceState(history.state, '', url);
    route.value = readRoute(route.peek().visit);
    return;
  }
  notePlace();
  history[new URL(url, location.href).href === location.href ? 'replaceState' : 'pushState'](null, '', url);
  route.value = readRoute(beginVisit(false));
}

/** Sets or removes one parameter of the current address. */
export function replaceParam(name: string, value: string | undefined): void {
  navigate(urlFor({ ...Object.fromEntries(route.peek().params), [name]: value }) + location.hash, { replace: true });
}

export function useTitle(title: string | undefined): void {
  const whole = title === undefined ? t('site-title') : `${title} · ${t('site-title')}`;
  useLayoutEffect(() => {
    document.title = whole;
  }, [whole]);
}

/** Makes links within the app, and the back and forward buttons, change the route with no page load. */
export function followLinks(): void {
  document.addEventListener('click', (event) => {
    const url = linkFollowedBy(event);
    if (url === undefined) return;
    event.preventDefault();
    if (url.endsWith(`#${mainId}`)) document.getElementById(mainId)?.focus();
    else navigate(url);
  });
  window.addEventListener('popstate', () => {
    notePlace();
    route.value = readRoute(beginVisit(false));
  });
  window.addEventListener('pagehide', storePlaces);
}

function linkFollowedBy(event: MouseEvent): string | undefined {
  const link = event.target instanceof Element ? event.target.closest('a') : null;
  const modified = event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!link || modified || event.defaultPrevented || link.target || link.hasAttribute('download')) return undefined;
  return link.origin === location.origin && link.pathname === location.pathname ? link.href : undefined;
}

function readRoute(visit: Visit): Route {
  return { params: new URLSearchParams(location.search), hash: decodedHash(), visit };
}
