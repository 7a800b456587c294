/** Finds shown text in a page's source, where it may have escapes and line breaks. */
import { skipSpace } from '../markup/characters.ts';
import type { MarkupText } from '../markup/parse-markup.ts';
import type { Span } from '../source-location.ts';
import { escapeAt } from './read-text.ts';

/** The source offset of each character of a text inline, and last that of its end. */
export function sourceOffsets({ text, start, end }: MarkupText, source: string): number[] {
  if (source.slice(start, end) === text) return Array.from({ length: text.length + 1 }, (_, index) => start + index);
  const offsets: number[] = [];
  let at = start;
  while (offsets.length < text.length) {
    offsets.push(at);
    const afterSpace = skipSpace(source, at);
    if (afterSpace === at) at = afterCharacter(source, at);
    else if (source.slice(at, afterSpace).includes('\n')) at = afterSpace;
    else while (++at < afterSpace) offsets.push(at);
  }
  return [...offsets.slice(0, text.length), end];
}

/** Where `span` of the joined text of `runs` stands in the source. Undefined if a tag interrupts it. */
export function sourceSpanIn(runs: readonly MarkupText[], source: string, span: Span): Span | undefined {
  let passed = 0;
  for (const run of runs) {
    if (span.start >= passed && span.end <= passed + run.text.length) {
      const offsets = sourceOffsets(run, source);
      return { start: offsets[span.start - passed] ?? run.start, end: offsets[span.end - passed] ?? run.end };
    }
    passed += run.text.length;
  }
  return undefined;
}

/** A backslash that is left by the outer grammar escapes the next character for the inner one. */
function afterCharacter(source: string, at: number): number {
  const step = (from: number): number => from + (escapeAt(source, from) === undefined ? 1 : 2);
  return (escapeAt(source, at) ?? source[at]) === '\\' ? step(step(at)) : step(at);
}
