import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';

export async function run(options: CommonOptions): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  process.stdout.write(`${snapshot.dictionary.serialised.body()}\n`);
  return printDiagnostics(snapshot.loadDiagnostics());
}
