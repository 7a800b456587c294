import { groupProblems, type ProblemGroup } from '../../../shared/codes/problem-groups.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';

/** A project's problems in the order to read them. */
export function problemGroups(snapshot: Snapshot, problems: readonly Diagnostic[]): ProblemGroup[] {
  const pages = new Set([...guideOf(snapshot).entries.values()].map(({ file }) => file?.path));
  return groupProblems(problems, ({ file }) => pages.has(file));
}
