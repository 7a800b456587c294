/**
 * The audit, and the writer's decisions on it. Each decision is saved at once. Auditing again takes the server a while,
 * so until its answer has caught up, the page's numbers are adjusted here.
 */
import { computed, effect, signal } from '@preact/signals';
import type { AuditedNumber, NumberSource } from '../../../../shared/audit.ts';
import type { Audit, AuditedPage, Edit } from '../../../../shared/protocol/desk-audit.ts';
import { ApiError, request } from '../../api.ts';
import { liveResource } from '../../live-resource.ts';
import { route } from '../../router.ts';
import { contentVersion } from '../../store.ts';
import { apiPath } from '../addresses.ts';
import { ask } from '../ask.ts';

export interface Finding {
  /** Stays the same when the number is tied or ruled out. */
  readonly key: string;
  readonly page: AuditedPage;
  readonly number: AuditedNumber;
}

/** A saved decision, with all that it takes to undo it. */
export interface Done {
  readonly finding: Finding;
  /** Undefined if the number was ruled out. */
  readonly source: NumberSource | undefined;
  readonly textBefore: string;
  readonly etagAfter: string;
}

interface Adjusted {
  readonly page: AuditedPage;
  /** The ETags of the versions that it is newer than. */
  readonly replaces: readonly string[];
}

export const verdictOrder = ['stale', 'agrees', 'unknown', 'tied'] as const;

const isOpen = computed(() => route.value.params.get('view') === 'audit');
const adjusted = signal<readonly Adjusted[]>([]);

/** Follows the content only after a lull, so that auditing again does not slow a run of decisions. */
const settledVersion = signal(contentVersion.peek());
const lullMilliseconds = 2000;

effect(() => {
  const version = contentVersion.value;
  const timer = setTimeout(() => {
    settledVersion.value = version;
  }, lullMilliseconds);
  return () => clearTimeout(timer);
});

export const audit = liveResource<Audit>(() => (isOpen.value ? 'desk/audit' : undefined), settledVersion);

/** The latest last. */
export const history = signal<readonly Done[]>([]);

/** By verdict, then in reading order, with those that can't be tied last. Numbers that are no facts are left out. */
export const findings = computed((): Finding[] => {
  const pages = (audit.value.data?.pages ?? []).map(
    (fetched) => adjusted.value.find((newer) => isNewer(newer, fetched))?.page ?? fetched,
  );
  const all = pages.flatMap((page) =>
    page.numbers.map((number, index) => ({ key: `${page.file} ${index}`, page, number })),
  );
  const rank = ({ number }: Finding): number => 2 * verdictOrder.indexOf(number.verdict) + (number.taggable ? 0 : 1);
  return all.filter(({ number }) => !number.ruledOut && !number.incidental).sort((a, b) => rank(a) - rank(b));
});

effect(() => {
  const pages = audit.value.data?.pages;
  if (pages) adjusted.value = adjusted.peek().filter((newer) => pages.some((fetched) => isNewer(newer, fetched)));
});

/** Ties the number to `source`, or with none rules it out. Rejects with an `ApiError`, having changed nothing. */
export async function decide(finding: Finding, source: NumberSource | undefined): Promise<void> {
  const { page, number } = finding;
  const read = await request(sourcePath(page));
  if (strongEtag(read) !== page.etag) throw new ApiError(412, '');
  const text = await read.text();
  const edit = await ask<Edit>('desk/audit/edit', { text, start: number.start, end: number.end, source });
  const etag = await save(page, text.slice(0, edit.start) + edit.text + text.slice(edit.end), page.etag);
  const decided: AuditedNumber = source ? { ...number, verdict: 'tied', source } : { ...number, ruledOut: true };
  const numbers = page.numbers.map((other) => (other === number ? decided : movedBy(edit, other)));
  adjust({ ...page, etag, numbers }, page.etag);
  history.value = [...history.value, { finding, source, textBefore: text, etagAfter: etag }];
}

/** Refused, as any save is, if the page has changed since. */
export async function undo({ finding: { page }, textBefore, etagAfter }: Done): Promise<void> {
  await save(page, textBefore, etagAfter);
  adjust(page, etagAfter);
  history.value = history.value.slice(0, -1);
}

function isNewer({ page, replaces }: Adjusted, fetched: AuditedPage): boolean {
  return page.file === fetched.file && replaces.includes(fetched.etag);
}

function adjust(page: AuditedPage, replaced: string): void {
  const earlier = adjusted.value.find((other) => other.page.file === page.file);
  const replaces = [...(earlier?.replaces ?? []), replaced].filter((etag) => etag !== page.etag);
  adjusted.value = [...adjusted.value.filter((other) => other !== earlier), { page, replaces }];
}

function movedBy({ start, end, text }: Edit, number: AuditedNumber): AuditedNumber {
  const shift = number.start >= end ? text.length - (end - start) : 0;
  return { ...number, start: number.start + shift, end: number.end + shift };
}

async function save(page: AuditedPage, text: string, etag: string): Promise<string> {
  const headers = { 'content-type': 'text/plain', 'if-match': etag };
  return strongEtag(await request(sourcePath(page), { method: 'PUT', headers, body: text }));
}

function sourcePath({ page = '' }: AuditedPage): string {
  return apiPath('pages', page, 'source');
}

/** A proxy that compresses marks an ETag as weak, though it still names the same file. */
function strongEtag({ headers }: Response): string {
  return headers.get('etag')?.replace(/^W\//, '') ?? '';
}
