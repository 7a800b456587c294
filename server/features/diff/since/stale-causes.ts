/** Finds the edited YAML or C# line that made each fact stale. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { editedOrigin } from '../../compare/cause.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { judgeStatement } from '../../facts/judge-statement.ts';
import { judgedProblems } from './judged-problems.ts';

/** A fact whose value is as it was has none: its text was edited, and that line is marked already. */
export function staleCauses(
  { before, after, changedFiles }: Comparison,
  problems: readonly Diagnostic[],
): Map<Diagnostic, SourceLocation> {
  const causes = new Map<Diagnostic, SourceLocation>();
  for (const now of judgedProblems(after, problems, 'fact-stale')) {
    const then = judgeStatement(before, now.statement);
    if (then.valueText === now.valueText) continue;
    const cause = editedOrigin(changedFiles, now.origins(), then.origins()) ?? now.origins()[0]?.at;
    if (cause) causes.set(now.problem, cause);
  }
  return causes;
}
