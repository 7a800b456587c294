/** Where the audit opens: how much is settled, what each verdict means, and each file's counts, worst first. */
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { ReviewedFile } from '../../../../shared/protocol/desk-review.ts';
import { fold } from '../../../../shared/search/entity-search.ts';
import { settledShare } from '../../../../shared/settled-share.ts';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { useKeptScroll, useVisitState } from '../visit-state.ts';
import { Switch } from '../widgets/switch.tsx';
import { auditUrl } from './addresses.ts';
import { enqueue } from './commands.ts';
import { fileTitle, ShareBar, stateIcons } from './finding-view.tsx';
import { type AuditedFile, countStates, isWhole, progress, states, worstFirst } from './findings.ts';
import { OutcomeBar } from './outcome-bar.tsx';
import { openPreview } from './preview-dialog.tsx';
import { ProgressNote } from './progress-note.tsx';
import { useShortcuts } from './shortcuts.ts';
import { nextToUndo, undo } from './steps.ts';

const openStates = ['stale', 'agrees', 'unknown'] as const;

export function Overview(): JSX.Element {
  const [kind, setKind] = useVisitState<ReviewedFile['kind']>('overview kind', 'page');
  const [query, setQuery] = useVisitState('overview query', '');
  const all = worstFirst.value;
  const ofKind = (wanted: ReviewedFile['kind']): AuditedFile[] => all.filter((file) => file.kind === wanted);
  const words = fold(query).split(/\s+/);
  const rows = ofKind(kind).filter((file) =>
    words.every((word) => fold(`${fileTitle(file)} ${file.file}`).includes(word)),
  );
  const ref = useRef<HTMLDivElement>(null);
  useKeptScroll('overview', ref, rows.length > 0);
  const undoLast = (): void =>
    enqueue(() => {
      const step = nextToUndo();
      return step && undo(step);
    });
  useShortcuts({ u: undoLast });
  const kindLabel = (each: ReviewedFile['kind']): string => {
    const { total, percent } = settledShare(ofKind(each).flatMap(({ numbers }) => numbers));
    return t('desk-audit-kind', { kind: each }) + (total > 0 ? ` · ${percent}%` : '');
  };
  return (
    <div class="desk-audit desk-audit-overview">
      <div ref={ref} class="desk-overview">
        <Summary all={all} />
        <div class="desk-toolbar">
          <Switch
            choices={(['page', 'descriptions'] as const).map((each) => [each, kindLabel(each)])}
            chosen={kind}
            onChoose={setKind}
          />
          <div class="desk-field">
            <Icon path={icons.filter} />
            <input
              class="ui-input"
              aria-label={t('desk-audit-filter')}
              placeholder={t('desk-audit-filter')}
              value={query}
              onInput={(event) => setQuery(event.currentTarget.value)}
            />
          </div>
          <a class="ui-button" href={auditUrl({ list: kind })}>
            {t('desk-audit-review-all')}
          </a>
        </div>
        {rows.length > 0 ? (
          <table>
            <thead>
              <tr>
                <th>{t('desk-audit-column', { kind })}</th>
                {openStates.map((state) => (
                  <th data-verdict={state} title={t(`desk-meaning-${state}`)}>
                    <Icon path={stateIcons[state]} />
                    <span class="ui-label">{t(`desk-number-${state}`)}</span>
                  </th>
                ))}
                <th>
                  <Icon path={stateIcons.tied} />
                  <span class="ui-label">{t('desk-audit-settled')}</span>
                </th>
                <td />
              </tr>
            </thead>
            <tbody>
              {rows.map((file) => (
                <FileRow key={file.file} file={file} />
              ))}
            </tbody>
          </table>
        ) : (
          <p class="desk-empty">
            {t(
              ofKind(kind).length > 0
                ? 'desk-audit-no-match'
                : isWhole.value
                  ? 'desk-audit-none'
                  : 'desk-audit-none-yet',
            )}
          </p>
        )}
      </div>
      <OutcomeBar onUndo={undoLast} />
    </div>
  );
}

function Summary({ all }: { readonly all: readonly AuditedFile[] }): JSX.Element {
  const { settled, total, percent } = settledShare(all.flatMap(({ numbers }) => numbers));
  const counts = countStates(all.flatMap(({ findings }) => findings));
  const fault = progress.value?.fault;
  return (
    <header>
      <h1>
        {total > 0 ? t('desk-audit-share', { percent }) : t('desk-audit')}{' '}
        {total > 0 && (
          <small>{t(isWhole.value ? 'desk-audit-share-of' : 'desk-audit-share-so-far', { settled, total })}</small>
        )}
      </h1>
      <ShareBar counts={counts} />
      <ProgressNote />
      {fault && <p class="desk-caution">{t('desk-audit-facts-fault', { fault })}</p>}
      <ul>
        {states.map((state) => (
          <li>
            <a data-verdict={state} href={auditUrl({ list: 'all', show: state })}>
              <Icon path={stateIcons[state]} />
              <b>{t(`desk-number-${state}`)}</b>
              <strong>{t('desk-audit-count', { count: counts[state] })}</strong>
              <small>{t(`desk-meaning-${state}`)}</small>
            </a>
          </li>
        ))}
      </ul>
    </header>
  );
}

function FileRow({ file }: { readonly file: AuditedFile }): JSX.Element {
  const { counts, findings } = file;
  const title = fileTitle(file);
  const proposals = findings.flatMap((finding) =>
    finding.state !== 'tied' && finding.number.source ? { finding, source: finding.number.source } : [],
  );
  return (
    <tr>
      <th scope="row">
        <a href={auditUrl({ file: file.file })} title={file.file}>
          {title}
        </a>
      </th>
      {openStates.map((state) => (
        <td data-verdict={state}>{counts[state] || ''}</td>
      ))}
      <td>
        <ShareBar counts={counts} />
        {settledShare(file.numbers).percent}%
      </td>
      <td>
        {proposals.length > 0 && (
          <button
            type="button"
            class="ui-button ui-quiet"
            aria-label={t('desk-audit-accept-file', { count: proposals.length, title })}
            onClick={() => enqueue(() => openPreview({ proposals }))}
          >
            <Icon path={deskIcons.audit} />
            <span class="ui-label">{t('desk-audit-accept-some', { count: proposals.length })}</span>
          </button>
        )}
      </td>
    </tr>
  );
}
