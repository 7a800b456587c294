import { checkDiagnostic } from '../../shared/codes/checks.ts';
import { memoize } from '../../shared/memoize.ts';
import type { SourceFile } from '../files/source-file.ts';
import { unusedPageFiles } from '../guide/pages.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { Check } from './check.ts';

export const unusedPages: Check = {
  *page({ snapshot, file }) {
    if (isUnusedPage(snapshot, file))
      yield checkDiagnostic('page-unused', file.locate(0), 'No guide entry uses this page.');
  },
};

/** By path, so that a draft counts as its file does. */
export function isUnusedPage(snapshot: Snapshot, { path }: SourceFile): boolean {
  return unusedPaths(snapshot).has(path);
}

const unusedPaths = memoize((snapshot: Snapshot) => new Set(unusedPageFiles(snapshot).map(({ path }) => path)));
