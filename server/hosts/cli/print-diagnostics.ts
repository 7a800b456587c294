/** Diagnostics as a side note to another result: one line each, on stderr. */

import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { ExitCode } from './command.ts';
import { printable } from './terminal/printable.ts';

export function diagnosticLine(diagnostic: Diagnostic): string {
  const { severity, code, message, hint } = diagnostic;
  return printable(`${formatLocation(diagnostic)}: ${severity} ${code}: ${message}${hint ? ` ${hint}` : ''}`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): ExitCode {
  for (const diagnostic of diagnostics) process.stderr.write(`${diagnosticLine(diagnostic)}\n`);
  return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
}

const mostLoadErrors = 10;

/** After a value came out missing or unknown: a file that does not load is often why. */
export function printLoadErrors(snapshot: Snapshot): void {
  const errors = snapshot.loadDiagnostics().filter(({ severity }) => severity === 'error');
  printDiagnostics(errors.slice(0, mostLoadErrors));
  if (errors.length > mostLoadErrors) process.stderr.write('Run "protodata check" for the rest.\n');
}

/** Text from a file in a legacy code page is shown garbled, as in the game, and this says why. */
export function printGarbledFiles({ prototypes, locales, cultures, project }: Snapshot): void {
  const translations = locales.catalogues.get(cultures.locale)?.files ?? [];
  const found = [...prototypes.diagnostics(), ...translations.flatMap((file) => file.diagnostics)];
  const garbled = found.filter(({ code }) => code === 'file-encoding');
  printDiagnostics(settleDiagnostics(project.severities, garbled));
}
