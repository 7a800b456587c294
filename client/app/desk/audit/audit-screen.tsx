/** Every typed number of the guidebook, stale ones first, to accept or pass over one by one. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { AuditedNumber, NumberSource } from '../../../../shared/audit.ts';
import { Icon } from '../../../../shared/site/icon.tsx';
import type { ApiError } from '../../api.ts';
import { route, useTitle } from '../../router.ts';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { deskIcons } from '../icons.ts';
import { VirtualRows } from '../widgets/virtual-rows.tsx';
import { AuditToolbar } from './audit-toolbar.tsx';
import { FindingPanel } from './finding-panel.tsx';
import { pageTitle, Sentence, verdictIcons } from './finding-view.tsx';
import { audit, type Done, decide, type Finding, findings, history, undo } from './review.ts';
import { useShortcuts } from './shortcuts.ts';

export function AuditScreen(): JSX.Element {
  useTitle(t('desk-audit'));
  const ref = useRef<HTMLDivElement>(null);
  const [hidden, setHidden] = useState<readonly AuditedNumber['verdict'][]>(['tied']);
  // Where the chosen number leaves the list, the one that takes its place is chosen.
  const [chosen, setChosen] = useState<{ readonly key?: string | undefined; readonly index: number }>({ index: 0 });
  const [step, setStep] = useState<'list' | 'finding'>('list');
  const [saving, setSaving] = useState(false);
  const [failure, setFailure] = useState<ApiError>();

  const only = route.value.params.get('page');
  const all = findings.value;
  const onPage = useMemo(() => all.filter(({ page }) => only === null || page.page === only), [all, only]);
  const rows = useMemo(() => onPage.filter(({ number }) => !hidden.includes(number.verdict)), [onPage, hidden]);
  const place = rows.findIndex(({ key }) => key === chosen.key);
  const index = place >= 0 ? place : Math.min(chosen.index, rows.length - 1);
  const finding = rows[index];
  const last = history.value.at(-1);

  const moveTo = (wanted: number): void => {
    const next = Math.max(Math.min(wanted, rows.length - 1), 0);
    setChosen({ key: rows[next]?.key, index: next });
    setFailure(undefined);
  };
  const change = async (work: () => Promise<void>, thenShow: Finding | undefined): Promise<void> => {
    if (saving) return;
    setSaving(true);
    setFailure(undefined);
    await work().then(() => setChosen({ key: thenShow?.key, index }), setFailure);
    setSaving(false);
  };
  const settle = (source: NumberSource | undefined): void =>
    void (finding && change(() => decide(finding, source), rows[index + 1]));
  const undoLast = (): void => void (last && change(() => undo(last), last.finding));
  useShortcuts({
    ArrowDown: () => moveTo(index + 1),
    ArrowUp: () => moveTo(index - 1),
    PageDown: () => moveTo(index + 10),
    PageUp: () => moveTo(index - 10),
    Home: () => moveTo(0),
    End: () => moveTo(rows.length),
    u: undoLast,
  });
  useLayoutEffect(() => ref.current?.querySelector<HTMLElement>('[role="listbox"]')?.focus(), [rows.length > 0]);

  const drawRow = ({ key, page, number }: Finding, at: number, style: string): JSX.Element => (
    // biome-ignore lint/a11y: the list has the focus, and the screen handles the keys
    <div
      key={key}
      id={rowId(at)}
      role="option"
      style={style}
      data-verdict={number.verdict}
      aria-selected={at === index}
      aria-posinset={at + 1}
      aria-setsize={rows.length}
      onClick={() => {
        moveTo(at);
        setStep('finding');
      }}
    >
      <Icon path={verdictIcons[number.verdict]} />
      <span class="ui-hidden">{t(`desk-number-${number.verdict}`)}</span>
      <Sentence number={number} leadIn={28} />
      <small>
        {pageTitle(page)}, {t('desk-line', { line: String(number.line) })}
      </small>
    </div>
  );
  return (
    <div ref={ref} class="desk-audit" data-step={finding ? step : 'list'}>
      <h1 class="ui-hidden">{t('desk-audit')}</h1>
      <AuditToolbar all={all} onPage={onPage} hidden={hidden} onHide={setHidden} />
      {finding ? (
        <>
          <VirtualRows
            role="listbox"
            tabIndex={0}
            aria-label={t('desk-audit-list')}
            aria-activedescendant={rowId(index)}
            rows={rows}
            rowHeight={3.25}
            current={index}
            draw={drawRow}
          />
          <div class="desk-finding" aria-busy={saving}>
            <button type="button" class="ui-button ui-quiet desk-back" onClick={() => setStep('list')}>
              <Icon path={deskIcons.back} />
              {t('desk-audit-list')}
            </button>
            <FindingPanel
              key={finding.key}
              finding={finding}
              position={t('desk-audit-position', { place: index + 1, count: rows.length })}
              onDecide={settle}
              onPass={() => moveTo(index + 1)}
            />
          </div>
        </>
      ) : (
        <p class="desk-empty" role="status">
          {whyEmpty(onPage.length)}
        </p>
      )}
      <Outcome last={last} failure={failure} onUndo={undoLast} />
    </div>
  );
}

function rowId(index: number): string {
  return `Finding${index}`;
}

function whyEmpty(count: number): string {
  const { data, error } = audit.value;
  if (error) return describeError(error);
  if (!data) return t('desk-auditing');
  return t(count > 0 ? 'desk-audit-done' : 'desk-audit-none');
}

interface OutcomeProps {
  readonly last: Done | undefined;
  readonly failure: ApiError | undefined;
  onUndo(): void;
}

function Outcome({ last, failure, onUndo }: OutcomeProps): JSX.Element {
  const cause = failure && (failure.status === 412 ? t('desk-audit-changed') : describeError(failure));
  const change = last?.source ? (last.source.agrees ? 'tied' : 'mended') : 'ruled-out';
  const args = last && {
    text: last.finding.number.text,
    value: last.source?.valueText ?? '',
    title: pageTitle(last.finding.page),
  };
  return (
    <div class="desk-outcome-bar" data-severity={cause && 'error'}>
      {cause && <Icon path={deskIcons.error} />}
      <p role="status">
        {cause ? t('desk-audit-failed', { cause }) : last ? t(`desk-audit-${change}`, args) : t('desk-audit-lead')}
      </p>
      {last && (
        <button type="button" class="ui-button ui-quiet" aria-keyshortcuts="U" onClick={onUndo}>
          <Icon path={deskIcons.undo} />
          {t('desk-undo')}
        </button>
      )}
    </div>
  );
}
