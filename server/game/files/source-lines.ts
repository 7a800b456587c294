import type { SourceLocation } from '../../../shared/source-location.ts';
import type { FileSet } from './file-set.ts';

export type SourceLines = (at: SourceLocation) => string;

/** Gives the line at a place, or `''`. It remembers the last, as one very long line may hold every diagnostic. */
export function sourceLines(files: FileSet): SourceLines {
  let last = { file: '', line: 0, text: '' };
  return ({ file, line }) => {
    if (file !== last.file || line !== last.line) last = { file, line, text: files.get(file)?.lines.line(line) ?? '' };
    return last.text;
  };
}
