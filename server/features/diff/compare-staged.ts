/** Rebuilds a project as git's index has it and as HEAD had it. What is on disk only stands in where it is the same. */
import type { SourceFile } from '../../game/files/source-file.ts';
import { describeProject } from '../../game/project/open-project.ts';
import { buildSnapshot, snapshotOfOtherFiles } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot, SnapshotOptions } from '../../game/snapshot/snapshot.ts';
import type { RevisionComparison } from './compare-revision.ts';
import { Git, theIndex } from './git/git.ts';
import { mayBeRead } from './git/may-be-read.ts';
import { filesAt, overlayFor, type RevisionOverlay } from './git/revision-files.ts';

export interface StagedComparison extends RevisionComparison {
  /** The paths that hold something else on disk than in the index. */
  readonly unstagedFiles: ReadonlySet<string>;
}

/** Before the first commit, `commit` is empty. */
export async function compareStaged(
  disk: Pick<Snapshot, 'project' | 'files'>,
  options: SnapshotOptions,
): Promise<StagedComparison> {
  const git = await Git.at(disk.files.root).withPendingIndex();
  const [, commit] = await Promise.all([git.requireWorkTree(), git.findCommit('HEAD')]);
  const [index, head, outside] = await Promise.all([
    overlayFor(disk, git, theIndex),
    overlayFor(disk, git, commit),
    git.outsideIndex(),
  ]);
  // Files that git ignores are on disk but in no commit, so they must be hidden.
  const local = filesAt(
    disk.files,
    outside.filter((path) => mayBeRead(disk.project, path)),
  );
  const contentsOf = ({ contents, has }: RevisionOverlay): Map<string, SourceFile | null> =>
    new Map([...local.filter(({ path }) => !has(path)).map(({ path }) => [path, null] as const), ...contents]);
  const [now, then] = [contentsOf(index), contentsOf(head)];

  const files = disk.files.withContents(now);
  const after = await buildSnapshot(describeProject(files), files, options);
  const changes = new Map<string, SourceFile | null>();
  for (const path of new Set([...now.keys(), ...then.keys()])) {
    const [old, staged] = [then.has(path) ? then.get(path) : disk.files.get(path), files.get(path)];
    const isSame = old && staged ? old.realPath === staged.realPath && old.bytes.equals(staged.bytes) : !old && !staged;
    if (!isSame) changes.set(path, old ?? null);
  }
  const before = changes.size > 0 ? await snapshotOfOtherFiles(after, files.withContents(changes)) : after;
  const leftOut = [head.leftOut(after), index.leftOut(after)];
  return {
    before,
    after,
    commit: commit ?? '',
    changedFiles: new Set(changes.keys()),
    unstagedFiles: new Set(now.keys()),
    uncomparedFiles: new Set(leftOut.flatMap(({ uncomparedFiles }) => [...uncomparedFiles])),
    notes: [...new Set(leftOut.flatMap(({ notes }) => notes))],
  };
}
