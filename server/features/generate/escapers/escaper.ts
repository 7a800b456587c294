/**
 * Builds an output from a template's own text and the values that it prints, so that a value stays text.
 *
 * What must be escaped depends on where a value lands: `<` in a paragraph, `"` in an argument, `-` at the start of a
 * line. So each kind of output follows the template's own text just closely enough to know that place.
 */

import type { Span } from '../../../../shared/source-location.ts';
import type { Json } from '../../../game/expressions/plain-value.ts';

export interface Printed {
  /** Throws if the value has no text, as with an object. */
  text(): string;
  json(): Json;
}

export abstract class Escaper {
  /** Where the values are in the output. */
  readonly spans: Span[] = [];
  protected output = '';
  /** The start of the output's last line. No escaper needs more of it, and a line may be megabytes long. */
  protected lineHead = '';
  protected lastCharacter = '';

  get length(): number {
    return this.output.length;
  }

  /** Adds the template's own text, or a value that it marked as `raw`. */
  markup(text: string): void {
    this.append(text);
  }

  /** Throws if the value can't stay text here. */
  value(printed: Printed): void {
    const start = this.output.length;
    this.append(this.escape(printed));
    this.spans.push({ start, end: this.output.length });
  }

  /** Throws if the output is not of its kind. */
  finish(): string {
    return this.output;
  }

  protected abstract escape(printed: Printed): string;

  protected append(text: string): void {
    const lineStart = text.lastIndexOf('\n') + 1;
    this.output += text;
    this.lineHead = ((lineStart > 0 ? '' : this.lineHead) + text.slice(lineStart)).slice(0, 200);
    this.lastCharacter = text.at(-1) ?? this.lastCharacter;
  }
}

export function onOneLine(text: string): string {
  return text.replace(/\s*[\r\n\u0085\u2028\u2029]\s*/g, ' ');
}

export function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
