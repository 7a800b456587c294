/** Workflow commands, which GitHub Actions shows as annotations on a pull request's lines. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { problemGroups } from '../../../features/checks/problem-groups.ts';
import { printable } from '../terminal/printable.ts';
import { type Placement, placer } from './placement.ts';
import type { Report } from './report.ts';

const commands = { error: 'error', warning: 'warning', note: 'notice' } as const;

/** GitHub shows only the first ten annotations of each level, so one of each cause comes before any repeat. */
export function githubReport({ snapshot, diagnostics, since }: Report): string {
  const place = placer(snapshot.files);
  const notes = (since?.notes ?? []).map((note) => `::warning title=Not compared::${data(note)}\n`);
  const groups = problemGroups(snapshot, diagnostics).map(({ problems }) => problems);
  const ordered = [...groups.map(([first]) => first), ...groups.flatMap((problems) => problems.slice(1))];
  return [...notes, ...ordered.map((diagnostic) => annotation(diagnostic, place(diagnostic)))].join('');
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
