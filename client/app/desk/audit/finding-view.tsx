/** How an audited number looks, in the list and in the panel alike. */
import type { JSX } from 'preact';
import type { AuditedNumber } from '../../../../shared/audit.ts';
import type { AuditedPage } from '../../../../shared/protocol/desk-audit.ts';
import { entriesById } from '../../../../shared/site/site.ts';
import { tree } from '../../store.ts';
import { deskIcons } from '../icons.ts';

export const verdictIcons: Readonly<Record<AuditedNumber['verdict'], string>> = {
  stale: deskIcons.error,
  agrees: deskIcons.check,
  unknown: deskIcons.question,
  tied: deskIcons.link,
};

export function pageTitle({ file, page }: Pick<AuditedPage, 'file' | 'page'>): string {
  return (page !== undefined && tree.value && entriesById(tree.value).get(page)?.title) || file;
}

interface SentenceProps {
  readonly number: AuditedNumber;
  /** The most characters to show before the number. */
  readonly leadIn: number;
}

export function Sentence({ number: { sentence, sentenceOffset, text }, leadIn }: SentenceProps): JSX.Element {
  const before = sentence.slice(0, sentenceOffset);
  return (
    <span class="desk-sentence">
      {before.length > leadIn ? `…${before.slice(-leadIn).replace(/^\S*\s/, '')}` : before}
      <mark>{text}</mark>
      {sentence.slice(sentenceOffset + text.length)}
    </span>
  );
}
