/**
 * Reads the `<Control>` or `[tag]` that the cursor is in. It is usually half-typed, so a placeholder letter goes in at
 * the cursor, with whatever would finish the markup, and the page's own parser reads the result.
 */
import { isSpaceAt } from '../../../shared/markup/characters.ts';
import type { MarkupTag } from '../../../shared/markup/parse-tag.ts';
import { allBlocks, type Page } from '../../../shared/page/page.ts';
import { readControlTag } from '../../../shared/page/read-control-tag.ts';
import { covers, type Span } from '../../../shared/source-location.ts';

export interface MarkupAtCursor extends Span {
  readonly kind: 'control' | 'tag';
  readonly closing: boolean;
  readonly name: string;
  /** As written, on both sides of the cursor. A tag's own value has the name ''. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Its closing bracket and any slash before that, or '' while it has none. */
  readonly ending: string;
  readonly part: Part;
}

/** The whole word or value that the cursor is in, without quotes. */
export interface Part extends Span {
  readonly kind: 'name' | 'attribute' | 'value' | 'bare-value';
  /** For a value, whose it is. */
  readonly attribute: string;
  /** For an attribute, whether `=` follows it already. */
  readonly hasValue: boolean;
  /** What comes before the cursor, as written. */
  readonly typed: string;
  /** The same without escapes. */
  readonly unescaped: string;
}

/** A control's tag or a markup tag, in one shape. */
interface Parsed extends Span {
  readonly form: MarkupTag['form'];
  readonly parts: readonly (Pick<Part, 'kind' | 'attribute' | 'start' | 'end'> & { readonly text: string })[];
}

/** Gives the well-formed markup that covers an offset of a text. */
type Parser = (text: string, offset: number) => Parsed | undefined;

interface Grammar {
  readonly kind: MarkupAtCursor['kind'];
  /** Where the text to parse starts and, if the markup is already finished, where it ends at the latest. */
  readonly span: Span;
  readonly parse: Parser;
  /** What may be missing at the cursor: within finished markup, and to finish it. */
  readonly fillers: readonly string[];
  readonly closers: readonly string[];
}

const placeholder = 'x';

export function markupAtCursor(
  text: string,
  cursor: number,
  parsePage: (text: string) => Page,
): MarkupAtCursor | undefined {
  const page = parsePage(text.slice(0, cursor) + placeholder + text.slice(cursor));
  if (page.comments.some((comment) => covers(comment, cursor))) return undefined;
  const prose = allBlocks(page.blocks).filter((block) => 'inlines' in block);
  const bracket = cursor === 0 ? -1 : text.lastIndexOf('<', cursor - 1);
  if (bracket >= 0 && !prose.some((block) => covers(block, bracket))) {
    const span = { start: bracket, end: text.length };
    const closers = ['>', '">', '="">'];
    const control = read(text, cursor, { kind: 'control', span, parse: parseControl, fillers: ['', '=""'], closers });
    if (control) return control;
  }
  const block = prose.find((each) => covers(each, cursor));
  if (!block) return undefined;
  const span = { start: block.start, end: block.end - placeholder.length };
  const parse: Parser = (repaired, offset) => tagAt(parsePage(repaired), offset);
  return read(text, cursor, { kind: 'tag', span, parse, fillers: [''], closers: ['"]', ']'] });
}

function read(text: string, cursor: number, grammar: Grammar): MarkupAtCursor | undefined {
  const { kind, span, parse, fillers, closers } = grammar;
  const before = text.slice(span.start, cursor) + placeholder;
  const at = cursor - span.start;
  const attempt = (added: string, after: string): { parsed: Parsed; added: string }[] => {
    const parsed = parse(before + added + after, at);
    return parsed ? [{ parsed, added }] : [];
  };
  const finished = fillers.flatMap((filler) => attempt(filler, text.slice(cursor, span.end)));
  // What follows unfinished markup may be prose, quotes and all, so it is left out.
  const [unfinished] = closers.flatMap((closer) => attempt(closer, ''));
  const [best = unfinished] = finished;
  if (!best || !unfinished) return undefined;
  const inserted = placeholder.length + best.added.length;
  const restore = ({ start, end }: Span): Span => {
    const original = (offset: number): number => span.start + (offset <= at ? offset : Math.max(offset - inserted, at));
    return { start: original(start), end: original(end) };
  };
  const found = best.parsed.parts.find((part) => covers(part, at));
  const typedPart = unfinished.parsed.parts.find((part) => covers(part, at));
  if (!found || !typedPart) return undefined;
  const part = { kind: found.kind, attribute: found.attribute, ...restore(found) };
  if (part.kind === 'attribute' && !isSpaceAt(text, part.start - 1)) return undefined;
  const written = best.parsed.parts.map((each) => ({ ...each, ...restore(each) }));
  const values = written.filter((each) => each.kind.endsWith('value'));
  const named = part.kind === 'attribute' ? values.filter((each) => each.start !== cursor) : values;
  const { start, end } = restore(best.parsed);
  const isFinished = finished.length > 0;
  return {
    kind,
    closing: best.parsed.form === 'close',
    name: text.slice(written[0]?.start, written[0]?.end),
    attributes: new Map(named.toReversed().map((each) => [each.attribute, text.slice(each.start, each.end)])),
    ending: isFinished ? (best.parsed.form === 'self-closing' ? '/' : '') + text.charAt(end - 1) : '',
    start,
    end: !isFinished && part.kind === 'value' && text[cursor] === '"' ? end + 1 : end,
    part: {
      ...part,
      hasValue: text[part.end] === '=',
      typed: text.slice(part.start, cursor),
      unescaped: typedPart.text.slice(0, -placeholder.length),
    },
  };
}

function parseControl(text: string, offset: number): Parsed | undefined {
  const tag = readControlTag(text, 0);
  if (!tag || tag.problem || !covers(tag, offset)) return undefined;
  const parts = tag.arguments.flatMap(({ name, value, valueSpan, start }) => [
    { kind: 'attribute' as const, attribute: '', text: name, start, end: start + name.length },
    { kind: 'value' as const, attribute: name, text: value, ...valueSpan },
  ]);
  return { ...tag, parts: [{ kind: 'name', attribute: '', text: tag.name, ...tag.nameSpan }, ...parts] };
}

function tagAt(page: Page, offset: number): Parsed | undefined {
  const tag = allBlocks(page.blocks)
    .flatMap((block) => ('inlines' in block ? block.inlines : []))
    .find((inline): inline is MarkupTag => inline.kind === 'tag' && covers(inline, offset));
  // The parser puts a blank tag in place of a fact that it cannot read.
  if (!tag || page.problems.some(({ code, start }) => code === 'fact-invalid' && start === tag.start)) return undefined;
  const parts = [tag, ...tag.attributes].flatMap(({ name, nameSpan, value }, index): Parsed['parts'] => {
    const word = { kind: index === 0 ? 'name' : 'attribute', attribute: '', text: name, ...nameSpan } as const;
    if (!value) return [word];
    const quote = Number(value.kind === 'string');
    const span = { start: value.start + quote, end: value.end - quote };
    return [
      word,
      { kind: quote ? 'value' : 'bare-value', attribute: index === 0 ? '' : name, text: value.text, ...span },
    ];
  });
  return { ...tag, parts };
}
