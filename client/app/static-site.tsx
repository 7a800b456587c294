/**
 * The one script of an exported site, which reads well without it. It adds search, the filter, the tree's keys, and a
 * Back button that returns to a page as it was left.
 */
import { render } from 'preact';
import { type SearchData, searchFile, searchGlobal } from '../../shared/site/search-file.ts';
import { SearchIndex } from '../../shared/site/search-index.ts';
import { closeDrawer, enhanceDrawer, revealCurrentEntry } from './drawer.ts';
import { filterPage, revealFiltered } from './filter-page.ts';
import { SearchDialog } from './search/search-dialog.tsx';
import { onSearchShortcut } from './search/shortcut.ts';
import { showMatches } from './search/show-matches.ts';
import { siteStrings } from './site-strings.ts';
import { beginVisit, decodedHash, isFilteredOut, notePlace, showVisit, storePlaces } from './visits.ts';

const t = siteStrings.translator(document.documentElement.lang);
const dialogHost = document.body.appendChild(document.createElement('div'));
const filterInput = document.querySelector<HTMLInputElement>('.site-filter input');
const languageMenu = document.querySelector<HTMLDetailsElement>('.site-language');

let search: { readonly index: SearchIndex; readonly urls: ReadonlyMap<string, string> } | undefined;

function openSearch(): void {
  drawSearch(false);
  if (search) return;
  // A page opened from a disk may not fetch, but it may load a script.
  const script = Object.assign(document.createElement('script'), { src: searchFile });
  const finish = (): void => {
    const data: SearchData | undefined = Reflect.get(window, searchGlobal);
    search = data && { index: new SearchIndex(data.sections), urls: new Map(data.urls) };
    if (dialogHost.firstChild) drawSearch(!search);
  };
  document.head.append(Object.assign(script, { onload: finish, onerror: finish }));
}

function drawSearch(failed: boolean): void {
  const linkTo = (page: string): string => search?.urls.get(page) ?? '';
  // Browsers do not follow a link that has left the document, so closing waits until the click on a hit is over.
  const close = (): void => void setTimeout(() => render(null, dialogHost));
  render(<SearchDialog t={t} index={search?.index} failed={failed} linkTo={linkTo} onClose={close} />, dialogHost);
}

function filterBy(query: string): void {
  if (!filterInput) return;
  if (filterInput.value !== query) filterInput.value = query;
  document.querySelector('.site-filter output')?.replaceChildren(filterPage(query, t));
  replaceParam('filter', query);
}

function param(name: string): string {
  return new URLSearchParams(location.search).get(name) ?? '';
}

/** Sets one parameter of the current address, or removes it if `value` is empty. */
function replaceParam(name: string, value: string): void {
  if (param(name) === value) return;
  const url = new URL(location.href);
  if (value === '') url.searchParams.delete(name);
  else url.searchParams.set(name, value);
  history.replaceState(history.state, '', url);
}

function arrive(first: boolean): void {
  const visit = beginVisit(first);
  const target = document.getElementById(decodedHash());
  closeDrawer();
  languageMenu?.removeAttribute('open');
  filterBy(param('filter'));
  if (isFilteredOut(visit, target)) filterBy('');
  showVisit(visit, target);
}

function showFound(): void {
  const found = param('find');
  if (!found) return;
  showMatches(found, document.querySelector(':target'));
  // Without it in the address, Back keeps the reader's place, and the next hit on this page loads the page afresh.
  replaceParam('find', '');
}

function followHistory(): void {
  // By the time that `popstate` tells of a link within the page, the browser may have scrolled to its target.
  document.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')) notePlace();
  });
  window.addEventListener('popstate', ({ state }) => {
    const isBackOrForward = state !== null;
    if (isBackOrForward) notePlace();
    arrive(false);
  });
  window.addEventListener('pagehide', storePlaces);
  // The browser kept the whole document, and this script does not run again.
  window.addEventListener('pageshow', ({ persisted }) => persisted && arrive(false));
}

/** Its links keep the heading or card that the address names, and Escape closes it. */
function enhanceLanguageMenu(menu: HTMLDetailsElement): void {
  menu.addEventListener('toggle', () => {
    for (const link of menu.querySelectorAll('a')) link.hash = location.hash;
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !menu.open) return;
    menu.open = false;
    // Firefox would scroll the page to clear the sticky header, though the button is in that header.
    menu.querySelector('summary')?.focus({ preventScroll: true });
  });
}

document.querySelector('.site-search')?.addEventListener('click', openSearch);
onSearchShortcut(openSearch);
filterInput?.addEventListener('input', () => {
  filterBy(filterInput.value);
  revealFiltered();
});
if (languageMenu) enhanceLanguageMenu(languageMenu);
enhanceDrawer();
revealCurrentEntry();
followHistory();
arrive(true);
// The browser scrolls to the heading until the page has loaded, which would undo scrolling to the match.
window.addEventListener('load', () => requestAnimationFrame(showFound));
