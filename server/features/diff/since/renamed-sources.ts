import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { diagnosticOf } from '../../facts/judge-statement.ts';
import { withSuccessor } from '../../facts/successor.ts';
import { judgedProblems } from './judged-problems.ts';

/** The same problems, but a fact whose source was renamed since the revision names the successor. */
export function withSuccessors({ before, after }: Comparison, problems: readonly Diagnostic[]): Diagnostic[] {
  const better = new Map<Diagnostic, Diagnostic>();
  for (const judged of judgedProblems(after, problems, 'fact-invalid')) {
    const finding = judged.finding && withSuccessor(after, judged.statement, judged.finding, before);
    const { hint, fixes } = diagnosticOf({ ...judged, finding }, judged.declaration) ?? judged.problem;
    better.set(judged.problem, { ...judged.problem, hint, fixes });
  }
  return problems.map((problem) => better.get(problem) ?? problem);
}
