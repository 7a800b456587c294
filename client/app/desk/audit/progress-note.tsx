import type { ComponentChildren } from 'preact';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { failure, isWhole, progress } from './findings.ts';

/** How far the audit has got, or why it can't go on. Nothing once it is whole. */
export function ProgressNote(): ComponentChildren {
  if (failure.value) {
    return (
      <p class="desk-progress desk-caution" role="alert">
        {describeError(failure.value)}
      </p>
    );
  }
  if (isWhole.value) return null;
  const { kind = 'page', done = 0, total = 0 } = progress.value?.work ?? {};
  return (
    <label class="desk-progress">
      <span>{t(total > 0 ? 'desk-audit-progress' : 'desk-audit-starting', { kind, done, total })}</span>
      <progress key={total > 0} {...(total > 0 && { max: total, value: done })} />
    </label>
  );
}
