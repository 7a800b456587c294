/** Leads from a fact's diagnostic back to its judgement, whether the fact is in a page or beside its text. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { hasPageName } from '../../../guide/pages/page-file.ts';
import { textFileAt } from '../../audit/beside/attach.ts';
import { judgeEntries } from '../../audit/beside/judge-entries.ts';
import { judgeFacts } from '../../facts/judge-facts.ts';
import type { Declaration, Judgement } from '../../facts/judge-statement.ts';

export interface JudgedProblem extends Judgement {
  readonly declaration: Declaration;
  readonly problem: Diagnostic;
}

export function judgedProblems(snapshot: Snapshot, problems: readonly Diagnostic[], code: string): JudgedProblem[] {
  const wanted = problems.filter((problem) => problem.code === code);
  const byPlace = new Map(wanted.map((problem) => [formatLocation(problem), problem]));
  // A faulty expression of the facts file names its number last among the related places.
  const paths = new Set(wanted.flatMap(({ file, related }) => [file, related?.at(-1)?.file ?? file]));
  return [...paths].flatMap((path) => {
    const file = textFileAt(snapshot, path);
    if (!file) return [];
    const inPage = hasPageName(path) ? judgeFacts(snapshot, file) : [];
    const judged = [
      ...inPage.map((each) => ({ ...each, diagnostic: each.diagnostics[0] })),
      ...judgeEntries(snapshot, file),
    ];
    return judged.flatMap(({ diagnostic, ...judgement }) => {
      const problem = diagnostic?.code === code ? byPlace.get(formatLocation(diagnostic)) : undefined;
      return problem ? { ...judgement, problem } : [];
    });
  });
}
