/** Above the editor: which page is open, whether it is saved, and what can be done with it. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { entriesById, trailTo } from '../../../../shared/site/site.ts';
import { navigate, pageUrl } from '../../router.ts';
import { locale, tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { editUrl, outputOfTemplate, templateId } from '../addresses.ts';
import { drafts } from '../drafts/draft-store.ts';
import type { PageSession } from '../drafts/page-session.ts';
import { deskIcons } from '../icons.ts';
import { EditorSettings, SourceLink } from '../origin/source-link.tsx';
import { templates } from '../project.ts';

interface ToolbarProps {
  readonly project: string;
  readonly page: string | null;
  readonly session: PageSession;
  onNewPage(): void;
  onSave(): void;
  /** Absent where a value can't be inserted. */
  readonly onInsert: (() => void) | undefined;
  onCompare(): void;
}

export function Toolbar({ project, page, session, onNewPage, onSave, onInsert, onCompare }: ToolbarProps): JSX.Element {
  const file = session.file.value?.file;
  const output = outputOfTemplate(session.page);
  const shownPage =
    output === undefined
      ? (session.page ?? undefined)
      : templates.value.data?.templates.find((each) => each.output === output)?.page;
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
      {onInsert && (
        <button type="button" class="ui-button" onClick={onInsert}>
          <Icon path={deskIcons.insert} />
          <span class="ui-label">{t('desk-insert-value')}</span>
        </button>
      )}
      {session.page !== null && (
        <button type="button" class="ui-button ui-quiet" disabled={!unsaved} onClick={onCompare}>
          <Icon path={deskIcons.compare} />
          <span class="ui-label">{t('desk-changes')}</span>
        </button>
      )}
      {shownPage !== undefined && (
        <a class="ui-button ui-quiet desk-read" href={pageUrl(shownPage)}>
          <Icon path={icons.book} />
          <span class="ui-label">{t('desk-read')}</span>
        </a>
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
  const outputs = templates.value.data?.templates.map(({ output }) => templateId(output)) ?? [];
  return useMemo(() => {
    const others = [...new Set([...outputs, ...drafted, page ?? []].flat())].filter(
      (id) => !guide || !entriesById(guide).has(id),
    );
    const gone = others.filter((id) => outputOfTemplate(id) === undefined).map((id) => ({ id, title: id }));
    const templateIds = others.filter((id) => outputOfTemplate(id) !== undefined);
    const indent = (id: string): string => '\u2003'.repeat(Math.max((guide ? trailTo(guide, id).length : 0) - 1, 0));
    const option = ({ id, title }: { readonly id: string; readonly title: string }): JSX.Element => (
      <option key={id} value={id}>
        {`${id === page ? '' : indent(id)}${title}${drafted.has(id) && id !== page ? ' ●' : ''}`}
      </option>
    );
    return (
      <select
        class="ui-input desk-page-picker"
        aria-label={t('desk-page')}
        value={page ?? ''}
        onChange={(event) => navigate(editUrl(event.currentTarget.value || null))}
      >
        <option value="">{t('desk-scratch')}</option>
        {[...(guide?.entries ?? []), ...gone].map(option)}
        {templateIds.length > 0 && (
          <optgroup label={t('desk-templates')}>{templateIds.map((id) => option({ id, title: titleOf(id) }))}</optgroup>
        )}
      </select>
    );
  }, [guide, page, locale.value, JSON.stringify([outputs, [...drafted].sort()])]);
}

/** The title of a page, a template or the scratch page. */
export function titleOf(page: string | null): string {
  const output = outputOfTemplate(page);
  if (output !== undefined) return t('desk-template-of', { output: output.slice(output.lastIndexOf('/') + 1) });
  return page === null ? t('desk-scratch') : (tree.value && entriesById(tree.value).get(page)?.title) || page;
}
