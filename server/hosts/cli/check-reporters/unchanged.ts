/** The report for when git shows that nothing we read has changed, so that no project was loaded. */
import type { ProblemsSince } from '../../../features/diff/since/check-since.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { jsonReport } from './json.ts';
import type { ReporterName } from './report.ts';
import { sarifReport } from './sarif.ts';
import { sinceLine } from './text.ts';

export function unchangedReport(
  reporter: ReporterName,
  files: FileSet,
  base: Pick<ProblemsSince, 'revision' | 'commit' | 'staged'>,
): string {
  const since = { ...base, diagnostics: [], older: [], notes: [], causes: new Map() };
  const report = { snapshot: { files, extensions: {} }, diagnostics: [], since };
  if (reporter === 'github') return '';
  return reporter === 'text' ? `${sinceLine(since)}\n` : { json: jsonReport, sarif: sarifReport }[reporter](report);
}
