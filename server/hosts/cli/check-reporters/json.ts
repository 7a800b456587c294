import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { Report } from './report.ts';

export function jsonReport({ diagnostics, since }: Report<never>): string {
  const comparison = since && { revision: since.revision, commit: since.commit, notes: since.notes };
  return `${JSON.stringify({ diagnostics: diagnostics.map(plainDiagnostic), ...comparison }, null, 2)}\n`;
}

/** Without its fixes, whose offsets mean something only to the process that read the file. */
export function plainDiagnostic(diagnostic: Diagnostic): Diagnostic {
  const { code, severity, file, line, column, length, message, hint, related } = diagnostic;
  return { code, severity, file, line, column, length, message, hint, related };
}
