import type { Diagnostic } from '../../../../shared/diagnostic.ts';

export function jsonReport(diagnostics: readonly Diagnostic[]): string {
  return `${JSON.stringify({ diagnostics: diagnostics.map(plainDiagnostic) }, null, 2)}\n`;
}

/** Without its fixes, whose offsets mean something only to the process that read the file. */
export function plainDiagnostic({ code, severity, file, line, column, length, message, hint }: Diagnostic): Diagnostic {
  return { code, severity, file, line, column, length, message, hint };
}
