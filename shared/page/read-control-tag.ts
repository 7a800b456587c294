/** One `<Name Argument="value">`, `<Name/>` or `</Name>` of the outer grammar, which is stricter than XML. */
import { isLetterAt, isLetterOrDigitAt, skipSpace } from '../markup/characters.ts';
import type { Span } from '../source-location.ts';
import { type Argument, excerpt, type Problem, problem } from './page.ts';
import { escapeAt } from './read-text.ts';

export interface ControlTag extends Span {
  readonly form: 'open' | 'close' | 'self-closing';
  readonly name: string;
  readonly nameSpan: Span;
  readonly arguments: readonly Argument[];
  /** The first thing in it that the game refuses. The rest is our best reading. */
  readonly problem: Problem | undefined;
}

/** `source[start]` must be `<`. Undefined when no name follows, so that it can't be a control. */
export function readControlTag(source: string, start: number): ControlTag | undefined {
  const closing = source[start + 1] === '/';
  const nameStart = skipSpace(source, start + (closing ? 2 : 1));
  if (!isLetterAt(source, nameStart) && source[nameStart] !== '_') return undefined;
  let nameEnd = nameStart;
  while (isLetterOrDigitAt(source, nameEnd) || source[nameEnd] === '_') nameEnd++;
  const name = source.slice(nameStart, nameEnd);
  const reader = new ArgumentReader(source, nameEnd, excerpt(name));
  const selfClosing = reader.readToEnd(closing);
  const unended = reader.isCutShort ? unendedProblem(source, start, reader.at, excerpt(name)) : undefined;
  return {
    form: closing ? 'close' : selfClosing ? 'self-closing' : 'open',
    name,
    nameSpan: { start: nameStart, end: nameEnd },
    arguments: [...reader.found.values()],
    problem: unended ?? reader.problem,
    start,
    end: reader.at,
  };
}

/** The game fails at whatever follows such a tag, but the mistake is on the tag's own line. */
function unendedProblem(source: string, start: number, end: number, name: string): Problem | undefined {
  nothingMore.lastIndex = end;
  const rest = nothingMore.exec(source);
  const span = { start, end: end + (rest?.[1]?.length ?? 0) };
  return rest ? problem('page-syntax', span, `The ${name} tag is not ended with > or />.`) : undefined;
}

/** The rest of a line that has no more of the tag, but perhaps its slash. */
const nothingMore = /([ \t]*\/)?[ \t]*(?:[\r\n<]|$)/y;

/** What is left of a tag after a mistake. It never crosses a `<`, so the next control is not lost. */
const remainder = /[^<>\n]*>?/y;

const argumentOrEnd = /\/?>|[\p{L}\p{Nd}]*="/uy;

class ArgumentReader {
  readonly found = new Map<string, Argument>();
  problem: Problem | undefined;
  /** Whether the tag never reaches a `>`. */
  isCutShort = false;

  constructor(
    private readonly source: string,
    public at: number,
    private readonly control: string,
  ) {}

  /** Returns whether the tag closes itself. */
  readToEnd(closing: boolean): boolean {
    const { source } = this;
    for (;;) {
      const previousEnd = this.at;
      this.at = skipSpace(source, this.at);
      const selfClosing = !closing && source.startsWith('/>', this.at);
      if (selfClosing || source[this.at] === '>') {
        this.at += selfClosing ? 2 : 1;
        return selfClosing;
      }
      if (closing) this.refuse(`The closing tag of ${this.control} must end in > right after its name.`);
      else if (this.readArgument()) continue;
      return this.skipRemainder(previousEnd);
    }
  }

  private readArgument(): boolean {
    const { source } = this;
    const start = this.at;
    while (isLetterOrDigitAt(source, this.at)) this.at++;
    const name = source.slice(start, this.at);
    if (!source.startsWith('="', this.at)) {
      if (name === '') return this.refuse(`The ${this.control} tag should go on with an argument, > or /> here.`);
      const shown = excerpt(name);
      return this.refuse(`Write ${shown}="…" in ${this.control}: double quotes, and no space around the =.`, start);
    }
    const valueStart = this.at + 2;
    const value = this.readQuoted(valueStart);
    if (value === undefined) return this.refuse(`The quotes of ${excerpt(name)} are not closed.`, start);
    // A quote left open ends at one in a later control. The game refuses what follows that, and we go back.
    if (/[<\n]/.test(source.slice(valueStart, this.at)) && !this.canGoOn()) {
      this.at = valueStart;
      return this.refuse(`The quotes of ${excerpt(name)} are not closed.`, start);
    }
    const valueSpan = { start: valueStart, end: this.at - 1 };
    if (this.found.has(name)) this.refuse(`${this.control} has the argument ${excerpt(name)} twice.`, start);
    else this.found.set(name, { name, value, valueSpan, start, end: this.at });
    return true;
  }

  private canGoOn(): boolean {
    argumentOrEnd.lastIndex = skipSpace(this.source, this.at);
    return argumentOrEnd.test(this.source);
  }

  private readQuoted(start: number): string | undefined {
    const { source } = this;
    let value = '';
    let copied = start;
    for (let at = start; at < source.length; at++) {
      if (source[at] === '"') {
        this.at = at + 1;
        return value + source.slice(copied, at);
      }
      const escaped = escapeAt(source, at);
      if (escaped === undefined) continue;
      value += source.slice(copied, at) + escaped;
      copied = ++at + 1;
    }
    return undefined;
  }

  /** A tag that never reaches a `>` is taken to hold nothing, and what follows it is read as text. */
  private skipRemainder(previousEnd: number): boolean {
    remainder.lastIndex = this.at;
    const skipped = remainder.exec(this.source)?.[0] ?? '';
    const ended = skipped.endsWith('>');
    this.isCutShort = !ended;
    this.at = ended ? this.at + skipped.length : previousEnd;
    return !ended || /\/\s*>$/.test(skipped);
  }

  private refuse(message: string, start = this.at): false {
    const end = Math.min(Math.max(this.at, start + 1), this.source.length);
    this.problem ??= problem('page-syntax', { start, end }, message);
    return false;
  }
}
