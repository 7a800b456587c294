/** How an audited number and its source look, wherever they are shown. */
import type { ComponentChildren, JSX } from 'preact';
import type { AuditedNumber, NumberSource } from '../../../../shared/audit.ts';
import type { ReviewedFile } from '../../../../shared/protocol/desk-review.ts';
import { entriesById } from '../../../../shared/site/site.ts';
import { tree } from '../../store.ts';
import { t } from '../../strings.ts';
import { deskIcons } from '../icons.ts';
import { type Finding, type State, states } from './findings.ts';

export const stateIcons: Readonly<Record<State, string>> = {
  stale: deskIcons.error,
  agrees: deskIcons.check,
  unknown: deskIcons.question,
  tied: deskIcons.link,
  'ruled-out': deskIcons.ruledOut,
};

/** A page's title, or else the end of the file's path. */
export function fileTitle({ file, page }: Pick<ReviewedFile, 'file' | 'page'>): string {
  const title = page !== undefined && tree.value && entriesById(tree.value).get(page)?.title;
  return title || file.split('/').slice(-2).join('/');
}

/** What the number is about, and where it stands. */
export function Whereabouts({ finding: { file, number } }: { readonly finding: Finding }): JSX.Element {
  const title = fileTitle(file);
  return (
    <small>
      {number.subject && number.subject !== title && <b>{number.subject} · </b>}
      {title}, {t('desk-line', { line: String(number.line) })}
    </small>
  );
}

interface SentenceProps {
  readonly number: AuditedNumber;
  /** The most characters to show before the number. */
  readonly leadIn: number;
  /** What the number is to become. */
  readonly correction?: string | undefined;
}

export function Sentence({
  number: { sentence, sentenceOffset, text },
  leadIn,
  correction,
}: SentenceProps): JSX.Element {
  const before = sentence.slice(0, sentenceOffset);
  return (
    <span class="desk-sentence">
      {before.length > leadIn ? `…${before.slice(-leadIn).replace(/^\S*\s/, '')}` : before}
      {correction === undefined ? <mark>{text}</mark> : [<del>{text}</del>, ' ', <ins>{correction}</ins>]}
      {sentence.slice(sentenceOffset + text.length)}
    </span>
  );
}

/** It may break before any step. */
export function Expression({ text }: { readonly text: string }): JSX.Element {
  return <code>{text.split(/(?=[.[])/).map((step) => [<wbr />, step])}</code>;
}

/** An inference is never certain, and one that is listed is never impossible. */
export function Likelihood({ source: { probability } }: { readonly source: NumberSource }): ComponentChildren {
  if (probability === undefined) return null;
  const percent = probability < 0.01 ? '<1' : String(Math.min(Math.round(probability * 100), 99));
  return <b class="desk-likelihood">{t('desk-audit-likely', { percent })}</b>;
}

/** The settled part comes first, so that the bar fills from the left as the work is done. */
export function ShareBar({ counts }: { readonly counts: Readonly<Record<State, number>> }): ComponentChildren {
  const order = [...states.slice(3), 'agrees', 'stale', 'unknown'] as const;
  return (
    <span class="desk-shares" aria-hidden="true">
      {order.map((state) => counts[state] > 0 && <span data-verdict={state} style={`flex-grow:${counts[state]}`} />)}
    </span>
  );
}
