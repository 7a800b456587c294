import { UsageError } from '../../../base/usage-error.ts';
import { writeOutputs } from '../../../features/generate/write-outputs.ts';
import { ownLocale } from '../../../game/snapshot/cultures.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printDiagnostics, printLoadErrors } from '../print-diagnostics.ts';
import { printable } from '../terminal/printable.ts';

interface GenerateOptions extends CommonOptions {
  readonly force?: boolean;
}

export async function run(options: GenerateOptions): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  const { generate, diagnostics } = snapshot.project;
  if (generate.length === 0 && diagnostics.length === 0)
    throw new UsageError(
      'There is nothing to generate: list a template and its output under "generate" in protodata.yml.',
    );
  const { locale } = snapshot.cultures;
  const entries = generate.map((entry) => ({ ...entry, locale: entry.locale ?? (options.locale && locale) }));
  const { changed, unchanged, problems } = await writeOutputs(snapshot, entries, options.force);
  for (const path of changed) process.stdout.write(`Wrote ${printable(path)}.\n`);
  for (const path of unchanged) process.stdout.write(`${printable(path)} is up to date.\n`);
  if (locale !== ownLocale(snapshot) && generate.some((entry) => entry.locale === undefined))
    process.stderr.write(`"check" expects the project's language, unless an entry says "locale: ${locale}".\n`);
  if (problems.length > 0 && diagnostics.length === 0) printLoadErrors(snapshot);
  return printDiagnostics([...diagnostics, ...problems]);
}
