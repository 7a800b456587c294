/** A fact, apart from where it was declared and what kind of file holds its text; and what can be wrong with one. */
import { excerpt } from '../../../shared/page/page.ts';
import type { FactSource } from '../../../shared/page/write-fact.ts';
import type { Doubt, Edit } from '../../../shared/repair/repair.ts';
import type { Span } from '../../../shared/source-location.ts';

/** A paragraph, heading, caption, description or message. */
export interface Passage {
  /** As a reader sees it. */
  readonly text: string;
  readonly language: string;
  /** What a message calls it. By default "page". */
  readonly noun?: string;
  /** Where a span of `text` is in its file. Undefined if markup interrupts it. */
  sourceSpan(span: Span): Span | undefined;
  /** Writes any text so that the file shows it as it is. Without this, only numbers are repaired. */
  escape?(text: string): string;
  /** Whether a span of `text` belongs to some fact. */
  isTied?(span: Span): boolean;
}

/** The claim that a piece of text says what an expression gives. */
export interface Statement extends FactSource {
  readonly passage: Passage;
  /** In the passage's text. */
  readonly span: Span;
}

export interface Repair {
  readonly title: string;
  /** In the file that holds the text. */
  readonly edits: readonly Edit[];
  /** Set if the fact itself must change too: this is how it should now be declared. */
  readonly redeclared?: FactSource;
  /** Whether it may be made unasked. Then it is the finding's first, and there is no doubt. */
  readonly safe: boolean;
}

/** Why a statement does not hold. */
export interface Finding {
  readonly verdict: 'stale' | 'unknown' | 'invalid';
  /** Where the fault is: in the passage's text, or in the expression. */
  readonly at: { readonly text: Span } | { readonly expression: Span };
  /** For a stale fact this has no full stop, as the line that sets the value is added to it. */
  readonly message: string;
  readonly hint?: string;
  /** For a stale fact, why it is left to a person. */
  readonly doubt?: Doubt;
  /** The best comes first. */
  readonly repairs: readonly Repair[];
}

const maxExpressionLength = 200;

/** For a passage that knows the offset in its file of each character, such as `Prose`. */
export function spanByOffsets(offsets: readonly number[], { start, end }: Span): Span | undefined {
  const [first, last] = [offsets[start], offsets[end - 1]];
  return first !== undefined && last === first + end - start - 1 ? { start: first, end: last + 1 } : undefined;
}

export function typedText({ passage, span }: Statement): string {
  return passage.text.slice(span.start, span.end);
}

/** The start of a stale fact's message. */
export function saysButIs({ expression, passage }: Statement, typed: string, actual: string): string {
  const name = expression.length > maxExpressionLength ? `${expression.slice(0, maxExpressionLength)}…` : expression;
  return `The ${passage.noun ?? 'page'} says ${typed}, but ${name.trim()} is ${excerpt(actual) || 'empty'}`;
}
