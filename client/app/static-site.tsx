/** The one script of an exported site, which reads well without it. It adds search, the filter and the tree's keys. */
import { render } from 'preact';
import { type SearchData, searchFile, searchGlobal } from '../../shared/site/search-file.ts';
import { SearchIndex } from '../../shared/site/search-index.ts';
import { enhanceDrawer, revealCurrentEntry } from './drawer.ts';
import { filterPage, revealFiltered } from './filter-page.ts';
import { SearchDialog } from './search/search-dialog.tsx';
import { onSearchShortcut } from './search/shortcut.ts';
import { showMatches } from './search/show-matches.ts';
import { siteStrings } from './site-strings.ts';

const t = siteStrings.translator(document.documentElement.lang);
const dialogHost = document.body.appendChild(document.createElement('div'));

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
  // A link that has left the document is not followed, so a click on a hit ends first.
  const close = (): void => void setTimeout(() => render(null, dialogHost));
  render(<SearchDialog t={t} index={search?.index} failed={failed} linkTo={linkTo} onClose={close} />, dialogHost);
}

function enableFilter(): void {
  const input = document.querySelector<HTMLInputElement>('.site-filter input');
  const output = document.querySelector('.site-filter output');
  if (!input || !output) return;
  const apply = (): void => output.replaceChildren(filterPage(input.value, t));
  input.addEventListener('input', apply);
  input.addEventListener('input', revealFiltered);
  // A link from one card to another that the filter hides.
  document.querySelector('.site-article')?.addEventListener('click', ({ target }) => {
    const link = target instanceof Element ? target.closest('a') : null;
    if (link?.pathname !== location.pathname || input.value === '') return;
    if (!document.getElementById(decodeURIComponent(link.hash.slice(1)))?.closest('[hidden]')) return;
    input.value = '';
    apply();
  });
  // On the way back, the browser refills the box.
  window.addEventListener('pageshow', () => setTimeout(apply));
}

function showFound(): void {
  const found = new URLSearchParams(location.search).get('find');
  if (!found) return;
  showMatches(found, document.querySelector(':target'));
  // So that coming back keeps the scroll position, and the next hit on this page loads it afresh.
  history.replaceState(null, '', location.pathname + location.hash);
}

document.querySelector('.site-search')?.addEventListener('click', openSearch);
onSearchShortcut(openSearch);
enableFilter();
enhanceDrawer();
revealCurrentEntry();
// After the browser has scrolled to the heading.
window.addEventListener('load', () => requestAnimationFrame(showFound));
