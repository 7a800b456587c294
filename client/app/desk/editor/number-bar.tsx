/** The cursor bar on a typed number: its likeliest source, and the buttons that settle it. */
import type { ComponentChildren } from 'preact';
import type { Tie, UntiedNumber } from '../../../../shared/protocol/language.ts';
import { t } from '../../strings.ts';
import { SourceLink } from '../origin/source-link.tsx';
import { TieSummary } from './source-dialog.tsx';

export const isApple = /Mac|iP/.test(navigator.platform);

interface NumberBarProps {
  readonly number: UntiedNumber;
  /** Whether a decision goes in the facts file, and not in the page. */
  readonly beside: boolean;
  /** Why the last decision failed. */
  readonly fault: string | undefined;
  onBeside(beside: boolean): void;
  /** Null rules the number out. */
  onSettle(tie: Tie | null): void;
  onSearch(): void;
}

export function likeliestOf(number: UntiedNumber | undefined): Tie | undefined {
  return number?.isLikely ? number.sources[0] : undefined;
}

export function canTie({ agrees, correction, edit }: Tie, beside: boolean): boolean {
  return beside ? agrees || correction !== undefined : edit !== undefined;
}

export function NumberBar({ number, beside, fault, onBeside, onSettle, onSearch }: NumberBarProps): ComponentChildren {
  const { text, ruledOut, ruleOut, entry } = number;
  const refusal = beside ? undefined : number.refusal;
  const likeliest = likeliestOf(number);
  const offered = likeliest && canTie(likeliest, beside) ? likeliest : undefined;
  const key = <kbd>{isApple ? '⌥↩' : 'Alt+Enter'}</kbd>;
  const detail = ruledOut
    ? t(entry ? 'desk-ruled-out-undo-beside' : 'desk-ruled-out-undo')
    : (fault ?? refusal ?? t('desk-possible-sources', { count: number.sources.length }));
  return (
    <>
      {likeliest ? (
        <TieSummary tie={likeliest} note={fault ?? refusal} />
      ) : (
        <div class="desk-bar-text">
          <p>
            <span>{t(ruledOut ? 'desk-ruled-out' : 'desk-untied', { number: text })}</span>
          </p>
          <p class="desk-bar-detail">
            {entry && <SourceLink at={entry} />}
            <span title={detail}>{detail}</span>
          </p>
        </div>
      )}
      <div class="desk-bar-actions">
        {offered && (
          <button type="button" class="ui-button" onClick={() => onSettle(offered)}>
            {offered.agrees ? t('desk-tie') : t('desk-correct-and-tie', { value: offered.value })} {key}
          </button>
        )}
        {!ruledOut && !refusal && (
          <button type="button" class={offered ? 'ui-button ui-quiet' : 'ui-button'} onClick={onSearch}>
            {t(offered ? 'desk-other-sources' : 'desk-find-source')} {!offered && key}
          </button>
        )}
        {!ruledOut && (beside || ruleOut) && (
          <button
            type="button"
            class="ui-button ui-quiet"
            title={t('desk-rule-out-hint')}
            onClick={() => onSettle(null)}
          >
            {t('desk-rule-out')}
          </button>
        )}
        {number.beside && (
          <label class="desk-bar-beside" title={t('desk-beside-hint')}>
            <input
              type="checkbox"
              checked={beside}
              disabled={number.beside === 'only'}
              onChange={(event) => onBeside(event.currentTarget.checked)}
            />
            {t('desk-beside')}
          </label>
        )}
      </div>
    </>
  );
}
