/** The desk's screens in the address bar, and its routes on the server. */
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { ValuePath } from '../../../shared/value.ts';
import { urlFor } from '../router.ts';

const templatePrefix = 'template:';

/** What stands in place of a page's id when the editor has the template of this output open. */
export function templateId(output: string): string {
  return templatePrefix + output;
}

/** Undefined unless the id is a template's. */
export function outputOfTemplate(id: string | null): string | undefined {
  return id?.startsWith(templatePrefix) ? id.slice(templatePrefix.length) : undefined;
}

/** The route of a page's or a template's text, or of what is known about its file. */
export function editedPath(id: string, part: 'source' | 'file'): string {
  const output = outputOfTemplate(id);
  return output === undefined ? apiPath('pages', id, part) : apiPath('desk', 'templates', output, part);
}

/** @param page A guide entry's id, a `templateId`, or null for the scratch page. */
export function editUrl(page: string | null, at?: SourceLocation): string {
  return urlFor({
    view: 'edit',
    ...(page === null ? { scratch: '1' } : { page }),
    at: at && `${at.line}:${at.column}`,
  });
}

/** What the value browser shows. */
export interface ValuePlace extends Partial<ValuePath> {
  /** `entity` if absent. */
  readonly kind?: string | undefined;
  /** For what `component` and `member` can't name: the steps from the prototype, as an expression writes them. */
  readonly path?: string | undefined;
  /** An expression that the writer typed, which is shown in place of the chosen member. */
  readonly expression?: string | undefined;
}

export const valuePlaceNames = ['kind', 'prototype', 'component', 'member', 'path', 'expression'] as const;

export function valuesUrl(place: ValuePlace): string {
  return urlFor({ view: 'values', ...Object.fromEntries(valuePlaceNames.map((name) => [name, place[name]])) });
}

/** A path below the API, whatever characters its ids hold. */
export function apiPath(...segments: string[]): string {
  return segments.map(encodeURIComponent).join('/');
}
