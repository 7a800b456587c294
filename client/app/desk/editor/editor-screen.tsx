/** The editor's screen: which page is open, and the toolbar that stays while that changes. */
import './editor.css';
import './code.css';
import './values.css';
import './new-page.css';
import './template.css';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { entriesById, firstEntryId } from '../../../../shared/site/site.ts';
import { navigate, route, useTitle } from '../../router.ts';
import { Failed, Loading } from '../../states.tsx';
import { recall, remember } from '../../storage.ts';
import { contentVersion, tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { openSession, type PageSession } from '../drafts/page-session.ts';
import { workspace } from '../project.ts';
import { titleOf } from './toolbar.tsx';
import { Workbench } from './workbench.tsx';

export function EditorScreen(): ComponentChildren {
  const { params } = route.value;
  const page = params.has('scratch') ? null : (params.get('page') ?? undefined);
  const { data: project, error } = workspace.value;
  if (!project || !tree.value) return error ? <Failed error={error} /> : <Loading />;
  return page === undefined ? <ReopenLastPage /> : <PageEditor project={project.root} page={page} />;
}

function ReopenLastPage(): null {
  useLayoutEffect(() => {
    const last = recall('localStorage', 'open-page') as { page?: unknown } | null;
    const guide = tree.value;
    const stillThere = typeof last?.page === 'string' && guide && entriesById(guide).has(last.page);
    const page = stillThere || last?.page === null ? (last?.page as string | null) : guide && firstEntryId(guide);
    navigate(editUrl(page ?? null), { replace: true });
  }, []);
  return null;
}

function PageEditor({ project, page }: { readonly project: string; readonly page: string | null }): JSX.Element {
  const [session, setSession] = useState<PageSession>();
  const title = titleOf(page);
  useTitle(`${session?.unsaved.value && page !== null ? '● ' : ''}${title}`);
  useEffect(() => {
    let wanted = true;
    remember('localStorage', 'open-page', { page });
    void openSession(project, page).then((opened) => wanted && setSession(opened));
    return () => {
      wanted = false;
    };
  }, [project, page]);
  useEffect(() => void session?.refresh(), [session, contentVersion.value]);
  return (
    <>
      <h1 class="ui-hidden">{t('desk-editing', { title })}</h1>
      {session ? <Workbench session={session} page={page} project={project} /> : <Loading />}
    </>
  );
}
