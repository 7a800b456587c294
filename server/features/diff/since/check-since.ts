/** `check --since` and `check --staged`: only the problems that a git revision did not have. */

import { settleDiagnostics } from '../../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { Pacer } from '../../../base/pacer.ts';
import type { Snapshot, SnapshotOptions } from '../../../game/snapshot/snapshot.ts';
import { checkProject } from '../../checks/check-project.ts';
import { compareRevision, type RevisionComparison } from '../compare-revision.ts';
import { compareStaged, type StagedComparison } from '../compare-staged.ts';
import { newProblems } from '../new-problems.ts';
import { newUncheckedNumbers } from './new-numbers.ts';
import { numberHistory } from './number-history.ts';
import { removedFacts } from './removed-facts.ts';
import { withRenamedKeys } from './renamed-keys.ts';
import { withSuccessors } from './renamed-sources.ts';
import { staleCauses } from './stale-causes.ts';

export interface ProblemsSince {
  /** As the user gave it. */
  readonly revision: string;
  readonly commit: string;
  /** Whether git's index was checked, in place of the working tree. */
  readonly staged: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** Those that the revision had too. */
  readonly older: readonly Diagnostic[];
  /** For each fact that an edit of its value made stale, the line of that edit. */
  readonly causes: ReadonlyMap<Diagnostic, SourceLocation>;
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
  const [comparison] = await Promise.all(work).finally(() => checking.abort());
  return { revision, staged: false, ...(await problemsOf(comparison)) };
}

/** `snapshot` is the project as the index has it. */
export async function checkStaged(
  disk: Pick<Snapshot, 'project' | 'files'>,
  options: SnapshotOptions,
): Promise<ProblemsSince & Pick<StagedComparison, 'unstagedFiles'> & { readonly snapshot: Snapshot }> {
  const comparison = await compareStaged(disk, options);
  const { after: snapshot, unstagedFiles } = comparison;
  return { revision: 'HEAD', staged: true, snapshot, unstagedFiles, ...(await problemsOf(comparison)) };
}

async function problemsOf(comparison: RevisionComparison): Promise<Omit<ProblemsSince, 'revision' | 'staged'>> {
  const { after, commit, notes, uncomparedFiles } = comparison;
  const all = await checkProject(after);
  const history = numberHistory(comparison);
  const added = new Set(await newProblems(comparison, ({ code }) => code !== 'number-unchecked'));
  const unchecked = await newUncheckedNumbers(comparison, history, all);
  // Nothing shows that a problem is old if it, or its cause, is in a file that was not compared.
  const isNew = (problem: Diagnostic): boolean =>
    added.has(problem) ||
    unchecked.has(problem) ||
    [problem, ...(problem.related ?? [])].some(({ file }) => uncomparedFiles.has(file));
  const found = withRenamedKeys(comparison, history, withSuccessors(comparison, all.filter(isNew)));
  const diagnostics = settleDiagnostics(new Map(), [
    ...found.map((problem) => unchecked.get(problem) ?? problem),
    ...settleDiagnostics(after.project.severities, removedFacts(comparison, history)),
  ]);
  const older = all.filter((problem) => !isNew(problem));
  return { commit, diagnostics, older, causes: staleCauses(comparison, diagnostics), notes };
}
