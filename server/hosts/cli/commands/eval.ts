import { createInterface } from 'node:readline';
import { settleDiagnostics } from '../../../../shared/codes/settle-diagnostics.ts';
import type { ExpressionProblem } from '../../../../shared/expressions/problem.ts';
import { didYouMean } from '../../../../shared/nearest-names.ts';
import { type Evaluation, evaluate } from '../../../game/expressions/evaluate.ts';
import { evaluatedValue, formatResult } from '../../../game/expressions/evaluated-value.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { originRows, row } from '../origin-rows.ts';
import { printDiagnostics, printLoadErrors } from '../print-diagnostics.ts';
import { forStdout, printable } from '../terminal/printable.ts';
import { writeOut } from '../terminal/write-out.ts';

interface EvalOptions extends CommonOptions {
  readonly format?: string;
  readonly json?: boolean;
  readonly explain?: boolean;
}

export async function run(expressions: readonly string[], options: EvalOptions): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  const readsInput = expressions.length === 0;
  let hasFailed = false;
  for await (const line of readsInput ? createInterface({ input: process.stdin, crlfDelay: Infinity }) : expressions) {
    // A blank line is kept, so that the output lines up with the input. `trim` also drops a byte-order mark.
    if (readsInput && line.trim() === '') await writeOut('\n');
    else if (!(await answer(snapshot, readsInput ? line.trim() : line, options))) hasFailed = true;
  }
  if (hasFailed) printLoadErrors(snapshot);
  return hasFailed ? 1 : 0;
}

/** Whether it could be printed in full. */
async function answer(
  snapshot: Snapshot,
  expression: string,
  { format, json, explain }: EvalOptions,
): Promise<boolean> {
  const evaluation = evaluate(snapshot, expression);
  const { value, problem } = evaluation;
  const formatted = formatResult(value, format, snapshot.cultures.locale);
  const lines = json
    ? [JSON.stringify(evaluatedValue(evaluation, formatted, explain))]
    : [formatted.text.replace(/\r\n?|\n/g, '\\n'), ...(explain && !problem ? explanation(evaluation) : [])];
  await writeOut(forStdout(`${lines.join('\n')}\n`));
  printDiagnostics(settleDiagnostics(snapshot.project.severities, evaluation.diagnostics));
  if (problem) {
    printProblem(expression, problem);
    return false;
  }
  // In JSON, each unknown part of a collection carries its own reason.
  const flaw =
    formatted.problem?.kind === 'extra' || (json && value.kind && value.kind !== 'enum')
      ? undefined
      : formatted.problem;
  if (flaw) note(`${expression}: ${flaw.kind === 'unknown' ? 'the value is unknown: ' : ''}${flaw.message}`);
  else if (!json && !format && (value.kind === 'list' || value.kind === 'dictionary') && value.defaultText)
    note(`${expression}: this is the game's text for a collection. To see its items, add --format list or --json.`);
  return flaw?.kind !== 'unknown' && flaw?.kind !== 'refused';
}

function explanation({ value, origins }: Evaluation): string[] {
  const rows = origins().flatMap((origin) => [
    row('reads', origin.name),
    ...originRows(origin).map((line) => row('', line)),
  ]);
  return [row('type', value.type), ...rows].map((line) => printable(`  ${line}`));
}

function printProblem(expression: string, { span, message, nearest }: ExpressionProblem): void {
  note(`column ${span.start + 1}: ${message} ${didYouMean(nearest) ?? ''}`.trimEnd());
  note(`  ${expression}`);
  note(`  ${' '.repeat(span.start)}${'^'.repeat(Math.max(1, span.end - span.start))}`);
}

function note(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
