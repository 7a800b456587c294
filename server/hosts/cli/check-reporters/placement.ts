/** Where a diagnostic is, as GitHub wants to be told: by a path from the repository's root, and within one line. */
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { sourceLines } from '../../../game/files/source-lines.ts';

export interface Placement {
  readonly path: string;
  /** Just past the last character. */
  readonly endColumn: number;
}

export type Marked = SourceLocation & { readonly length?: number };

export function placer(files: FileSet): (marked: Marked) => Placement {
  const repository = repositoryAbove(files.root) ?? files.root;
  const lineAt = sourceLines(files);
  return (marked) => {
    const { file, column, length = 1 } = marked;
    return {
      path: relative(repository, join(files.root, file)).replaceAll(sep, '/'),
      endColumn: Math.max(column + 1, Math.min(column + length, lineAt(marked).length + 1)),
    };
  };
}

function repositoryAbove(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === dirname(folder) ? undefined : repositoryAbove(dirname(folder));
}
