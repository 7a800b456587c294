/** One `[tag]` of the engine's rich text grammar, read at an offset. It has no other imports, as the client ships it. */
import type { Span } from '../source-location.ts';
import { isLetterAt, isLetterOrDigitAt, skipSpace } from './characters.ts';

/** What follows `=`. The span includes the quotes; `text` has neither quotes nor escapes. */
export interface MarkupParameter extends Span {
  /** The engine reads any bare word as a colour, so `comp=Battery` is not a string. */
  readonly kind: 'string' | 'color' | 'number';
  readonly text: string;
}

/** `name` or `name=value`. The span covers both. */
export interface MarkupAttribute extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly value?: MarkupParameter;
}

/** The span runs from `[` to just past `]`. */
export interface MarkupTag extends MarkupAttribute {
  readonly kind: 'tag';
  /** `[name]`, `[/name]` or `[name/]`. */
  readonly form: 'open' | 'close' | 'self-closing';
  /** In source order, repeats included: see {@link attributeOf}. */
  readonly attributes: readonly MarkupAttribute[];
}

/** The span runs from where the construct began to the character that the engine refuses. */
export interface MarkupFailure extends Span {
  readonly kind: 'failure';
  readonly expected: 'name' | 'value' | 'quote' | 'bracket' | 'escape';
}

type Expected = MarkupFailure['expected'];

/** `text[start]` must be `[`. */
export function parseTag(text: string, start: number): MarkupTag | MarkupFailure {
  return new TagReader(text, start).tag();
}

/** Of a repeated attribute, the engine keeps the first. */
export function attributeOf(tag: MarkupTag, name: string): MarkupAttribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}

/** The text of a quoted parameter: what the engine's `TryGetString` gives. */
export function stringOf(parameter: MarkupParameter | undefined): string | undefined {
  return parameter?.kind === 'string' ? parameter.text : undefined;
}

/** Writes `text` as a quoted parameter that reads back as it. */
export function quoteParameter(text: string): string {
  return `"${text.replace(/"|\\(?=[\\[\]"/]|$)/g, '\\$&')}"`;
}

const colorRest = /[#a-zA-Z0-9]*/y;
const integer = /[+-]?[0-9]+/y;
const stringEscapes = '\\[]"/';

class TagReader {
  private at: number;

  constructor(
    private readonly text: string,
    private readonly start: number,
  ) {
    this.at = start + 1;
  }

  tag(): MarkupTag | MarkupFailure {
    const closing = this.take('/');
    const head = this.pair(!closing);
    if (typeof head === 'string') return this.failure(head);
    const attributes: MarkupAttribute[] = [];
    while (!closing && isLetterAt(this.text, this.at)) {
      const attribute = this.pair(true);
      if (typeof attribute === 'string') return this.failure(attribute);
      attributes.push(attribute);
    }
    const selfClosing = !closing && this.take('/');
    this.skipSpace();
    if (!this.take(']')) return this.failure('bracket');
    const form = closing ? 'close' : selfClosing ? 'self-closing' : 'open';
    const { name, nameSpan, value } = head;
    return { kind: 'tag', form, name, nameSpan, value, attributes, start: this.start, end: this.at };
  }

  private pair(valueAllowed: boolean): MarkupAttribute | Expected {
    const start = this.skipSpace();
    if (!isLetterAt(this.text, start)) return 'name';
    while (isLetterOrDigitAt(this.text, this.at)) this.at++;
    const nameSpan = { start, end: this.at };
    const name = this.text.slice(start, this.at);
    this.skipSpace();
    if (!valueAllowed || !this.take('=')) return { name, nameSpan, start, end: nameSpan.end };
    const value = this.parameter();
    if (typeof value === 'string') return value;
    this.skipSpace();
    return { name, nameSpan, value, start, end: value.end };
  }

  private parameter(): MarkupParameter | Expected {
    const start = this.skipSpace();
    if (this.take('"')) return this.quoted(start);
    const isColor = this.text[start] === '#' || isLetterAt(this.text, start);
    const pattern = isColor ? colorRest : integer;
    pattern.lastIndex = isColor ? start + 1 : start;
    if (!pattern.test(this.text)) return 'value';
    this.at = pattern.lastIndex;
    return { kind: isColor ? 'color' : 'number', text: this.text.slice(start, this.at), start, end: this.at };
  }

  private quoted(start: number): MarkupParameter | Expected {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      if (text[this.at] === '\\' && stringEscapes.includes(text[this.at + 1] ?? ' ')) this.at++;
      else if (text[this.at] === '"') {
        const unescaped = text.slice(start + 1, this.at).replace(/\\([\\[\]"/])/g, '$1');
        return { kind: 'string', text: unescaped, start, end: ++this.at };
      }
    }
    return 'quote';
  }

  private take(character: string): boolean {
    const found = this.text[this.at] === character;
    if (found) this.at++;
    return found;
  }

  private skipSpace(): number {
    this.at = skipSpace(this.text, this.at);
    return this.at;
  }

  private failure(expected: Expected): MarkupFailure {
    return { kind: 'failure', expected, start: this.start, end: this.at };
  }
}
