/** Chooses a typed number's source: its likely ones first, then every value in the game that equals it. */
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Tie, Ties, UntiedNumber } from '../../../../shared/protocol/language.ts';
import { fold, wordsOf } from '../../../../shared/search/entity-search.ts';
import type { ApiError } from '../../api.ts';
import { Dialog } from '../../dialog.tsx';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { evidenceOf } from '../evidence.ts';
import { DialogTitle } from '../widgets/dialog-title.tsx';
import { Picker } from '../widgets/picker.tsx';

interface SourceDialogProps {
  readonly number: UntiedNumber;
  search(query: string, signal: AbortSignal): Promise<Ties>;
  onChoose(tie: Tie): void;
  onClose(): void;
}

const pauseMilliseconds = 200;
/** In rem. */
const rowHeight = 3.25;

export function SourceDialog({ number, search, onChoose, onClose }: SourceDialogProps): JSX.Element {
  const [query, setQuery] = useState('');
  const [found, setFound] = useState<{ query: string; sources: readonly Tie[]; error?: ApiError }>();
  const [picked, setPicked] = useState<string>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const ask = (): unknown =>
      search(query, signal).then(
        ({ sources }) => !signal.aborted && setFound({ query, sources }),
        (error: ApiError) => !signal.aborted && setFound({ query, sources: [], error }),
      );
    const timer = setTimeout(ask, query === '' ? 0 : pauseMilliseconds);
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [query]);

  const isSearching = found?.query !== query;
  const words = wordsOf(query);
  const matches = (tie: Tie): boolean =>
    words.every((word) => fold(`${tie.expression} ${evidenceOf(tie)}`).includes(word));
  const likely = number.sources.filter(matches);
  const others = (found?.sources ?? []).filter(
    (tie) => (!isSearching || matches(tie)) && !likely.some(({ expression }) => expression === tie.expression),
  );
  const rows = [...likely, ...others];
  // A click chooses and confirms in one go, before this is drawn again.
  let chosen = rows.find(({ expression }) => expression === picked) ?? rows[0];
  const title = t('desk-source-of', { number: number.text });
  const count = t('desk-sources-found', { count: rows.length });
  return (
    <Dialog label={title} class="desk-source-dialog" onClose={onClose}>
      <Picker
        label={t('desk-narrow')}
        query={query}
        rows={rows}
        rowHeight={rowHeight}
        chosen={chosen ? rows.indexOf(chosen) : -1}
        summary={isSearching ? t('desk-searching') : found.error ? describeError(found.error) : count}
        onQuery={setQuery}
        onChoose={(tie) => {
          chosen = tie;
          setPicked(tie.expression);
        }}
        onConfirm={() => chosen && onChoose(chosen)}
        draw={(tie) => <TieSummary tie={tie} />}
      />
      <DialogTitle title={title} onClose={onClose} />
    </Dialog>
  );
}

export function TieSummary({ tie, note }: { readonly tie: Tie; readonly note?: string | undefined }): JSX.Element {
  const { expression, value, agrees } = tie;
  const detail = note ?? evidenceOf(tie);
  return (
    <div class="desk-bar-text">
      <p>
        <code title={expression}>{expression}</code>
        <b data-agrees={agrees}>= {value}</b>
      </p>
      <p class="desk-bar-detail">
        {!agrees && <em>{t('desk-differs')}</em>}
        <span title={detail}>{detail}</span>
      </p>
    </div>
  );
}
