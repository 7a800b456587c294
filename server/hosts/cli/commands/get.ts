import { formatValue } from '../../../../shared/format/index.ts';
import { missingText } from '../../../../shared/format/problem.ts';
import type { Origin } from '../../../../shared/origin.ts';
import { parseDottedPath } from '../../../../shared/tags/dotted-path.ts';
import type { Value, ValuePath } from '../../../../shared/value.ts';
import { UsageError } from '../../../base/usage-error.ts';
import { explainMissing } from '../../../game/dictionary/explain-missing.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printGarbledFiles, printLoadErrors } from '../print-diagnostics.ts';
import { printable } from '../terminal/printable.ts';

const originKinds: Record<Origin['kind'], string> = { yaml: 'set in', default: 'default', expression: 'computed' };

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
  process.stdout.write(`${[text, ...explanation].join('\n')}\n`);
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
    ...(origin ? describe(origin) : []),
  ].map((line) => `  ${line}`);
}

function describe({ kind, at, source, through, inputs = [] }: Origin): string[] {
  return [
    row(originKinds[kind], `${at.file}:${at.line}`),
    row('', source),
    ...(through.length > 1 ? [row('through', through.join(' → '))] : []),
    ...inputs.flatMap((input) => [row('reads', input.name), ...describe(input).map((line) => row('', line))]),
  ];
}

function row(label: string, text: string): string {
  return label.padEnd(11) + text;
}
