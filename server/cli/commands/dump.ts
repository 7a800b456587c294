import { dataBody } from '../../dictionary/dictionary.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';

export async function run(options: CommonOptions): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  process.stdout.write(`${dataBody(snapshot.dictionary.serialised)}\n`);
  return printDiagnostics(snapshot.loadDiagnostics());
}
