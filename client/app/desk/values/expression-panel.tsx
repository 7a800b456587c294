/** Any expression: its value, a fact that states it and the lines that it read, or else what is wrong with it. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { asOperand } from '../../../../shared/expressions/as-operand.ts';
import type { ExpressionProblem } from '../../../../shared/expressions/problem.ts';
import { appendStep } from '../../../../shared/expressions/write-path.ts';
import type { NamedPrototype, TriedExpression } from '../../../../shared/protocol/desk-values.ts';
import { Icon, icons } from '../../../../shared/site/icon.tsx';
import { isUnknown } from '../../../../shared/value.ts';
import { useLive } from '../../live-resource.ts';
import { localised } from '../../store.ts';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { OriginList } from '../origin/origin-view.tsx';
import { useSettled } from '../use-settled.ts';
import { EntityPicture } from './entity-picture.tsx';
import { MarkupForm } from './markup-form.tsx';
import { partsOf } from './value-parts.ts';
import { briefText, itemTexts } from './value-text.ts';

interface ExpressionPanelProps {
  readonly expression: string;
  /** Shown below the fact. */
  readonly children?: ComponentChildren;
  onTry(expression: string): void;
  onFollow(target: NamedPrototype): void;
  onInsert?: ((markup: string) => void) | undefined;
}

const firstControl = '.desk-target, :checked, [type="submit"]';
const maxParts = 100;
const typingPauseMilliseconds = 120;

export function ExpressionPanel({
  expression,
  children,
  onTry,
  onFollow,
  onInsert,
}: ExpressionPanelProps): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  const text = useSettled(expression, typingPauseMilliseconds);
  const { data, error } = useLive<TriedExpression>(localised(`desk/expression?${new URLSearchParams({ text })}`));
  const busy = !error && data?.expression !== expression;
  // The panel takes the focus at once, and hands it to its form when the answer has come.
  useLayoutEffect(() => {
    if (!busy && document.activeElement === ref.current) ref.current?.querySelector<HTMLElement>(firstControl)?.focus();
  });
  const handOn = (): void => void (busy || ref.current?.querySelector<HTMLElement>(firstControl)?.focus());
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only passes the focus on
    <div ref={ref} class="desk-member-body desk-result" tabIndex={-1} aria-busy={busy} onFocus={handOn}>
      {!data && <p class="desk-aside">{error ? describeError(error) : t('state-loading')}</p>}
      {data?.problem && <Mistake expression={data.expression} problem={data.problem} onTry={onTry} />}
      {data && !data.problem && (
        <>
          <Result tried={data} onTry={onTry} />
          <Targets targets={data.leadsTo} onFollow={(target) => busy || onFollow(target)} />
          <FactForm tried={data} onInsert={onInsert} />
          {children}
          {data.origins.length > 0 && <h3 class="site-caption">{t('desk-origin')}</h3>}
          <OriginList origins={data.origins} more={data.moreOrigins} />
        </>
      )}
    </div>
  );
}

interface MistakeProps extends Pick<ExpressionPanelProps, 'expression' | 'onTry'> {
  readonly problem: ExpressionProblem;
}

function Mistake({ expression, problem: { span, message, nearest }, onTry }: MistakeProps): JSX.Element {
  const [before, after] = [expression.slice(0, span.start), expression.slice(span.end)];
  return (
    <div class="desk-mistake">
      <code class="desk-code">
        {before}
        <mark>{expression.slice(span.start, span.end) || '\u00a0'}</mark>
        {after}
      </code>
      <p role="status">{message}</p>
      <div class="desk-actions">
        {nearest.map((name) => (
          <button type="button" class="ui-button" onClick={() => onTry(before + name + after)}>
            {name}
          </button>
        ))}
      </div>
    </div>
  );
}

function Result({ tried, onTry }: { readonly tried: TriedExpression; onTry(expression: string): void }): JSX.Element {
  const { expression, value } = tried;
  if (isUnknown(value)) return <p class="desk-caution">{t('desk-unknown', { reason: value.reason })}</p>;
  const parts = partsOf(value);
  const itemText = itemTexts(value);
  return (
    <>
      <p class="desk-outcome" role="status">
        {parts.length === 0 && <strong>{briefText(value)}</strong>} <span class="desk-type">{value.type}</span>
      </p>
      {parts.length > 0 && (
        <ul class="desk-parts">
          {parts.slice(0, maxParts).map((part) => (
            <li>
              <button type="button" onClick={() => onTry(appendStep(asOperand(expression), part.step))}>
                <span>{part.label}</span>{' '}
                <span class="desk-member-value">{itemText(part.step) ?? briefText(part.value)}</span>
              </button>
            </li>
          ))}
          {parts.length > maxParts && <li class="desk-aside">{t('desk-more', { count: parts.length - maxParts })}</li>}
        </ul>
      )}
    </>
  );
}

function Targets({
  targets,
  onFollow,
}: { readonly targets: readonly NamedPrototype[] } & Pick<ExpressionPanelProps, 'onFollow'>): ComponentChildren {
  if (targets.length === 0) return null;
  return (
    <>
      <h3 class="site-caption">{t('desk-leads-to')}</h3>
      {targets.map((target) => (
        <button key={target.kind} type="button" class="ui-button desk-target" onClick={() => onFollow(target)}>
          <span class="desk-entity">
            {target.kind === 'entity' && <EntityPicture id={target.id} />}
            <span>{target.name}</span>
            <small>{target.kind}</small>
          </span>
          <Icon path={icons.chevron} />
        </button>
      ))}
    </>
  );
}

function FactForm({
  tried: { facts },
  onInsert,
}: { readonly tried: TriedExpression } & Pick<ExpressionPanelProps, 'onInsert'>): ComponentChildren {
  const [wanted, setWanted] = useState('');
  const fact = facts.find(({ conversion }) => conversion === wanted) ?? facts[0];
  const choices = facts.map(({ conversion, text }) => ({ key: conversion, text, label: t(`desk-as-${conversion}`) }));
  return (
    fact && (
      <MarkupForm
        legend={t('desk-as-fact')}
        choices={choices}
        chosen={fact.conversion}
        markup={fact.markup}
        copyLabel={t('desk-copy-fact')}
        onChoose={setWanted}
        onInsert={onInsert}
      />
    )
  );
}
