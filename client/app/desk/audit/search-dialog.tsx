/** Finds a number's source by its value, by names, or as an expression that the writer types. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { NumberSource } from '../../../../shared/audit.ts';
import type { FoundSources } from '../../../../shared/protocol/desk-review.ts';
import type { ApiError } from '../../api.ts';
import { Dialog } from '../../dialog.tsx';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { evidenceOf } from '../evidence.ts';
import { useSettled } from '../use-settled.ts';
import { DialogTitle } from '../widgets/dialog-title.tsx';
import { Picker } from '../widgets/picker.tsx';
import { Sentence } from './finding-view.tsx';
import type { Finding } from './findings.ts';
import { findSources, type NumberList } from './number-list.ts';

const pauseMilliseconds = 200;

export function SearchDialog({ list, finding }: { readonly list: NumberList; readonly finding: Finding }): JSX.Element {
  const [query, setQuery] = useState('');
  const [found, setFound] = useState<FoundSources & { readonly query: string }>();
  const [wanted, setWanted] = useState<string>();
  // Enter, before the answer has come, takes its first row and not one of the last answer.
  const [isConfirmed, setConfirmed] = useState(false);
  const asked = useSettled(query, pauseMilliseconds);
  useEffect(() => {
    const request = new AbortController();
    findSources(finding, asked, request.signal)
      .catch((error: ApiError) => ({ sources: [], problem: describeError(error) }))
      .then((answer) => request.signal.aborted || setFound({ ...answer, query: asked }));
    return () => request.abort();
  }, [asked, finding.key]);

  const isLoading = found?.query !== query;
  const rows = found?.sources ?? [];
  const chosen = rows.find(({ expression }) => expression === wanted) ?? rows[0];
  const close = (): void => {
    list.isSearching.value = false;
  };
  const take = (source: NumberSource | undefined): void => {
    if (!source) return;
    list.pick(source);
    close();
  };
  useEffect(() => void (isConfirmed && !isLoading && take(chosen)), [isConfirmed, isLoading]);

  const title = t('desk-audit-search-title', { text: finding.number.text });
  const count = t(query.trim() ? 'desk-audit-found' : 'desk-audit-found-equal', { count: rows.length });
  return (
    <Dialog label={title} class="desk-audit-dialog desk-audit-search" onClose={close}>
      <Picker<NumberSource>
        label={t('desk-audit-search-hint')}
        query={query}
        rows={rows}
        rowHeight={3.5}
        chosen={chosen ? rows.indexOf(chosen) : -1}
        summary={isLoading ? t('desk-audit-searching') : (found.problem ?? count)}
        onQuery={(text) => {
          setQuery(text);
          setWanted(undefined);
          setConfirmed(false);
        }}
        onChoose={({ expression }) => setWanted(expression)}
        onClick={take}
        onConfirm={() => setConfirmed(true)}
        draw={(source) => (
          <>
            <strong data-agrees={source.agrees}>{source.valueText}</strong>
            <span>
              <code title={source.expression}>
                <bdi>{source.expression}</bdi>
              </code>
              <small>{evidenceOf(source)}</small>
            </span>
          </>
        )}
      />
      <p class="desk-audit-quote" data-verdict={finding.state}>
        {finding.number.subject && <b>{finding.number.subject} · </b>}
        <Sentence number={finding.number} leadIn={60} />
      </p>
      <DialogTitle title={title} onClose={close} />
    </Dialog>
  );
}
