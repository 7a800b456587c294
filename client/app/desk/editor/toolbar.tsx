/** Above the editor: which page is open, whether it is saved, and what can be done with it. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { entriesById, trailTo } from '../../../../shared/site/site.ts';
import { navigate, pageUrl } from '../../router.ts';
import { locale, tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { editUrl } from '../addresses.ts';
import { drafts } from '../drafts/draft-store.ts';
import type { PageSession } from '../drafts/page-session.ts';
import { deskIcons } from '../icons.ts';
import { EditorSettings, SourceLink } from '../origin/source-link.tsx';

interface ToolbarProps {
  readonly project: string;
  readonly page: string | null;
  readonly session: PageSession;
  onNewPage(): void;
  onSave(): void;
  onInsert(): void;
  onCompare(): void;
}

export function Toolbar({ project, page, session, onNewPage, onSave, onInsert, onCompare }: ToolbarProps): JSX.Element {
  const file = session.file.value?.file;
  const unsaved = session.unsaved.value;
  const needsSave = unsaved || session.lacksFile.value;
  const state = session.page === null ? 'scratch' : session.saving.value ? 'saving' : needsSave ? 'unsaved' : 'saved';
  return (
    <div class="desk-toolbar">
      <PagePicker project={project} page={page} />
      <button type="button" class="ui-button ui-quiet" title={t('desk-new-page')} onClick={onNewPage}>
        <Icon path={deskIcons.newPage} />
        <span class="ui-label">{t('desk-new-page')}</span>
      </button>
      {file !== undefined && <SourceLink at={{ file, line: 1, column: 1 }} wholeFile />}
      <span class="desk-save-state" data-state={state} role="status">
        <span class="ui-label">{t(`desk-state-${state}`)}</span>
      </span>
      <button type="button" class="ui-button" onClick={onInsert}>
        <Icon path={deskIcons.insert} />
        <span class="ui-label">{t('desk-insert-value')}</span>
      </button>
      {session.page !== null && (
        <>
          <button type="button" class="ui-button ui-quiet" disabled={!unsaved} onClick={onCompare}>
            <Icon path={deskIcons.compare} />
            <span class="ui-label">{t('desk-changes')}</span>
          </button>
          <a class="ui-button ui-quiet desk-read" href={pageUrl(session.page)}>
            <Icon path={icons.book} />
            <span class="ui-label">{t('desk-read')}</span>
          </a>
        </>
      )}
      <EditorSettings />
      {session.page !== null && (
        <button
          type="button"
          class={needsSave ? 'ui-button ui-primary' : 'ui-button'}
          aria-disabled={!needsSave}
          onClick={onSave}
        >
          {t('desk-save')}
        </button>
      )}
    </div>
  );
}

/** A page with a draft is marked, and stays in the list even when its guide entry has gone. */
function PagePicker({ project, page }: Pick<ToolbarProps, 'project' | 'page'>): JSX.Element {
  const guide = tree.value;
  const drafted = new Set(drafts.value.flatMap((draft) => (draft.project === project ? (draft.page ?? []) : [])));
  return useMemo(() => {
    const gone = [...drafted, page ?? []].flat().filter((id) => !guide || !entriesById(guide).has(id));
    const entries = [...(guide?.entries ?? []), ...[...new Set(gone)].map((id) => ({ id, title: id }))];
    const indent = (id: string): string => '\u2003'.repeat(Math.max((guide ? trailTo(guide, id).length : 0) - 1, 0));
    return (
      <select
        class="ui-input desk-page-picker"
        aria-label={t('desk-page')}
        value={page ?? ''}
        onChange={(event) => navigate(editUrl(event.currentTarget.value || null))}
      >
        <option value="">{t('desk-scratch')}</option>
        {entries.map(({ id, title }) => (
          <option key={id} value={id}>
            {`${id === page ? '' : indent(id)}${title}${drafted.has(id) && id !== page ? ' ●' : ''}`}
          </option>
        ))}
      </select>
    );
  }, [guide, page, locale.value, JSON.stringify([...drafted].sort())]);
}
