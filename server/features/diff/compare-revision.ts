/** Rebuilds a project as a git revision had it, for `diff` and `check --since` to compare today's with. */
import { snapshotOfOtherFiles } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Comparison } from '../compare/comparison.ts';
import { revisionFiles } from './git/revision-files.ts';
import type { Uncompared } from './git/uncompared.ts';

export interface RevisionComparison extends Comparison, Uncompared {
  readonly commit: string;
}

export async function compareRevision(
  after: Snapshot,
  revision: string,
  namedRoot?: string,
): Promise<RevisionComparison> {
  const { contents, ...details } = await revisionFiles(after, revision, namedRoot);
  const before = contents.size > 0 ? await snapshotOfOtherFiles(after, after.files.withContents(contents)) : after;
  return { ...details, before, after, changedFiles: new Set(contents.keys()) };
}
