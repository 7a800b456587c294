/**
 * A paragraph's text as the outer grammar hands it to the `[tag]` grammar: each line break and the white space around
 * it has become one space, and the outer escapes are gone. So `\\` reaches the inner grammar as a single backslash.
 */
import { isSpaceAt, skipSpace } from '../markup/characters.ts';

export interface CookedText {
  readonly text: string;
  /** Where the paragraph stops in the source. */
  readonly end: number;
  /** Source offsets of the first characters of its later lines. */
  readonly lineStarts: readonly number[];
  /** The source offset of the character at an offset of `text`. */
  sourceOffset(offset: number): number;
}

const escapes: ReadonlyMap<string, string> = new Map([
  ...[...'<>\\-=" '].map((character): [string, string] => [character, character]),
  ['n', '\n'],
  ['t', '\t'],
]);

/** Words with single spaces between, which is most of a page, and stays as it is. */
const plainWords = /[^\s\u0085<\\]+(?: [^\s\u0085<\\]+){0,100}/y;

/** What the escape at `at` stands for, if there is one. Each is two characters long. */
export function escapeAt(source: string, at: number): string | undefined {
  return source[at] === '\\' ? escapes.get(source.charAt(at + 1)) : undefined;
}

/** Reads up to a `<`, a blank line, a line that starts with `-`, or the end. The first character never stops it. */
export function readText(source: string, start: number): CookedText {
  const cooked = new TextBuilder(source, start);
  const lineStarts: number[] = [];
  let at = start;
  while (at < source.length && (at === start || source[at] !== '<')) {
    plainWords.lastIndex = at;
    if (plainWords.test(source)) {
      at = plainWords.lastIndex;
      continue;
    }
    if (!isSpaceAt(source, at)) {
      const escaped = escapeAt(source, at);
      if (escaped !== undefined) cooked.replace(at, at + 2, escaped);
      at += escaped === undefined ? 1 : 2;
      continue;
    }
    const next = skipSpace(source, at);
    const breaks = countLineBreaks(source, at, next);
    const stops = next === source.length || breaks > 1 || (breaks === 1 && source[next] === '-');
    // The game makes a space of a break at either end of a paragraph too, where nobody can see it.
    if (at > start && (stops || (breaks > 0 && source[next] === '<'))) break;
    if (breaks > 0) {
      cooked.replace(at, next, at === start ? '' : ' ');
      lineStarts.push(next);
    }
    at = next;
  }
  return { text: cooked.finish(at), end: at, lineStarts, sourceOffset: (offset) => cooked.sourceOffset(offset) };
}

function countLineBreaks(source: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (source[at] === '\n') count++;
  return count;
}

/** Copies source text with replacements, and remembers where the two line up again after each. */
class TextBuilder {
  private text = '';
  private readonly anchors: { cooked: number; source: number }[];

  constructor(
    private readonly source: string,
    private copied: number,
  ) {
    this.anchors = [{ cooked: 0, source: copied }];
  }

  replace(start: number, end: number, replacement: string): void {
    this.text += this.source.slice(this.copied, start) + replacement;
    this.copied = end;
    this.anchors.push({ cooked: this.text.length, source: end });
  }

  finish(end: number): string {
    return this.text + this.source.slice(this.copied, end);
  }

  sourceOffset(offset: number): number {
    let low = 0;
    let high = this.anchors.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.anchors[middle]?.cooked ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const anchor = this.anchors[low];
    return anchor ? anchor.source + offset - anchor.cooked : offset;
  }
}
