/** The list of numbers that is being reviewed: its rows, the writer's place and choices in it, and what each key does. */
import { computed, signal } from '@preact/signals';
import type { NumberSource } from '../../../../shared/audit.ts';
import type { FoundSources, ReviewedFile } from '../../../../shared/protocol/desk-review.ts';
import { isSettled } from '../../../../shared/settled-share.ts';
import { navigate } from '../../router.ts';
import { editUrl } from '../addresses.ts';
import { ask } from '../ask.ts';
import { sourceUrl } from '../origin/source-link.tsx';
import { visitSignal } from '../visit-state.ts';
import { dropWaiting, notice } from './commands.ts';
import { type Finding, files, refOf, type State, states } from './findings.ts';
import { openPreview } from './preview-dialog.tsx';
import { decide, nextToUndo, type Proposal, reopen, undo } from './steps.ts';

const maxSources = 5;

/** The other likely sources of one number. `found` is undefined while they load. */
interface Others {
  readonly id: string;
  readonly loaded: Promise<unknown>;
  readonly request: AbortController;
  readonly found?: readonly NumberSource[] | 'failed';
}

export class NumberList {
  readonly hidden;
  /** On a phone, which half is shown. */
  readonly half = visitSignal<'list' | 'finding'>('audit half', 'list');
  readonly selection = visitSignal<readonly string[]>('audit selection', []);
  readonly isSearching = signal(false);
  /** If that number leaves the list, the one that takes its place is chosen. */
  private readonly place = visitSignal<{ readonly key?: string | undefined; readonly index: number }>('audit place', {
    index: 0,
  });
  /** By a number's key: the source that the writer picked, in place of the audit's own. */
  private readonly picked = visitSignal<Readonly<Record<string, NumberSource>>>('audit picked', {});
  private readonly others = signal<Others | undefined>(undefined);

  /** @param shown The states that are listed at first. */
  constructor(
    private readonly covers: (file: ReviewedFile) => boolean,
    shown: readonly State[],
  ) {
    this.hidden = visitSignal<readonly State[]>(
      'audit hidden',
      states.filter((state) => !shown.includes(state)),
    );
  }

  readonly all = computed(() => [...files.value.values()].filter(this.covers).flatMap(({ findings }) => findings));

  /** Worst first, and then in reading order. */
  readonly rows = computed(() =>
    states.flatMap((state) =>
      this.hidden.value.includes(state) ? [] : this.all.value.filter((finding) => finding.state === state),
    ),
  );

  readonly index = computed(() => {
    const { key, index } = this.place.value;
    const found = this.rows.value.findIndex((row) => row.key === key);
    return found >= 0 ? found : Math.min(index, this.rows.value.length - 1);
  });

  readonly current = computed((): Finding | undefined => this.rows.value[this.index.value]);

  readonly selected = computed(() => {
    const keys = new Set(this.selection.value);
    return this.rows.value.filter((row) => keys.has(row.key) && !isSettled(row.number));
  });

  /** Of the current number: the audit's own first, and one that the writer searched for last. */
  readonly sources = computed((): NumberSource[] => {
    const finding = this.current.value;
    if (!finding) return [];
    const own = finding.number.source;
    const { id, found } = this.others.value ?? {};
    const others = id === idOf(finding) && Array.isArray(found) ? (found as readonly NumberSource[]) : [];
    const likely = [...(own ? [own] : []), ...others.filter(({ expression }) => expression !== own?.expression)];
    const listed = likely.slice(0, maxSources);
    const picked = this.picked.value[finding.key];
    const isListed =
      !picked || isSettled(finding.number) || listed.some(({ expression }) => expression === picked.expression);
    return isListed ? listed : [...listed, picked];
  });

  /** Undefined where the audit does not know, until the writer picks one. */
  readonly source = computed(() => {
    const wanted = this.current.value && this.sourceOf(this.current.value);
    return this.sources.value.find(({ expression }) => expression === wanted?.expression);
  });

  readonly othersStatus = computed((): 'loading' | 'failed' | 'loaded' => {
    const [finding, others] = [this.current.value, this.others.value];
    if (!finding || isSettled(finding.number)) return 'loaded';
    if (others?.id !== idOf(finding) || !others.found) return 'loading';
    return others.found === 'failed' ? 'failed' : 'loaded';
  });

  /** Asks for the current number's other sources, and withdraws the question about the last one. */
  async loadOthers(): Promise<void> {
    const [finding, earlier] = [this.current.peek(), this.others.peek()];
    if (!finding || isSettled(finding.number)) return;
    const id = idOf(finding);
    if (earlier?.id !== id || earlier.found === 'failed') {
      earlier?.request.abort();
      const request = new AbortController();
      const take = (found: Others['found']): void => {
        if (!request.signal.aborted) this.others.value = { id, request, loaded, found };
      };
      const loaded: Promise<void> = findSources(finding, undefined, request.signal).then(
        ({ sources }) => take(sources),
        () => take('failed'),
      );
      this.others.value = { id, request, loaded };
    }
    await this.others.peek()?.loaded;
  }

  /** @param selects Whether the rows on the way are selected. */
  moveTo(wanted: number, selects = false): void {
    const [rows, from] = [this.rows.peek(), this.index.peek()];
    const index = Math.max(Math.min(wanted, rows.length - 1), 0);
    const passed = selects ? rows.slice(Math.min(from, index), Math.max(from, index) + 1) : [];
    if (selects) this.selection.value = [...new Set([...this.selection.peek(), ...passed.map(({ key }) => key)])];
    this.place.value = { key: rows[index]?.key, index };
  }

  moveBy(distance: number, selects = false): void {
    this.moveTo(this.index.peek() + distance, selects);
  }

  toggle(finding = this.current.peek()): void {
    const keys = this.selection.peek();
    if (finding)
      this.selection.value = keys.includes(finding.key)
        ? keys.filter((key) => key !== finding.key)
        : [...keys, finding.key];
  }

  pick(source: NumberSource): void {
    const finding = this.current.peek();
    if (finding) this.picked.value = { ...this.picked.peek(), [finding.key]: source };
  }

  /** @param place Among the current number's sources, from 0. */
  async pickAt(place: number): Promise<void> {
    // Only the audit's own source is known to stay where it is while the others load.
    if (place > 0 || !this.current.peek()?.number.source) await this.loadOthers();
    const source = this.sources.peek()[place];
    if (source) this.pick(source);
    // An A behind this key would otherwise tie the number to a source that the writer did not ask for.
    else dropWaiting();
  }

  /** Ties the selection, or else the current number. */
  async accept(): Promise<void> {
    if (this.selected.peek().length > 0) return this.preview(this.acceptable(this.selected.peek()));
    const [finding, source] = [this.current.peek(), this.source.peek()];
    if (finding && source && canAccept(finding)) await this.decideOne({ finding, source });
  }

  async ruleOut(): Promise<void> {
    const selected = this.selected.peek();
    if (selected.length > 0) return this.preview(selected.map((finding) => ({ finding, source: null })));
    const finding = this.current.peek();
    if (finding && !isSettled(finding.number)) await this.decideOne({ finding, source: null });
  }

  acceptAll(): void {
    this.preview(this.acceptable(this.rows.peek()));
  }

  acceptLike(): void {
    const finding = this.current.peek();
    if (finding && !isSettled(finding.number)) openPreview({ like: { finding, source: this.source.peek() ?? null } });
  }

  /** Those of the findings that have a source, each with it. */
  acceptable(findings: readonly Finding[]): Proposal[] {
    return findings.flatMap((finding) => {
      const source = canAccept(finding) && this.sourceOf(finding);
      return source ? { finding, source } : [];
    });
  }

  search(): void {
    const finding = this.current.peek();
    if (!finding || isSettled(finding.number)) return;
    dropWaiting();
    this.isSearching.value = true;
  }

  async reopen(): Promise<void> {
    const finding = this.current.peek();
    if (finding && canReopen(finding)) await reopen(finding);
  }

  async undo(): Promise<void> {
    const step = nextToUndo();
    if (step && (await undo(step))) this.place.value = { key: step.key, index: this.index.peek() };
  }

  edit(): void {
    const finding = this.current.peek();
    const url = finding && editorUrlOf(finding);
    dropWaiting();
    if (url && finding.file.page === undefined) location.assign(url);
    else if (url) navigate(url);
  }

  private sourceOf({ key, number }: Finding): NumberSource | undefined {
    const picked = isSettled(number) ? undefined : this.picked.value[key];
    return picked && picked.expression !== number.source?.expression ? picked : number.source;
  }

  private preview(proposals: readonly Proposal[]): void {
    if (proposals.length > 0) openPreview({ proposals });
  }

  private async decideOne(proposal: Proposal): Promise<void> {
    const { key } = proposal.finding;
    const index = this.index.peek();
    const next = this.rows.peek()[index + 1]?.key;
    const [result] = await decide([proposal]);
    if (result?.result !== 'refused') this.place.value = { key: next, index };
    if (result?.result !== 'refused' || result.changed) {
      const { [key]: _, ...rest } = this.picked.peek();
      this.picked.value = rest;
    } else if (result.doubt) {
      notice.value = undefined;
      openPreview({ proposals: [proposal] });
    }
  }
}

/** A fact that no longer holds is tied already, but can still be corrected. */
export function canAccept({ number }: Finding): boolean {
  return !isSettled(number) || number.source?.agrees === false;
}

/** A number that a tag or a template prints is not typed, so there is no decision to take back. */
export function canReopen({ number }: Finding): boolean {
  return isSettled(number) && !number.isPrinted && number.template === undefined;
}

/** A page opens in the desk's editor, and any other file in the writer's own. */
export function editorUrlOf({ file, number }: Finding): string | undefined {
  return file.page === undefined ? sourceUrl(number) : editUrl(file.page, number);
}

/** @param query Undefined for the likeliest sources. */
export function findSources(finding: Finding, query: string | undefined, abort: AbortSignal): Promise<FoundSources> {
  const { file, etag, index } = refOf(finding);
  const params = new URLSearchParams({ file, etag, index: String(index), ...(query !== undefined && { query }) });
  return ask(`desk/review/sources?${params}`, undefined, abort);
}

export function idOf({ key, file }: Finding): string {
  return `${file.serial} ${key}`;
}
