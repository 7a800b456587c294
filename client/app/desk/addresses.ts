/** The desk's screens in the address bar, and its routes on the server. */
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { ValuePath } from '../../../shared/value.ts';
import { urlFor } from '../router.ts';

/** @param page A guide entry's id, or null for the scratch page. */
export function editUrl(page: string | null, at?: SourceLocation): string {
  return urlFor({
    view: 'edit',
    ...(page === null ? { scratch: '1' } : { page }),
    at: at && `${at.line}:${at.column}`,
  });
}

export function valuesUrl({ prototype, component, member }: Partial<ValuePath>): string {
  return urlFor({ view: 'values', prototype, component, member });
}

/** A path below the API, whatever characters its ids hold. */
export function apiPath(...segments: string[]): string {
  return segments.map(encodeURIComponent).join('/');
}
