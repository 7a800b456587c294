/** Rebuilds a project as a git revision had it, for `diff` and `check --since` to compare today's with. */
import { nextSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Comparison } from '../compare/comparison.ts';
import { revisionFiles } from './git/revision-files.ts';
import type { Uncompared } from './git/uncompared.ts';

export interface RevisionComparison extends Comparison, Uncompared {
  readonly commit: string;
}

export async function compareRevision(after: Snapshot, revision: string): Promise<RevisionComparison> {
  const { contents, ...details } = await revisionFiles(after, revision);
  const before = contents.size > 0 ? await snapshotWith(after, contents) : after;
  return { ...details, before, after, changedFiles: new Set(contents.keys()) };
}

/** Edited files are removed first. Otherwise one that did not parse then would keep today's content, as in a server. */
async function snapshotWith(today: Snapshot, contents: ReadonlyMap<string, Buffer | null>): Promise<Snapshot> {
  const edited = [...contents].filter(([path, content]) => content && path.endsWith('.yml'));
  const removals = new Map(edited.map(([path]) => [path, null]));
  const bare = removals.size > 0 ? await nextSnapshot(today, today.files.withContents(removals)) : today;
  return nextSnapshot(bare, bare.files.withContents(contents));
}
