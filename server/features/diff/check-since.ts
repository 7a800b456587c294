/** `check --since`: only the problems that a git revision did not have. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { checkProject } from '../checks/check-project.ts';
import { compareRevision } from './compare-revision.ts';
import { newProblems } from './new-problems.ts';

export interface ProblemsSince {
  /** As the user gave it. */
  readonly revision: string;
  readonly commit: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Those that the revision had too. */
  readonly older: readonly Diagnostic[];
  /** What could not be compared. */
  readonly notes: readonly string[];
}

export async function checkSince(snapshot: Snapshot, revision: string, namedRoot?: string): Promise<ProblemsSince> {
  // Git runs in other processes while this one checks, and a bad revision stops the checks.
  const checking = new AbortController();
  const work = [
    compareRevision(snapshot, revision, namedRoot),
    checkProject(snapshot, new Pacer(checking.signal)),
  ] as const;
  const [comparison, all] = await Promise.all(work).finally(() => checking.abort());
  const { commit, notes, uncomparedFiles } = comparison;
  const added = new Set(await newProblems(comparison));
  // Nothing shows that a problem is old if it, or its cause, is in a file that was not compared.
  const isNew = (problem: Diagnostic): boolean =>
    added.has(problem) || [problem, ...(problem.related ?? [])].some(({ file }) => uncomparedFiles.has(file));
  return { revision, commit, diagnostics: all.filter(isNew), older: all.filter((problem) => !isNew(problem)), notes };
}
