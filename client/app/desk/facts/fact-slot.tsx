/** A fact on a writer's page: marked by whether it holds, with a card that says why. */
import type { ComponentChildren, JSX } from 'preact';
import type { FactVerdict } from '../../../../shared/protocol/desk-values.ts';
import type { FactProps } from '../../../../shared/render/context.ts';
import { Icon } from '../../../../shared/site/icon.tsx';
import { currentId } from '../../current-page.ts';
import { route } from '../../router.ts';
import { t } from '../../strings.ts';
import { editUrl, valuesUrl } from '../addresses.ts';
import { deskIcons } from '../icons.ts';
import { Explained } from '../origin/origin-popover.tsx';
import { OriginList } from '../origin/origin-view.tsx';
import { type FactWording, verdictOn, verdicts } from './verdicts.ts';

const verdictIcons: Readonly<Record<FactVerdict['verdict'], string>> = {
  holds: deskIcons.check,
  stale: deskIcons.error,
  invalid: deskIcons.error,
  unknown: deskIcons.warning,
};

export function FactSlot({ fact, children }: FactProps): JSX.Element {
  const judged = verdictOn(fact);
  return (
    <Explained class={`desk-fact desk-fact-${judged?.verdict ?? 'pending'}`} card={<FactCard fact={fact} />}>
      {children}
      {judged && judged.verdict !== 'holds' && (
        <span class="desk-fact-note">
          <span class="ui-hidden">{t(`desk-fact-${judged.verdict}`)} </span>
          {judged.verdict === 'stale' ? judged.valueText : '?'}
        </span>
      )}
    </Explained>
  );
}

/** Beside a page's Edit button. */
export function FactCount(): ComponentChildren {
  const count = verdicts.value.length;
  if (count === 0) return null;
  const failing = verdicts.value.filter(({ verdict }) => verdict !== 'holds');
  const verdict = failing.find((fact) => fact.verdict !== 'unknown')?.verdict ?? failing[0]?.verdict ?? 'holds';
  return (
    <span class={`desk-verdict desk-fact-count desk-fact-${verdict}`} role="status">
      <Icon path={verdictIcons[verdict]} />
      <span class="ui-label">
        {failing.length > 0
          ? t('desk-facts-failing', { count: failing.length, total: count })
          : t('desk-facts-hold', { count })}
      </span>
    </span>
  );
}

function FactCard({ fact }: { readonly fact: FactWording }): JSX.Element {
  const judged = verdictOn(fact);
  const page = route.value.params.has('view') ? undefined : currentId.value;
  return (
    <>
      {judged ? <Verdict {...judged} /> : <p class="desk-aside">{t('desk-fact-pending')}</p>}
      <code class="desk-code desk-expression">{fact.expression}</code>
      {judged && <OriginList origins={judged.origins} />}
      <p class="desk-links">
        {judged && page !== undefined && <a href={editUrl(page, judged.at)}>{t('desk-fact-edit')}</a>}
        <a href={valuesUrl({ expression: fact.expression })}>{t('desk-try-expression')}</a>
      </p>
    </>
  );
}

function Verdict({ verdict, text, is, within, valueText, message }: FactVerdict): JSX.Element {
  const isKnown = verdict === 'holds' || verdict === 'stale';
  return (
    <>
      <p class={`desk-verdict desk-fact-${verdict}`}>
        <Icon path={verdictIcons[verdict]} />
        <strong>{t(`desk-fact-${verdict}`)}</strong>
      </p>
      {isKnown ? (
        <dl class="desk-versus">
          <div>
            <dt>{t(is === undefined ? 'desk-page-says' : 'desk-page-expects')}</dt>
            <dd>
              {is ?? text} {within !== undefined && <small>±{within}%</small>}
            </dd>
          </div>
          <div>
            <dt>{t('desk-game-has')}</dt>
            <dd>{valueText}</dd>
          </div>
        </dl>
      ) : (
        <p>{message}</p>
      )}
    </>
  );
}
