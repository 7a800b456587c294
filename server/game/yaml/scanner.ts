/** The quick parser's cursor: white space, comments, properties and scalars. It gives up on whatever is unusual. */
import { CST } from 'yaml';

/** Thrown to hand the file to the full parser. Not an Error, since a stack trace would cost more than the parse. */
export const unusual = Symbol('unusual');

const code = (character: string): number => character.charCodeAt(0);
const [tab, lineFeed, carriageReturn, space, hash, colon, backslash] = [9, 10, 13, 32, 35, 58, 92];

function characterSet(characters: string): Uint8Array {
  const set = new Uint8Array(128);
  for (const character of characters) set[code(character)] = 1;
  return set;
}

const indicators = characterSet('-?:,[]{}#&*!|>\'"%@`');
const flowIndicators = characterSet(',[]{}');
const property = /!(?:[\w:.-]+)|[&*][\w.-]+/y;
const blockHeader = /[|>][+-]?/y;

export class Scanner {
  position = 0;
  /** The column of the first token on the current line; -1 at the end of the file. */
  indent = 0;
  private lineStart = 0;

  /** @param text Ends in a line feed, so that no loop needs to look for the end. */
  constructor(private readonly text: string) {}

  get next(): number {
    return this.text.charCodeAt(this.position);
  }

  get column(): number {
    return this.position - this.lineStart;
  }

  /** Whether `indicator` is next, and white space follows it. */
  atIndicator(indicator: number): boolean {
    return this.next === indicator && this.text.charCodeAt(this.position + 1) <= space;
  }

  /** Skips spaces; true if only a comment or nothing is left on the line. */
  atLineEnd(): boolean {
    const { text } = this;
    let character = text.charCodeAt(this.position);
    while (character === space) character = text.charCodeAt(++this.position);
    if (character === tab) throw unusual;
    if (character === hash) return text.charCodeAt(this.position - 1) === space;
    return character === lineFeed || character === carriageReturn;
  }

  /** Moves to the first token after this line, which must hold no more tokens. */
  nextLine(): void {
    if (!this.atLineEnd()) throw unusual;
    this.seekToken(this.text.indexOf('\n', this.position) + 1);
  }

  /** Moves to the first token at or after the start of a line. */
  seekToken(lineStart: number): void {
    const { text } = this;
    for (let start = lineStart; start < text.length; start = text.indexOf('\n', start) + 1) {
      let position = start;
      let character = text.charCodeAt(position);
      while (character === space) character = text.charCodeAt(++position);
      if (character === hash || character === lineFeed || character === carriageReturn) continue;
      if (character === tab) throw unusual;
      if (position === start && (text.startsWith('---', start) || text.startsWith('...', start))) throw unusual;
      this.lineStart = start;
      this.position = position;
      this.indent = position - start;
      return;
    }
    this.position = text.length - 1;
    this.indent = -1;
  }

  /** Moves to a token that may be in the middle of a line. */
  seekOffset(offset: number): void {
    this.lineStart = this.text.lastIndexOf('\n', offset) + 1;
    this.position = offset;
  }

  /** A tag, an anchor or an alias, with its first character. */
  property(inFlow: boolean): string {
    property.lastIndex = this.position;
    if (!property.test(this.text)) throw unusual;
    const start = this.position;
    this.position = property.lastIndex;
    if (this.next > space && !(inFlow && this.text[start] === '*' && flowIndicators[this.next])) throw unusual;
    if (this.text.charCodeAt(this.position - 1) === colon) throw unusual;
    return this.text.slice(start, this.position);
  }

  /** The part of a plain scalar that is on this line. Leaves the cursor on what ended it. */
  plain(inFlow: boolean): string {
    const { text, position: start } = this;
    const first = text.charCodeAt(start);
    if (first < 128 && indicators[first]) {
      const second = text.charCodeAt(start + 1);
      if (first !== code('-') || second <= space || (inFlow && flowIndicators[second])) throw unusual;
    }
    let end = start;
    let position = start;
    for (; ; position++) {
      const character = text.charCodeAt(position);
      if (character > colon) {
        if (inFlow && flowIndicators[character]) break;
      } else if (character === space) {
        if (text.charCodeAt(position + 1) === hash) break;
        continue;
      } else if (character < space) {
        if (character !== lineFeed && character !== carriageReturn) throw unusual;
        break;
      } else if (character === colon) {
        const after = text.charCodeAt(position + 1);
        if (after <= space) break;
        if (inFlow && flowIndicators[after]) throw unusual;
      } else if (inFlow && flowIndicators[character]) break;
      end = position + 1;
    }
    this.position = position;
    return text.slice(start, end);
  }

  /** A quoted scalar that ends on its line. */
  quoted(): string {
    const { text, position: start } = this;
    const quote = text.charCodeAt(start);
    const double = quote === code('"');
    let escaped = false;
    let position = start + 1;
    for (; ; position++) {
      const character = text.charCodeAt(position);
      if (double ? character === backslash : character === quote && text.charCodeAt(position + 1) === quote) {
        escaped = true;
        position++;
      } else if (character === quote) break;
      if (text.charCodeAt(position) < space) throw unusual;
    }
    this.position = position + 1;
    if (!escaped) return text.slice(start + 1, position);
    const type = double ? 'double-quoted-scalar' : 'single-quoted-scalar';
    return resolve({ type, offset: start, indent: 0, source: text.slice(start, this.position) });
  }

  /** A `|` or `>` scalar. Leaves the cursor on the token after it. */
  block(parentIndent: number): string {
    const { text, position: offset } = this;
    blockHeader.lastIndex = offset;
    const header = blockHeader.exec(text)?.[0] ?? '';
    this.position += header.length;
    if (!this.atLineEnd() || header.endsWith('+')) throw unusual;
    const start = text.indexOf('\n', this.position) + 1;
    let indent = -1;
    let end = start;
    for (let line = start; line < text.length; line = text.indexOf('\n', line) + 1) {
      let first = line;
      while (text.charCodeAt(first) === space) first++;
      const blank = text.charCodeAt(first) < space;
      if (text.charCodeAt(first) === tab || (blank && first - line > Math.max(indent, 0))) throw unusual;
      if (blank) continue;
      if (indent < 0) indent = first - line;
      if (first - line < indent || indent <= parentIndent) break;
      end = text.indexOf('\n', line) + 1;
    }
    if (end === start || parentIndent < 0) throw unusual;
    this.seekToken(end);
    const props = [{ type: 'block-scalar-header', offset, indent: parentIndent, source: header } as const];
    return resolve({ type: 'block-scalar', offset, indent: parentIndent, props, source: text.slice(start, end) });
  }
}

/** Escapes and folding are left to the parser of record. */
function resolve(token: CST.FlowScalar | CST.BlockScalar): string {
  return CST.resolveAsScalar(token, true, () => {
    throw unusual;
  }).value;
}
