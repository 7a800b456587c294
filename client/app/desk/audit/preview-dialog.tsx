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
import { Expression, Likelihood, Sentence, Whereabouts } from './finding-view.tsx';
import { findingAt, isWhole } from './findings.ts';
import { BesideSwitch } from './outcome-bar.tsx';
import { choicesOf, decide, describeRefusal, type Proposal, wantsBeside } from './steps.ts';

/** Some numbers, or one with all that are like it. */
type Request = { readonly proposals: readonly Proposal[] } | { readonly like: Proposal };

interface Row extends Proposal {
  readonly result: ChoiceResult;
  readonly section: Section;
}

interface Previewed {
  readonly rows: readonly Row[];
  /** How many more numbers there were than one step takes. */
  readonly beyond: number;
  readonly error?: ApiError;
}

/** More would not fit in one request. */
const maxRows = 1500;
/** A correction overwrites a number, so one whose inferred source is less likely than this waits for a tick. */
const minProbability = 0.8;
const sections = ['doubtful', 'unsure', 'corrected', 'tied', 'ruled-out', 'refused'] as const;

type Section = (typeof sections)[number];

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
  const [ticks, setTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  useEffect(() => {
    const abort = new AbortController();
    setPreviewed(undefined);
    previewOf(like && rulesOut ? { like: { ...like, source: null } } : request, abort.signal)
      .catch((error: ApiError) => ({ rows: [], beyond: 0, error }))
      .then((answer) => abort.signal.aborted || setPreviewed(answer));
    return () => abort.abort();
  }, [request, rulesOut, wantsBeside.value]);

  const rows = previewed?.rows ?? [];
  const bySection = groupBy(rows, ({ section }) => section);
  // Among others, a correction that may be wrong is made only if the writer ticks it.
  const isTicked = ({ section, finding }: Row): boolean =>
    section !== 'refused' &&
    (ticks.get(finding.key) ?? (rows.length === 1 || (section !== 'doubtful' && section !== 'unsure')));
  const tick = (some: readonly Row[], isOn: boolean): void =>
    setTicks(new Map([...ticks, ...some.map(({ finding }) => [finding.key, isOn] as const)]));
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
          const own = bySection.get(section) ?? [];
          const count = own.filter(isTicked).length;
          return (
            own.length > 0 && (
              <section key={section}>
                <h3 class="site-caption">
                  <input
                    type="checkbox"
                    aria-label={t(`desk-step-${section}`)}
                    checked={count === own.length}
                    indeterminate={count > 0 && count < own.length}
                    disabled={section === 'refused'}
                    onChange={() => tick(own, count < own.length)}
                  />
                  {t(`desk-step-${section}`)} <span>{own.length}</span>
                </h3>
                {own.map((row) => drawRow(row, isTicked(row), () => tick([row], !isTicked(row))))}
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
  const rows = proposals.map((proposal, index): Row => {
    const result = results[index] as ChoiceResult;
    const isExample = 'like' in request && proposal === request.like;
    return { ...proposal, result, section: sectionOf(result, !isExample && isUnsure(proposal)) };
  });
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

/** A source that the writer picked is not inferred, so its probability does not count. */
function isUnsure({ finding, source }: Proposal): boolean {
  const inferred = finding.number.source;
  return source?.expression === inferred?.expression && (inferred?.probability ?? 1) < minProbability;
}

function sectionOf({ result, doubt }: ChoiceResult, hasUnsureSource: boolean): Section {
  if (result === 'refused' || result === 'unchanged') return 'refused';
  if (doubt) return 'doubtful';
  return result === 'corrected' && hasUnsureSource ? 'unsure' : result;
}

const withoutDigits = (text: string): string => text.replace(/\d(?:[\d.,\s]*\d)?/g, '#');

function drawRow(row: Row, isTicked: boolean, flip: () => void): JSX.Element {
  const { finding, source, result } = row;
  const value = result.result === 'corrected' ? source?.valueText : undefined;
  // A correction may change words too, and then the whole new sentence is shown. Other numbers have their own rows.
  const isPlain =
    value !== undefined &&
    result.sentence?.includes(value) &&
    withoutDigits(result.sentence) === withoutDigits(finding.number.sentence);
  return (
    <label key={finding.key} data-verdict={finding.state}>
      <input type="checkbox" checked={isTicked} disabled={result.result === 'refused'} onChange={flip} />
      <Sentence number={finding.number} leadIn={120} correction={isPlain ? value : undefined} />
      {result.sentence && !isPlain && <ins>{result.sentence}</ins>}
      <Whereabouts finding={finding} />
      {source && (
        <small>
          <Expression text={source.expression} /> <Likelihood source={source} />
        </small>
      )}
      {result.reason && <em>{describeRefusal(result)}</em>}
    </label>
  );
}
