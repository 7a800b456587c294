/** Diagnostics for people: the place, the cause, the source line with a caret, and the next step. */
import type { Diagnostic, Severity } from '../../../../shared/diagnostic.ts';
import { formatLocation, type SourceLocation } from '../../../../shared/source-location.ts';
import type { ProblemsSince } from '../../../features/diff/since/check-since.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { type SourceLines, sourceLines } from '../../../game/files/source-lines.ts';
import { type Paint, painter, type Style } from './color.ts';
import { excerptOf } from './excerpt.ts';

const styles: Record<Severity, Style> = { error: 'red', warning: 'yellow', note: 'cyan' };
const longestRelated = 100;

/** A blank line follows each diagnostic. */
export function textReport(diagnostics: readonly Diagnostic[], files: FileSet, { color }: { color: boolean }): string {
  const paint = painter(color);
  const lineAt = sourceLines(files);
  return diagnostics.map((diagnostic) => describe(diagnostic, lineAt, paint)).join('');
}

export function summaryLine(diagnostics: readonly Diagnostic[]): string {
  return `${severityCounts(diagnostics) || 'No problems'}.`;
}

/** The summary of a comparison. */
export function sinceLine({ revision, staged, diagnostics, older, notes }: ProblemsSince): string {
  const when = staged ? 'in what is staged' : `since ${revision}`;
  const where = notes.length === 0 ? '' : staged ? ' and was compared' : ' in what was compared';
  const found =
    diagnostics.length > 0 ? `New ${when}: ${summaryLine(diagnostics)}` : `No new problems ${when}${where}.`;
  return older.length > 0 ? `${found} Older, and not shown: ${severityCounts(older)}.` : found;
}

export function severityCounts(diagnostics: readonly Diagnostic[]): string {
  const counts = Object.keys(styles).flatMap((wanted) => {
    const count = diagnostics.filter(({ severity }) => severity === wanted).length;
    return count > 0 ? counted(count, wanted) : [];
  });
  return counts.join(', ');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function describe(diagnostic: Diagnostic, lineAt: SourceLines, paint: Paint): string {
  const { severity, code, message, hint, length, related = [] } = diagnostic;
  const shown = visiblePlace(diagnostic, lineAt);
  const { line, column } = shown;
  const source = lineAt(shown);
  const style = styles[severity];
  const margin = ' '.repeat(String(line).length + 2);
  const lines = [
    `${paint('bold', formatLocation(diagnostic))}: ${paint(style, `${severity} ${code}`)}: ${paint('plain', message)}`,
  ];
  if (source !== '') {
    const { text, carets } = excerptOf(source, column, length);
    lines.push(`${paint('dim', `  ${line} |`)} ${text}`, `${paint('dim', `${margin} |`)} ${paint(style, carets)}`);
  }
  for (const at of related) lines.push(paint('dim', `${margin} < ${at.file}:${at.line}: ${shortened(at.message)}`));
  if (hint) lines.push(`${paint('dim', `${margin} =`)} ${paint('plain', hint)}`);
  return `${lines.join('\n')}\n\n`;
}

function shortened(text: string): string {
  return text.length > longestRelated ? `${text.slice(0, longestRelated)}…` : text;
}

/** What is left open is noticed after the last line end, where there is nothing to show. */
function visiblePlace(at: SourceLocation, lineAt: SourceLines): SourceLocation {
  if (at.line === 1 || lineAt(at) !== '') return at;
  const above = { ...at, line: at.line - 1 };
  return { ...above, column: lineAt(above).length + 1 };
}
