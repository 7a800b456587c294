/** Which numbers a list covers, as the address bar says it. */
import type { ReviewedFile } from '../../../../shared/protocol/desk-review.ts';
import { urlFor } from '../../router.ts';
import { type State, states } from './findings.ts';

export interface Scope {
  readonly file?: string | undefined;
  /** A guide entry's id. */
  readonly page?: string | undefined;
  /** Every file of one kind, or of both. */
  readonly list?: ReviewedFile['kind'] | 'all' | undefined;
  /** The one state that is listed at first. By default, all that are open are. */
  readonly show?: State | undefined;
}

/** With no scope, the overview. */
export function auditUrl(scope: Scope = {}): string {
  return urlFor({ view: 'audit', ...scope });
}

/** Undefined for the overview. */
export function scopeOf(params: URLSearchParams): Scope | undefined {
  const [file, page] = [params.get('file') ?? undefined, params.get('page') ?? undefined];
  const list = (['page', 'descriptions', 'all'] as const).find((kind) => kind === params.get('list'));
  const show = states.find((state) => state === params.get('show'));
  return (file ?? page ?? list) ? { file, page, list, show } : undefined;
}

export function covers({ file, page, list }: Scope, reviewed: ReviewedFile): boolean {
  if (file !== undefined) return reviewed.file === file;
  return page === undefined ? list === 'all' || list === reviewed.kind : reviewed.page === page;
}
