/** One version of a file as the editor sees it, and the way between its offsets and the protocol's positions. */
import type { Position, Range } from 'vscode-languageserver';
import type { SourceLocation, Span } from '../../../shared/source-location.ts';
import { SourceFile } from '../../game/files/source-file.ts';

export class EditorFile {
  constructor(
    readonly uri: string,
    readonly file: SourceFile,
    /** Null for a file that is not open. */
    readonly version: number | null = null,
    /** Most editors hide a byte-order mark. One that sends it also counts it, and `file.text` never has it. */
    private readonly markLength = 0,
  ) {}

  static fromText(uri: string, path: string, text: string, version: number): EditorFile {
    return new EditorFile(uri, SourceFile.fromText(path, text), version, Number(text.startsWith('\ufeff')));
  }

  /** A position past the end of its line is that end. */
  offsetAt({ line, character }: Position): number {
    const { lines } = this.file;
    const column = Math.min(Math.max(character - this.shift(line), 0), lines.line(line + 1).length) + 1;
    return lines.offsetOf({ line: line + 1, column });
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  positionAt(offset: number): Position {
    const { line, column } = this.file.locate(Math.min(offset, this.file.text.length));
    return { line: line - 1, character: column - 1 + this.shift(line - 1) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  rangeAt(at: SourceLocation, length = 0): Range {
    const start = this.file.lines.offsetOf(at);
    return this.rangeOf({ start, end: start + length });
  }

  private shift(line: number): number {
    return line === 0 ? this.markLength : 0;
  }
}
