/** The search dialog, for the live reader and an exported site alike. The arrow keys pick a hit, and Enter opens it. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Icon, icons } from '../../../shared/site/icon.tsx';
import type { Hit, SearchIndex } from '../../../shared/site/search-index.ts';
import { marked, type Stretch, snippet } from '../../../shared/site/search-snippet.ts';
import type { Translate } from '../../../shared/site/translate.ts';
import { Dialog } from '../dialog.tsx';

interface SearchProps {
  readonly t: Translate;
  /** Undefined until it has loaded. */
  readonly index: SearchIndex | undefined;
  readonly failed: boolean;
  linkTo(page: string): string;
  onClose(): void;
}

const mostShown = 40;

/** Opening the dialog again finds the last search, ready to be typed over. */
let lastQuery = '';

export function SearchDialog({ t, index, failed, linkTo, onClose }: SearchProps): JSX.Element {
  const [query, setQuery] = useState(lastQuery);
  const [picked, setPicked] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  const hits = useMemo(() => index?.search(query) ?? [], [index, query]);
  const shown = useMemo(() => hits.slice(0, mostShown).map((hit) => ({ hit, view: drawHit(hit) })), [hits]);
  useLayoutEffect(() => input.current?.select(), []);
  useLayoutEffect(() => {
    // Back and Forward change the page behind the dialog, or bring back a document that was left with it open.
    const events = ['popstate', 'pagehide'];
    for (const name of events) window.addEventListener(name, onClose);
    return () => {
      for (const name of events) window.removeEventListener(name, onClose);
    };
  }, [onClose]);

  const type = (text: string): void => {
    lastQuery = text;
    setQuery(text);
    setPicked(0);
  };
  const press = (event: KeyboardEvent): void => {
    const step = ['ArrowUp', 'Enter', 'ArrowDown'].indexOf(event.key) - 1;
    if (step < -1 || event.isComposing || shown.length === 0) return;
    event.preventDefault();
    const next = (picked + step + shown.length) % shown.length;
    const option = document.getElementById(optionId(next));
    setPicked(next);
    if (step === 0) option?.click();
    else option?.scrollIntoView({ block: 'nearest' });
  };
  const status = (): string => {
    if (!index) return t(failed ? 'search-failed' : 'search-loading');
    return query.trim() === '' ? t('search-hint') : t('search-count', { count: hits.length, query });
  };

  return (
    <Dialog label={t('search-label')} class="search" onClose={onClose}>
      <div class="search-field">
        <Icon path={icons.search} />
        <input
          ref={input}
          role="combobox"
          aria-label={t('search-label')}
          aria-controls="SearchHits"
          aria-expanded={shown.length > 0}
          aria-activedescendant={picked < shown.length ? optionId(picked) : undefined}
          placeholder={t('search-label')}
          autocomplete="off"
          enterkeyhint="go"
          spellcheck={false}
          maxLength={200}
          value={query}
          onInput={(event) => type(event.currentTarget.value)}
          onKeyDown={press}
        />
        <button type="button" class="ui-button ui-quiet" aria-label={t('site-close')} onClick={onClose}>
          <Icon path={icons.close} />
        </button>
      </div>
      <p class="search-status" role="status">
        {status()}
      </p>
      <div id="SearchHits" class="search-hits" role="listbox" aria-label={t('search-results')}>
        {shown.map(({ hit, view }, place) => (
          <a
            id={optionId(place)}
            href={hitUrl(hit, linkTo)}
            role="option"
            aria-selected={place === picked}
            tabIndex={-1}
            onMouseMove={() => setPicked(place)}
            onClick={onClose}
          >
            {view}
          </a>
        ))}
      </div>
    </Dialog>
  );
}

function optionId(place: number): string {
  return `SearchHit${place}`;
}

function hitUrl({ section: { page, headingId }, terms }: Hit, linkTo: SearchProps['linkTo']): string {
  const url = linkTo(page);
  const find = new URLSearchParams({ find: terms.join('_') });
  return `${url}${url.includes('?') ? '&' : '?'}${find}${headingId && `#${encodeURIComponent(headingId)}`}`;
}

function drawHit({ section: { title, heading, text }, terms }: Hit): JSX.Element {
  return (
    <>
      <strong>
        {drawMarked(marked(title, terms))}
        {heading !== '' && heading !== title && <span> › {drawMarked(marked(heading, terms))}</span>}
      </strong>
      {text !== '' && <small>{drawMarked(snippet(text, terms))}</small>}
    </>
  );
}

function drawMarked(stretches: readonly Stretch[]): ComponentChildren {
  return stretches.map(({ text, marked }) => (marked ? <mark>{text}</mark> : text));
}
