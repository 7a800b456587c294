import { cached } from '../../../shared/cache.ts';
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { question } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { unusedPageFiles } from '../../guide/pages/pages.ts';
import type { Check } from './check.ts';

export const unusedPages: Check = {
  *page({ snapshot, file }) {
    if (isUnusedPage(snapshot, file))
      yield checkDiagnostic('page-unused', file.locate(0), 'No guide entry uses this page.');
  },
};

/** By path, so that a draft counts as its file does. */
export function isUnusedPage(snapshot: Snapshot, { path }: SourceFile): boolean {
  return isUnused(snapshot, path);
}

const isUnused = question('page-unused', (snapshot: Snapshot, path: string) => unusedPaths(snapshot).has(path));

const unusedPaths = cached((snapshot: Snapshot) => new Set(unusedPageFiles(snapshot).map(({ path }) => path)));
