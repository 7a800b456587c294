import type { Diagnostic, Severity } from '../diagnostic.ts';
import { formatLocation } from '../source-location.ts';

/** Applies a project's severities, drops repeats, and sorts by place. */
export function settleDiagnostics(
  severities: ReadonlyMap<string, Severity | 'off'>,
  diagnostics: Iterable<Diagnostic>,
): Diagnostic[] {
  const settled = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const severity = severities.get(diagnostic.code) ?? diagnostic.severity;
    const key = `${formatLocation(diagnostic)} ${diagnostic.code} ${diagnostic.message}`;
    if (severity !== 'off' && !settled.has(key)) settled.set(key, { ...diagnostic, severity });
  }
  return [...settled.values()].sort(
    (a, b) => compare(a.file, b.file) || a.line - b.line || a.column - b.column || compare(a.message, b.message),
  );
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
