/** Lines and columns count from 1. `file` is a path from the project's root, with forward slashes. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end;
}

/** Turns offsets in one text into lines and columns. LF, CRLF and a lone CR each end a line. */
export class LineIndex {
  private readonly starts: number[] = [0];

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) this.starts.push(lineEnd.index + lineEnd[0].length);
  }

  locate(offset: number): SourceLocation {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
  }

  /** The reverse of `locate`. A place past the end of the text is its end. */
  offsetOf({ line, column }: Pick<SourceLocation, 'line' | 'column'>): number {
    return Math.min((this.starts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  /** The text of a line, without its line end. */
  line(line: number): string {
    return this.text.slice(this.starts[line - 1] ?? this.text.length, this.starts[line]).replace(/\r?\n$|\r$/, '');
  }
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file}:${line}:${column}`;
}
