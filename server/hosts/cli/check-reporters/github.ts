/** Workflow commands, which GitHub Actions shows as annotations on a pull request's lines. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { safeFixOf } from '../../../features/checks/apply-fixes.ts';
import { problemGroups } from '../../../features/checks/problem-groups.ts';
import { printable } from '../terminal/printable.ts';
import { type Marked, type Placement, placer } from './placement.ts';
import type { Report } from './report.ts';
import { counted } from './text.ts';

const commands = { error: 'error', warning: 'warning', note: 'notice' } as const;

/** GitHub shows only the first ten annotations of each level, so one of each cause comes before any repeat. */
export function githubReport({ snapshot, diagnostics, since }: Report): string {
  const place = placer(snapshot.files);
  const notes = (since?.notes ?? []).map((note) => `::warning title=Not compared::${data(note)}\n`);
  const groups = problemGroups(snapshot, diagnostics).map(({ problems }) => problems);
  const causes = atCauses(diagnostics, (problem) => (since ? since.causes.get(problem) : problem.related?.[0]), place);
  const problems = [...groups.map(([first]) => first), ...groups.flatMap((group) => group.slice(1))];
  // With a revision, the causes are the lines that a pull request shows, so they must not be crowded out.
  const ordered = since ? [...causes, ...problems] : [...problems, ...causes];
  return [...notes, ...ordered.map((diagnostic) => annotation(diagnostic, place(diagnostic)))].join('');
}

/** One problem on each line that makes facts stale, which names them all. */
function atCauses(
  diagnostics: readonly Diagnostic[],
  causeOf: (problem: Diagnostic) => SourceLocation | undefined,
  place: (marked: Marked) => Placement,
): Diagnostic[] {
  const caused = diagnostics.flatMap((problem) => {
    const cause = problem.code === 'fact-stale' ? causeOf(problem) : undefined;
    return cause ? { problem, cause } : [];
  });
  return [...groupBy(caused, ({ cause }) => `${cause.file}:${cause.line}`).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const problems = [first, ...others].map(({ problem }) => problem);
    const lines = problems.map((problem) => `${place(problem).path}:${problem.line}: ${problem.message}`);
    const { file, line, column } = first.cause;
    return {
      code: 'fact-stale',
      file,
      line,
      column,
      length: Infinity,
      severity: problems.some(({ severity }) => severity === 'error') ? 'error' : first.problem.severity,
      message: [`This line makes ${counted(problems.length, 'fact')} stale.`, ...lines].join('\n'),
      hint: problems.every(safeFixOf) ? 'Run "protodata check --fix" to correct the text.' : 'Correct the text too.',
    };
  });
}

function annotation(
  { severity, code, line, column, message, hint }: Diagnostic,
  { path, endColumn }: Placement,
): string {
  // GitHub counts the last column in.
  const properties = `file=${property(path)},line=${line},col=${column},endColumn=${endColumn - 1},title=${property(code)}`;
  return `::${commands[severity]} ${properties}::${data(hint ? `${message}\n${hint}` : message)}\n`;
}

function data(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}
