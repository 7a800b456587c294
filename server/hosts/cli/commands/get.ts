import { formatValue } from '../../../../shared/format/index.ts';
import { missingText } from '../../../../shared/format/problem.ts';
import { parseDottedPath } from '../../../../shared/tags/dotted-path.ts';
import type { Value, ValuePath } from '../../../../shared/value.ts';
import { UsageError } from '../../../base/usage-error.ts';
import { explainMissing } from '../../../game/dictionary/explain-missing.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { originRows, row } from '../origin-rows.ts';
import { printGarbledFiles, printLoadErrors } from '../print-diagnostics.ts';
import { forStdout, printable } from '../terminal/printable.ts';

export async function run(reference: string, options: CommonOptions & { explain?: boolean }): Promise<ExitCode> {
  const { path, format } = parseDottedPath(reference) ?? {};
  if (!path)
    throw new UsageError(`"${printable(reference)}" is not a value: write Prototype.Component.Member[:Format].`);
  const snapshot = await loadFor(options);
  const value = snapshot.dictionary.get(path);
  if (!value) {
    const { message, hint = '' } = explainMissing(snapshot, path);
    process.stdout.write(`${missingText}\n`);
    return fail(snapshot, `${message} ${hint}`);
  }
  const { text, problem } = formatValue(value, format, { locale: snapshot.cultures.locale });
  const explanation = options.explain ? explain(snapshot, path, value).map(printable) : [];
  process.stdout.write(forStdout(`${[text, ...explanation].join('\n')}\n`));
  if (text.includes('\ufffd')) printGarbledFiles(snapshot);
  if (problem?.kind === 'unknown') return fail(snapshot, `The value is unknown: ${problem.message}`);
  if (problem && problem.kind !== 'extra') process.stderr.write(`${printable(problem.message)}\n`);
  return problem?.kind === 'refused' ? 1 : 0;
}

function fail(snapshot: Snapshot, cause: string): ExitCode {
  process.stderr.write(`${printable(cause.trim())}\n`);
  printLoadErrors(snapshot);
  return 1;
}

function explain(snapshot: Snapshot, path: ValuePath, value: Value): string[] {
  const entity = snapshot.prototypes.get('entity', path.prototype);
  const name = entity && snapshot.locales.localiser().entityName(entity);
  const origin = snapshot.read(path)?.origin();
  return [
    row('prototype', name ? `${path.prototype} (${name})` : path.prototype),
    row('type', value.type),
    ...(origin ? originRows(origin) : []),
  ].map((line) => `  ${line}`);
}
