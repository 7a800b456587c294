/** Workflow commands, which GitHub Actions shows as annotations on a pull request's lines. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { printable } from '../printable.ts';
import { type Placement, placer } from './placement.ts';

const commands = { error: 'error', warning: 'warning', note: 'notice' } as const;

export function githubReport(diagnostics: readonly Diagnostic[], files: FileSet): string {
  const place = placer(files);
  return diagnostics.map((diagnostic) => annotation(diagnostic, place(diagnostic))).join('');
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
