/** Reads a parsed `[protodata]` tag, in either spelling. */
import type { TagCode } from '../codes/tags.ts';
import { missingText } from '../format/problem.ts';
import { attributeOf, type MarkupAttribute, type MarkupTag, stringOf } from '../markup/parse-tag.ts';
import type { Span } from '../source-location.ts';
import type { ValuePath } from '../value.ts';
import { parseDottedPath, type ValueReference } from './dotted-path.ts';

export const dataTagName = 'protodata';

export type Spelling = 'dotted' | 'attributes';

export interface TagProblem {
  readonly code: TagCode;
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
}

interface TagBase extends Span {
  /** What is wrong with how the tag is written. */
  readonly problems: readonly TagProblem[];
}

export interface ValueTag extends TagBase, ValueReference {
  readonly kind: 'value';
  readonly spelling: Spelling;
  readonly selfClosing: boolean;
  /** Where each name and the format stand, without their quotes. */
  readonly spans: Readonly<Record<keyof ValuePath, Span> & { format?: Span }>;
}

/** A tag that names no value: a malformed one, or `[/protodata]`. */
export interface InertTag extends TagBase {
  readonly kind: 'inert';
  readonly prints: string;
}

export type DataTag = ValueTag | InertTag;

type TagReference = Pick<ValueTag, 'spelling' | 'path' | 'format' | 'spans'>;

export function readDataTag(tag: MarkupTag): DataTag {
  const { start, end } = tag;
  if (tag.form === 'close') return { kind: 'inert', start, end, prints: '', problems: [] };
  const [component, member, format] = ['comp', 'member', 'format'].map((name) => attributeOf(tag, name));
  const reading = component || member ? readAttributes(tag, component, member) : readDotted(tag);
  if (!reading) return malformed(tag, component, member);
  const formatAttribute = reading.format === undefined ? quoted(format) : undefined;
  const used = [component, member, formatAttribute && format];
  return {
    kind: 'value',
    start,
    end,
    selfClosing: tag.form === 'self-closing',
    ...reading,
    ...(formatAttribute?.text && {
      format: formatAttribute.text,
      spans: { ...reading.spans, format: formatAttribute.span },
    }),
    problems: tag.attributes.filter((attribute) => !used.includes(attribute)).map(ignored),
  };
}

function quoted(attribute: MarkupAttribute | undefined): { text: string; span: Span } | undefined {
  const value = attribute?.value;
  if (value?.kind !== 'string') return undefined;
  return { text: value.text, span: { start: value.start + 1, end: value.end - 1 } };
}

function readAttributes(...attributes: (MarkupAttribute | undefined)[]): TagReference | undefined {
  const [prototype, component, member] = attributes.map(quoted);
  if (!prototype || !component || !member) return undefined;
  return {
    spelling: 'attributes',
    path: { prototype: prototype.text, component: component.text, member: member.text },
    spans: { prototype: prototype.span, component: component.span, member: member.span },
  };
}

function readDotted(tag: MarkupTag): TagReference | undefined {
  const whole = quoted(tag);
  const reference = whole && parseDottedPath(whole.text);
  if (!whole || !reference) return undefined;
  const after = (end: number, name: string): Span => ({ start: end + 1, end: end + 1 + name.length });
  const prototype = after(whole.span.start - 1, reference.path.prototype);
  const component = after(prototype.end, reference.path.component);
  const member = after(component.end, reference.path.member);
  const format = reference.format && { format: { start: member.end + 1, end: whole.span.end } };
  return { spelling: 'dotted', ...reference, spans: { prototype, component, member, ...format } };
}

/** The game prints nothing for a tag that lacks a part. With a name unquoted, its look-up fails instead. */
function malformed(tag: MarkupTag, component?: MarkupAttribute, member?: MarkupAttribute): InertTag {
  const inert = (prints: string, { start, end }: Span, message: string): InertTag => {
    const problems = [{ code: 'tag-malformed', span: { start, end }, message } as const];
    return { kind: 'inert', start: tag.start, end: tag.end, prints, problems };
  };
  if (stringOf(tag.value) === undefined) return inert('', tag, 'The tag needs a prototype id, in quotes.');
  if (!component && !member) return inert('', tag, 'The tag names no component and member.');
  if (!component || !member) return inert('', tag, `The tag lacks ${component ? 'member' : 'comp'}="…".`);
  const unquoted = quoted(component) ? member : component;
  return inert(missingText, unquoted, `The value of ${unquoted.name} must be in quotes.`);
}

function ignored({ name, value, start, end }: MarkupAttribute): TagProblem {
  const cause = name === 'format' && value?.kind !== 'string' ? ', as its value is not in quotes' : '';
  return {
    code: 'tag-attribute-ignored',
    span: { start, end },
    message: `The attribute ${name} has no effect${cause}.`,
  };
}
