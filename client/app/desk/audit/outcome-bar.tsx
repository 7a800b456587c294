/** The foot of the audit view: what the last step did, where decisions go, and the ways to undo them. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../../../../shared/site/icon.tsx';
import { Dialog } from '../../dialog.tsx';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { DialogTitle } from '../widgets/dialog-title.tsx';
import { enqueue, notice } from './commands.ts';
import { describeStep, nextToUndo, steps, undo, wantsBeside } from './steps.ts';

export function OutcomeBar({ onUndo }: { onUndo(): void }): JSX.Element {
  const [showsHistory, setShowsHistory] = useState(false);
  const last = nextToUndo();
  return (
    <div class="desk-outcome-bar" data-severity={notice.value?.isError ? 'error' : undefined}>
      <p role="status" data-idle={!notice.value}>
        {notice.value?.text() ?? t('desk-audit-lead')}
      </p>
      <BesideSwitch />
      {last && (
        <button
          type="button"
          class="ui-button ui-quiet"
          title={describeStep(last)}
          aria-keyshortcuts="U"
          onClick={onUndo}
        >
          <Icon path={deskIcons.undo} />
          <span class="ui-label">{t('desk-undo')}</span>
        </button>
      )}
      {steps.value.length > 0 && (
        <button type="button" class="ui-button ui-quiet" onClick={() => setShowsHistory(true)}>
          <Icon path={deskIcons.history} />
          <span class="ui-label">{t('desk-audit-history')}</span>
        </button>
      )}
      {showsHistory && <HistoryDialog onClose={() => setShowsHistory(false)} />}
    </div>
  );
}

export function BesideSwitch(): JSX.Element {
  return (
    <label class="desk-beside-switch" title={t('desk-audit-beside-hint')}>
      <input
        type="checkbox"
        checked={wantsBeside.value}
        onChange={(event) => {
          wantsBeside.value = event.currentTarget.checked;
        }}
      />
      {t('desk-audit-beside')}
    </label>
  );
}

function HistoryDialog({ onClose }: { onClose(): void }): JSX.Element {
  const title = t('desk-audit-history');
  return (
    <Dialog label={title} class="desk-audit-dialog desk-audit-history" onClose={onClose}>
      <DialogTitle title={title} onClose={onClose} />
      <ol class="desk-audit-scroll">
        {steps.value.toReversed().map((step) => (
          <li key={step.id} data-status={step.status}>
            <span>{describeStep(step)}</span>
            <button
              type="button"
              class="ui-button ui-quiet"
              aria-disabled={step.status === 'undone'}
              onClick={() => enqueue(() => steps.value.includes(step) && step.status !== 'undone' && undo(step))}
            >
              {t('desk-audit-undo-step', { status: step.status })}
            </button>
          </li>
        ))}
      </ol>
      {notice.value?.isError && (
        <p class="desk-caution" role="alert">
          {notice.value.text()}
        </p>
      )}
    </Dialog>
  );
}
