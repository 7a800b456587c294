/** Shows what a step would do to each of its numbers before it is made, and lets the writer leave some out. */
import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { groupBy } from '../../../../shared/group-by.ts';
import type { ChoiceResult, LikeNumbers, Preview } from '../../../../shared/protocol/desk-review.ts';
import type { ApiError } from '../../api.ts';
import { Dialog } from '../../dialog.tsx';
import { t } from '../../strings.ts';
import { ask, describeError } from '../ask.ts';
import { DialogTitle } from '../widgets/dialog-title.tsx';
import { Switch } from '../widgets/switch.tsx';
import { dropWaiting, enqueue } from './commands.ts';
import { Expression, Sentence, Whereabouts } from './finding-view.tsx';
import { findingAt, isWhole } from './findings.ts';
import { BesideSwitch } from './outcome-bar.tsx';
import { choicesOf, decide, describeRefusal, type Proposal, wantsBeside } from './steps.ts';

/** Some numbers, or one with all that are like it. */
type Request = { readonly proposals: readonly Proposal[] } | { readonly like: Proposal };

interface Row extends Proposal {
  readonly result: ChoiceResult;
}

interface Previewed {
  readonly rows: readonly Row[];
  /** How many more numbers there were than one step takes. */
  readonly beyond: number;
  readonly error?: ApiError;
}

/** More would not fit in one request. */
const maxRows = 1500;
const sections = ['doubtful', 'corrected', 'tied', 'ruled-out', 'refused'] as const;

const open = signal<Request | undefined>(undefined);

export function openPreview(request: Request): void {
  dropWaiting();
  open.value = request;
}

export function closePreview(): void {
  open.value = undefined;
}

export function PreviewDialog(): ComponentChildren {
  return open.value && <PreviewOf request={open.value} />;
}

function PreviewOf({ request }: { readonly request: Request }): JSX.Element {
  const like = 'like' in request ? request.like : undefined;
  const [rulesOut, setRulesOut] = useState(like?.source === null);
  const [previewed, setPreviewed] = useState<Previewed>();
  const [flipped, setFlipped] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    const abort = new AbortController();
    setPreviewed(undefined);
    previewOf(like && rulesOut ? { like: { ...like, source: null } } : request, abort.signal)
      .catch((error: ApiError) => ({ rows: [], beyond: 0, error }))
      .then((answer) => abort.signal.aborted || setPreviewed(answer));
    return () => abort.abort();
  }, [request, rulesOut, wantsBeside.value]);

  const rows = previewed?.rows ?? [];
  const bySection = groupBy(rows, sectionOf);
  // Among others, a correction that is in doubt is made only if the writer ticks it.
  const isTicked = (row: Row): boolean =>
    sectionOf(row) !== 'refused' && (!row.result.doubt || rows.length === 1) !== flipped.has(row.finding.key);
  const flip = ({ finding: { key } }: Row): void =>
    setFlipped(new Set(flipped.has(key) ? [...flipped].filter((other) => other !== key) : [...flipped, key]));
  const ticked = rows.filter(isTicked);
  const confirm = (): void => {
    if (ticked.length === 0) return;
    closePreview();
    enqueue(() => decide(ticked.map((row) => ({ ...row, despite: row.result.doubt }))));
  };
  const title = t(like ? 'desk-step-like' : 'desk-step-title');
  return (
    <Dialog label={title} class="desk-audit-dialog" onClose={closePreview}>
      <DialogTitle title={title} onClose={closePreview} />
      {like?.source && (
        <Switch
          choices={[
            [false, t('desk-step-tie-them')],
            [true, t('desk-step-rule-out-them')],
          ]}
          chosen={rulesOut}
          onChoose={setRulesOut}
        />
      )}
      <div class="desk-audit-scroll desk-step-preview" aria-busy={!previewed}>
        {!previewed && <p class="desk-empty">{t('desk-step-loading')}</p>}
        {previewed?.error && <p class="desk-empty">{describeError(previewed.error)}</p>}
        {like && previewed && !isWhole.value && <p class="desk-caution">{t('desk-step-unfinished')}</p>}
        {!!previewed?.beyond && <p class="desk-caution">{t('desk-step-beyond', { count: previewed.beyond })}</p>}
        {sections.map((section) => {
          const own = bySection.get(section);
          return (
            own && (
              <section key={section}>
                <h3 class="site-caption">
                  {t(`desk-step-${section}`)} <span>{own.length}</span>
                </h3>
                {own.map((row) => drawRow(row, isTicked(row), flip))}
              </section>
            )
          );
        })}
      </div>
      <div class="desk-actions">
        <BesideSwitch />
        <button type="button" class="ui-button ui-quiet" onClick={closePreview}>
          {t('desk-step-cancel')}
        </button>
        <button
          type="button"
          class="ui-button ui-primary"
          autofocus
          aria-disabled={ticked.length === 0}
          onClick={confirm}
        >
          {t('desk-step-confirm', { count: ticked.length })}
        </button>
      </div>
    </Dialog>
  );
}

async function previewOf(request: Request, abort: AbortSignal): Promise<Previewed> {
  const all = 'like' in request ? await withAllLike(request.like, abort) : request.proposals;
  const proposals = all.slice(0, maxRows);
  const { results } = await ask<Preview>('desk/review/preview', choicesOf(proposals), abort);
  const rows = proposals.map((proposal, index) => ({ ...proposal, result: results[index] as ChoiceResult }));
  return { rows: rows.filter(({ result }) => result.result !== 'unchanged'), beyond: all.length - proposals.length };
}

async function withAllLike(example: Proposal, abort: AbortSignal): Promise<Proposal[]> {
  const { numbers } = await ask<LikeNumbers>('desk/review/like', choicesOf([example]).choices[0], abort);
  const others = numbers.flatMap(({ source, ...ref }) => {
    const finding = findingAt(ref);
    return finding?.file.etag === ref.etag ? { finding, source } : [];
  });
  return [example, ...others];
}

function sectionOf({ result: { result, doubt } }: Row): (typeof sections)[number] {
  if (result === 'refused' || result === 'unchanged') return 'refused';
  return doubt ? 'doubtful' : result;
}

function drawRow(row: Row, isTicked: boolean, flip: (row: Row) => void): JSX.Element {
  const { finding, source, result } = row;
  const { sentence, sentenceOffset, text } = finding.number;
  const value = result.result === 'corrected' ? source?.valueText : undefined;
  // A correction may change words too, or keep the number and convert the expression.
  const isPlain =
    result.sentence === sentence.slice(0, sentenceOffset) + value + sentence.slice(sentenceOffset + text.length);
  return (
    <label key={finding.key} data-verdict={finding.state}>
      <input type="checkbox" checked={isTicked} disabled={result.result === 'refused'} onChange={() => flip(row)} />
      <Sentence number={finding.number} leadIn={120} correction={isPlain ? value : undefined} />
      {result.sentence && !isPlain && <ins>{result.sentence}</ins>}
      <Whereabouts finding={finding} />
      {source && <Expression text={source.expression} />}
      {result.reason && <em>{describeRefusal(result)}</em>}
    </label>
  );
}
