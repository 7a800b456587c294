/** Reads `[fact="EXPRESSION"]text[/fact]`, which ties typed text to its source. The game skips both tags. */
import type { MarkupText } from '../markup/parse-markup.ts';
import { attributeOf, type MarkupTag } from '../markup/parse-tag.ts';
import type { Span } from '../source-location.ts';
import {
  allBlocks,
  type Block,
  excerpt,
  type Heading,
  type Page,
  type Paragraph,
  type Problem,
  problem,
} from './page.ts';

export const factTagName = 'fact';

/** The span runs from `[fact` to just past `[/fact]`. */
export interface Fact extends Span {
  /** Without the page's escapes. */
  readonly expression: string;
  /** Inside the quotes. */
  readonly expressionSpan: Span;
  /** As readers see it: without escapes, and without any tags inside the fact. */
  readonly text: string;
  /** All that is between the two tags. */
  readonly textSpan: Span;
  /** The pieces of `text`, each with its span. */
  readonly runs: readonly MarkupText[];
  /** A tolerance, in percent of the value. */
  readonly within: number | undefined;
  /** The text that the value must have, when `text` is free. */
  readonly is: string | undefined;
  readonly open: MarkupTag;
  readonly close: MarkupTag;
  readonly paragraph: Paragraph;
}

export interface PageFacts {
  /** The well-formed ones, in source order. */
  readonly facts: readonly Fact[];
  /** A `fact-invalid` for each of the others, but for those that do not parse: `Page.problems` has these. */
  readonly problems: readonly Problem[];
}

export function pageFacts(page: Pick<Page, 'blocks' | 'problems'>): PageFacts {
  const found = allBlocks(page.blocks).filter(hasFactTag).map(blockFacts);
  const unparsed = new Set(page.problems.flatMap(({ code, start }) => (code === 'fact-invalid' ? start : [])));
  return {
    facts: found.flatMap(({ facts }) => facts),
    problems: found.flatMap(({ problems }) => problems).filter(({ start }) => !unparsed.has(start)),
  };
}

function hasFactTag(block: Block): block is Heading | Paragraph {
  return 'inlines' in block && block.inlines.some((inline) => inline.kind === 'tag' && inline.name === factTagName);
}

export function blockFacts(block: Heading | Paragraph): PageFacts {
  const facts: Fact[] = [];
  const problems: Problem[] = [];
  const opened: OpenFact[] = [];
  for (const inline of block.inlines) {
    const current = opened.at(-1);
    if (inline.kind === 'text') current?.runs.push(inline);
    if (inline.kind !== 'tag') continue;
    if (inline.name !== factTagName) {
      if (current && inline.name === 'protodata') current.fault ??= holdsValue(inline);
    } else if (inline.form === 'close') {
      const result = current ? finish(current, inline, block) : closesNothing(inline);
      opened.pop();
      if ('kind' in result) problems.push(result);
      else if (opened.length === 0) facts.push(result);
    } else if (inline.form === 'self-closing') problems.push(empty(inline));
    else {
      if (current) current.inner ??= inline;
      opened.push({ open: inline, runs: [] });
    }
  }
  for (const { open } of opened) problems.push(notClosed(open));
  return { facts, problems };
}

interface OpenFact {
  readonly open: MarkupTag;
  readonly runs: MarkupText[];
  inner?: MarkupTag;
  fault?: Problem;
}

function finish({ open, runs, inner, fault }: OpenFact, close: MarkupTag, block: Heading | Paragraph): Fact | Problem {
  if (block.kind === 'heading') {
    const message = 'A heading cannot hold a fact: the game prints its tags as they are written.';
    return invalid(open, message, 'Move the fact into a paragraph, or write the line with [head=2].');
  }
  if (inner) return invalid(inner, 'This fact is inside another.', 'Close the first with [/fact] before this one.');
  const { value } = open;
  if (value?.kind !== 'string' || value.text.trim() === '') {
    return invalid(open, 'The fact needs an expression, in double quotes.', 'Write [fact="EXPRESSION"].');
  }
  const text = runs.map((run) => run.text).join('');
  const whole = { start: open.start, end: close.end };
  const refusal = fault ?? (text.trim() === '' ? empty(whole) : attributeProblem(open));
  if (refusal) return refusal;
  const within = attributeOf(open, 'within')?.value;
  return {
    ...whole,
    expression: value.text,
    expressionSpan: { start: value.start + 1, end: value.end - 1 },
    text,
    textSpan: { start: open.end, end: close.start },
    runs,
    within: within && Number(within.text),
    is: attributeOf(open, 'is')?.value?.text,
    open,
    close,
    paragraph: block,
  };
}

function attributeProblem({ attributes }: MarkupTag): Problem | undefined {
  const [first, second] = attributes;
  const unknown = attributes.find(({ name }) => name !== 'within' && name !== 'is');
  if (unknown) return invalid(unknown, `A fact has no attribute ${excerpt(unknown.name)}.`, 'It takes within or is.');
  if (second) return invalid(second, 'A fact takes one within or one is, and no more.', 'Remove this attribute.');
  if (first?.name === 'is' && !first.value) return invalid(first, 'is needs a value.', 'Write is="TEXT".');
  if (first?.name !== 'within' || /^\+?\d{1,9}(\.\d+)?$/.test(first.value?.text ?? '')) return undefined;
  return invalid(first, 'within must be a percentage, 0 or more.', 'Write within=5, or within="0.5".');
}

function empty(span: Span): Problem {
  return invalid(span, 'The fact holds no text.', 'Type what readers should see between [fact="…"] and [/fact].');
}

function holdsValue(tag: MarkupTag): Problem {
  return invalid(tag, 'A fact holds typed text, and cannot hold a [protodata] tag.', 'Keep the tag or the fact.');
}

function notClosed(open: MarkupTag): Problem {
  const hint = 'Write [/fact] after its text, before any blank line, list item or <.';
  return invalid(open, 'The fact is not closed in its paragraph.', hint);
}

function closesNothing(close: MarkupTag): Problem {
  return invalid(close, '[/fact] closes no fact of this paragraph.', 'Remove it, or open the fact in this paragraph.');
}

function invalid(span: Span, message: string, hint: string): Problem {
  return problem('fact-invalid', span, message, { hint });
}
