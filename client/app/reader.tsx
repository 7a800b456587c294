/** The reading screen. The last page stays up until the next has come, so that nothing blinks. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { parsePage } from '../../shared/page/parse-page.ts';
import type { PagePayload } from '../../shared/protocol/guide.ts';
import { Article, FilterBox } from '../../shared/site/article.tsx';
import { entriesById, type Site } from '../../shared/site/site.ts';
import { useArrival } from './arrival.ts';
import { currentId, currentPage } from './current-page.ts';
import { desk } from './desk-seam.ts';
import { filterPage, revealFiltered } from './filter-page.ts';
import { LivePage, liveContext } from './live-page.tsx';
import { site } from './live-site.ts';
import { replaceParam, route, useTitle } from './router.ts';
import { Empty, Failed, Loading, NotFound } from './states.tsx';
import { data, liveTree } from './store.ts';
import { t } from './strings.ts';

export function Reader(): JSX.Element {
  const id = currentId.value;
  const { data: payload, error, loading } = currentPage.value;
  if (!site.value) return liveTree.value.error ? <Failed error={liveTree.value.error} /> : <Loading />;
  if (id === undefined) return <Empty />;
  if (!entriesById(site.value.tree).has(id)) return <NotFound id={id} />;
  if (error) return <Failed error={error} />;
  // Without the dictionary, every value would read as missing.
  if (!payload || !data.value) return <Loading />;
  return (
    <div class="app-reader" aria-busy={loading}>
      <ReaderPage key={payload.id} site={site.value} payload={payload} current={payload.id === id} />
    </div>
  );
}

interface ReaderPageProps {
  readonly site: Site;
  readonly payload: PagePayload;
  /** False once the address names another page. */
  readonly current: boolean;
}

function ReaderPage({ site, payload, current }: ReaderPageProps): JSX.Element {
  const { id, title, source, dialect, answers, locale, filterEnabled } = payload;
  const page = useMemo(
    () => (source === undefined ? undefined : parsePage(source, dialect)),
    [source, JSON.stringify(dialect)],
  );
  const PageTools = desk.value?.PageTools;
  useTitle(title);
  useArrival(current);
  return (
    <Article
      site={site}
      id={id}
      title={title}
      page={page}
      context={liveContext(answers, locale)}
      tools={PageTools && <PageTools id={id} />}
      filter={filterEnabled && <Filter payload={payload} />}
    >
      {page && (
        <LivePage
          key={String(filterEnabled)}
          page={page}
          source={source}
          answers={answers}
          locale={locale}
          headingLinks
        />
      )}
    </Article>
  );
}

/** The query is in the address, so that going back finds the page as it was left. */
function Filter({ payload }: { readonly payload: PagePayload }): JSX.Element {
  const query = route.value.params.get('filter') ?? '';
  const [status, setStatus] = useState('');
  useLayoutEffect(() => setStatus(filterPage(query, t)), [query, payload]);
  const type = (text: string): void => {
    replaceParam('filter', text || undefined);
    requestAnimationFrame(revealFiltered);
  };
  return <FilterBox t={t} value={query} status={status} onInput={type} />;
}
