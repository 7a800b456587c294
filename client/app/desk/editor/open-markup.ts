/** Reads the `<Control>` or `[tag]` that the cursor is in, which is usually half-typed and so no parser's business. */
import type { Text } from '@codemirror/state';
import type { Span } from '../../../../shared/source-location.ts';

export interface OpenMarkup extends Span {
  readonly kind: 'control' | 'tag';
  readonly closing: boolean;
  readonly name: string;
  /** As written, on both sides of the cursor. A tag's own value has the name ''. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Its closing bracket and any slash before that, or '' while it has none. */
  readonly ending: string;
  readonly place: Place;
}

/** What the cursor is in. The span is the whole word or value, of which `typed` comes before the cursor. */
interface Place extends Span {
  readonly kind: 'name' | 'attribute' | 'value' | 'bare-value';
  readonly attribute: string;
  readonly typed: string;
}

const reach = 600;
const body = String.raw`(?:[^"<>[\]]|"[^"\n]*")*`;
const beforeCursor = new RegExp(String.raw`(?<!\\)([<[])(/?)([\p{L}\p{Nd}]*)(${body})(?:"([^"\n]*))?$`, 'u');
/** Strict, so that the prose after an unfinished tag is never taken for a part of it. */
const restOfMarkup = /^(?:="[^"\n]*"|=[#\w]+)?(?:\s*[\p{L}\p{Nd}]+\s*=\s*(?:"[^"\n]*"|[#\w]+))*\s*(\/?[\]>])/u;
const attribute = /([\p{L}\p{Nd}]*)\s*=\s*(?:"([^"\n]*)"?|([#\w]+))/gu;

export function openMarkupAt(doc: Text, cursor: number): OpenMarkup | undefined {
  const found = beforeCursor.exec(doc.sliceString(Math.max(cursor - reach, 0), cursor));
  if (!found) return undefined;
  const [whole, bracket = '', slash = '', name = '', middle = '', quoted] = found;
  const after = doc.sliceString(cursor, cursor + reach);
  const place = placeOf(name, middle, quoted);
  if (!place) return undefined;
  const remainder = (quoted === undefined ? /^[#\p{L}\p{Nd}]*/u : /^[^"\n<[\]]*(?=")/).exec(after)?.[0];
  const closesQuote = quoted !== undefined && remainder !== undefined;
  const rest = restOfMarkup.exec(after.slice((remainder?.length ?? 0) + Number(closesQuote)));
  // What follows may be prose, quotes and all, unless the tag goes on properly to its end.
  const ended = quoted === undefined || closesQuote ? rest : null;
  const tail = ended ? (remainder ?? '') : '';
  const quote = Number(closesQuote && (ended !== null || remainder === ''));
  const start = cursor - whole.length;
  const end = cursor + tail.length + quote + (ended?.[0].length ?? 0);
  const written = doc.sliceString(start + bracket.length + slash.length + name.length, end).matchAll(attribute);
  return {
    kind: bracket === '<' ? 'control' : 'tag',
    closing: slash !== '',
    name,
    attributes: new Map(Array.from(written, ([, key = '', text, bare]) => [key, text ?? bare ?? ''])),
    ending: ended?.[1] ?? '',
    start,
    end,
    place: { ...place, start: cursor - place.typed.length, end: cursor + tail.length },
  };
}

function placeOf(name: string, middle: string, quoted: string | undefined): Omit<Place, keyof Span> | undefined {
  if (middle === '' && quoted === undefined) return { kind: 'name', attribute: '', typed: name };
  if (name === '') return undefined;
  const [, attribute, bare = ''] = /([\p{L}\p{Nd}]*)\s*=\s*([#\w]*)$/u.exec(middle) ?? [];
  if (attribute !== undefined) {
    return { kind: quoted === undefined ? 'bare-value' : 'value', attribute, typed: quoted ?? bare };
  }
  const typed = /\s([\p{L}\p{Nd}]*)$/u.exec(middle)?.[1];
  return typed === undefined || quoted !== undefined ? undefined : { kind: 'attribute', attribute: '', typed };
}
