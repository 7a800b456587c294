/** Text to put into an existing file. A new page only ever adds to files, so their other bytes stay as they are. */
import type { SourceFile } from '../../../game/files/source-file.ts';

export interface Insertion {
  readonly file: SourceFile;
  readonly offset: number;
  readonly text: string;
}

export function lineEndOf(file: SourceFile | undefined): string {
  return /\r\n|\r|\n/.exec(file?.text ?? '')?.[0] ?? '\n';
}

/** Whole lines, after the line that holds `offset` and any comment at its end. */
export function linesAfter(file: SourceFile, offset: number, lines: readonly string[]): Insertion {
  const lineLength = file.text.slice(offset).search(/[\r\n]|$/);
  return { file, offset: offset + lineLength, text: lines.map((line) => lineEndOf(file) + line).join('') };
}

/** Whole lines, after the last one that is not blank. */
export function linesAtEnd(file: SourceFile, lines: readonly string[]): Insertion {
  return linesAfter(file, file.text.trimEnd().length, lines);
}

/** Insertions at one offset keep their order. */
export function textWith(file: SourceFile, insertions: readonly Insertion[]): string {
  const own = insertions.filter((insertion) => insertion.file === file).sort((a, b) => a.offset - b.offset);
  return own.reduceRight(
    (text, { offset, text: added }) => text.slice(0, offset) + added + text.slice(offset),
    file.text,
  );
}
