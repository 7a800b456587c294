/** A parsed page. Every span is in offsets of the page's text as it was saved, whatever its escapes and line ends. */
import type { PageCode } from '../codes/pages.ts';
import type { DiagnosticDetails } from '../diagnostic.ts';
import { limits } from '../limits.ts';
import type { MarkupText } from '../markup/parse-markup.ts';
import type { MarkupTag } from '../markup/parse-tag.ts';
import type { Span } from '../source-location.ts';
import type { Dialect } from './dialect.ts';

export interface Page {
  /** The text that its spans are offsets of. */
  readonly source: string;
  /** What it was parsed as. */
  readonly dialect: Dialect;
  readonly blocks: readonly Block[];
  readonly comments: readonly Span[];
  /** What the game's grammar refuses. Each also stands among the blocks or inlines, where it is shown. */
  readonly problems: readonly Problem[];
}

export type Block = Control | Heading | Paragraph | Problem;

/** Tags are flat, as in the engine: they need not nest or close. */
export type Inline = MarkupText | MarkupTag | Problem;

/** `<Name Argument="value">…</Name>`. The span runs to the end of its closing tag. */
export interface Control extends Span {
  readonly kind: 'control';
  readonly name: string;
  readonly nameSpan: Span;
  readonly arguments: readonly Argument[];
  readonly children: readonly Block[];
}

export interface Argument extends Span {
  readonly name: string;
  readonly value: string;
  /** Inside the quotes. */
  readonly valueSpan: Span;
}

export interface Heading extends Span {
  readonly kind: 'heading';
  /** From 1 to the dialect's `headingLevels`. */
  readonly level: number;
  /** Unique in the page, and the same whatever the values in it are. */
  readonly id: string;
  /** The game reads no tags in a heading. We read protodata tags and facts, and no others. */
  readonly inlines: readonly Inline[];
}

/** An `item` is a paragraph after `-`. White space after a comment makes a paragraph with no inlines. */
export interface Paragraph extends Span {
  readonly kind: 'paragraph' | 'item';
  /** An item after `--`, in a dialect that has sub-lists. */
  readonly indented?: boolean;
  readonly inlines: readonly Inline[];
}

/** A diagnostic that has a span in place of a file and line. */
export interface Problem extends Span, Pick<DiagnosticDetails, 'hint' | 'fixes'> {
  readonly kind: 'problem';
  readonly code: PageCode | 'expansion-too-large';
  readonly message: string;
}

export function problem(
  code: Problem['code'],
  { start, end }: Span,
  message: string,
  details?: Pick<DiagnosticDetails, 'hint' | 'fixes'>,
): Problem {
  return { kind: 'problem', code, start, end, message, ...details };
}

export function tooLarge(at: Span): Problem {
  const message = `Values, embeds and extensions add more than ${limits.pageExpansion} characters to this page, so the rest is left out.`;
  return problem('expansion-too-large', at, message, { hint: 'Split the page, or shorten its formats.' });
}

export function argumentOf(control: Control, name: string): Argument | undefined {
  return control.arguments.find((argument) => argument.name === name);
}

/** Every block at any depth, in source order. */
export function allBlocks(blocks: readonly Block[], found: Block[] = []): Block[] {
  for (const block of blocks) {
    found.push(block);
    if (block.kind === 'control') allBlocks(block.children, found);
  }
  return found;
}

/** Users' text for a message: on one line, and short. */
export function excerpt(text: string): string {
  const line = text.slice(0, 1000).replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 61)}…` : line;
}
