/** What the writer must know about the open page: refusals, a changed file, and other drafts of it. */
import type { ComponentChildren, JSX } from 'preact';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { entriesById } from '../../../../shared/site/site.ts';
import { locale, tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { editUrl, templateId } from '../addresses.ts';
import { describeError } from '../ask.ts';
import { type Draft, openDrafts, removeDraft, storageFault } from '../drafts/draft-store.ts';
import type { PageSession } from '../drafts/page-session.ts';
import { deskIcons } from '../icons.ts';
import type { TemplateOutput } from './template-output.ts';

interface NoticesProps {
  readonly session: PageSession;
  readonly output: TemplateOutput | undefined;
  onCompare(other: 'disk' | Draft): void;
}

export function Notices({ session, output, onCompare }: NoticesProps): JSX.Element {
  const { readFault, saveFault, file, recoveredFrom, hasMerged, inConflict, otherDrafts, disk } = session;
  const hasEntry = session.page !== null && tree.value !== undefined && entriesById(tree.value).has(session.page);
  const willMakeFile = session.lacksFile.value && hasEntry;
  // A lost connection has its own notice.
  const isOffline = readFault.value?.status === 0 && disk.value.etag !== null;
  const unread = isOffline || willMakeFile ? undefined : readFault.value;
  const refusal = saveFault.value
    ? describeError(saveFault.value)
    : unread
      ? describeError(unread)
      : file.value?.refusal;
  const compare = (other: 'disk' | Draft): JSX.Element => (
    <button type="button" class="ui-button" onClick={() => onCompare(other)}>
      {t('desk-compare')}
    </button>
  );
  return (
    <div class="desk-notices" aria-live="polite">
      {storageFault.value && <Bar severity="error" text={t(`desk-storage-${storageFault.value}`)} />}
      {refusal && (
        <Bar severity="error" text={t(saveFault.value ? 'desk-not-saved' : 'desk-cannot-save', { cause: refusal })} />
      )}
      {willMakeFile && !refusal && <Bar severity="note" text={t('desk-no-file')} />}
      {file.value?.template !== undefined && (
        <Bar severity="note" text={t('desk-generated', { template: file.value.template })}>
          <a class="ui-button" href={editUrl(templateId(file.value.file))}>
            {t('desk-edit-template')}
          </a>
        </Bar>
      )}
      {output && <OutputNotice output={output} isSaved={!session.unsaved.value && !session.saving.value} />}
      {inConflict.value && (
        <Bar severity="warning" text={t('desk-changed-on-disk')}>
          {compare('disk')}
        </Bar>
      )}
      {hasMerged.value && !inConflict.value && (
        <Bar severity="note" text={t('desk-merged')}>
          <Dismiss
            onClick={() => {
              hasMerged.value = false;
            }}
          />
        </Bar>
      )}
      {recoveredFrom.value !== undefined && session.page !== null && (
        <Bar severity="note" text={t('desk-recovered', { time: timeOf(recoveredFrom.value) })}>
          <Dismiss
            onClick={() => {
              recoveredFrom.value = undefined;
            }}
          />
        </Bar>
      )}
      {otherDrafts.value.map((draft) => (
        <Bar key={draft.id} severity="note" text={describeDraft(draft)}>
          {compare(draft)}
          {!openDrafts.value.has(draft.id) && (
            <button type="button" class="ui-button ui-quiet" onClick={() => removeDraft(draft.id)}>
              {t('desk-discard')}
            </button>
          )}
        </Bar>
      ))}
    </div>
  );
}

/** Whether the file on disk is what the saved template gives. */
function OutputNotice({
  output,
  isSaved,
}: {
  readonly output: TemplateOutput;
  readonly isSaved: boolean;
}): ComponentChildren {
  const { path, latest, isBusy, isWriting, writeFault } = output;
  if (latest.value?.onDisk === 'foreign') return <Bar severity="warning" text={t('desk-output-foreign', { path })} />;
  if (!isSaved || isWriting.value) return null;
  const isStale = latest.value?.onDisk === 'different' && latest.value.text !== undefined && !isBusy.value;
  if (!isStale && !writeFault.value) return null;
  const text = writeFault.value
    ? t('desk-output-not-written', { cause: describeError(writeFault.value) })
    : t('desk-output-stale', { path });
  return (
    <Bar severity={writeFault.value ? 'error' : 'warning'} text={text}>
      <button type="button" class="ui-button" onClick={() => output.write()}>
        {t('desk-generate')}
      </button>
    </Bar>
  );
}

export function describeDraft({ id, setAside, editedAt }: Draft): string {
  const kind = setAside ? `aside-${setAside}` : openDrafts.value.has(id) ? 'open' : 'closed';
  return t(`desk-draft-${kind}`, { time: timeOf(editedAt) });
}

function timeOf(milliseconds: number): string {
  const date = new Date(milliseconds);
  const dateStyle = date.toDateString() === new Date().toDateString() ? undefined : 'medium';
  return date.toLocaleString(locale.value || undefined, { dateStyle, timeStyle: 'short' });
}

function Dismiss({ onClick }: { onClick(): void }): JSX.Element {
  return (
    <button type="button" class="ui-button ui-quiet" aria-label={t('site-close')} onClick={onClick}>
      <Icon path={icons.close} />
    </button>
  );
}

interface BarProps {
  readonly severity: 'error' | 'warning' | 'note';
  readonly text: string;
  readonly children?: ComponentChildren;
}

function Bar({ severity, text, children }: BarProps): JSX.Element {
  return (
    <div class="desk-notice" data-severity={severity}>
      <Icon path={deskIcons[severity]} />
      <p>{text}</p>
      {children}
    </div>
  );
}
