import { createInterface } from 'node:readline';
import { z } from 'zod';
import { doubtKinds } from '../../../../shared/repair/repair.ts';
import { UsageError } from '../../../base/usage-error.ts';
import { applyDecisions } from '../../../features/settle/apply.ts';
import type { Decision } from '../../../features/settle/decision.ts';
import { counted } from '../check-reporters/text.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { projectPath } from '../named-page.ts';
import { outcomeLines } from '../print-outcomes.ts';
import { printable } from '../terminal/printable.ts';

interface TieOptions extends CommonOptions {
  readonly beside?: boolean;
  readonly correct?: boolean;
  readonly within?: string;
}

/** Other keys are ignored, so that a row of `audit --reporter json` can be passed on as it is. */
const decisionSchema = z.object({
  file: z.string(),
  line: z.int().positive(),
  column: z.int().positive(),
  expression: z.string('expected an expression, or null to rule the number out').nullable(),
  text: z.string().optional(),
  within: z.number().min(0).max(1e6).optional(),
  is: z.string().optional(),
  correct: z.boolean().optional(),
  despite: z.array(z.enum(doubtKinds)).optional(),
});

export async function run(
  place: string | undefined,
  expression: string | undefined,
  options: TieOptions,
): Promise<ExitCode> {
  if (place === undefined && process.stdin.isTTY)
    throw new UsageError('Give FILE:LINE:COLUMN and an expression, or one decision in JSON on each line of input.');
  const given = place === undefined ? undefined : fromArguments(place, expression, options);
  const snapshot = await loadFor(options);
  const { decisions, faults } = given ? { decisions: [given], faults: [] } : await fromInput();
  const { outcomes } = await applyDecisions(
    snapshot,
    decisions.map((decision) => ({
      correct: options.correct,
      ...decision,
      file: projectPath(snapshot, decision.file),
      beside: options.beside,
    })),
  );
  const refused = outcomes.filter(({ result }) => result === 'refused');
  const failures = refused.length + faults.length;
  const total = counted(outcomes.length + faults.length, 'decision');
  const tally = given ? [] : [failures > 0 ? `Refused ${failures} of ${total}.` : `Applied ${total}.`];
  print(process.stdout, outcomeLines(outcomes.filter(({ result }) => result !== 'refused')));
  print(process.stderr, [...faults, ...outcomeLines(refused), ...tally]);
  return failures > 0 ? 1 : 0;
}

function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

function fromArguments(place: string, expression: string | undefined, { within }: TieOptions): Decision {
  const [, file, line, column] = /^(.+):([1-9]\d*):([1-9]\d*)$/.exec(place) ?? [];
  if (file === undefined)
    throw new UsageError(`"${place}" is not a place: write FILE:LINE:COLUMN, as audit prints it.`);
  if (expression === undefined)
    throw new UsageError('Give an expression after the place, or null to rule the number out.');
  if (within !== undefined && !/^\d{1,6}(\.\d+)?$/.test(within))
    throw new UsageError('--within takes a percentage, such as 5.');
  return {
    file,
    line: Number(line),
    column: Number(column),
    expression: expression === 'null' ? null : expression,
    within: within === undefined ? undefined : Number(within),
  };
}

async function fromInput(): Promise<{ decisions: Decision[]; faults: string[] }> {
  const [decisions, faults]: [Decision[], string[]] = [[], []];
  let lineNumber = 0;
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    lineNumber++;
    // `trim` also drops a byte-order mark.
    if (line.trim() === '') continue;
    const read = readDecision(line.trim());
    if (typeof read === 'string') faults.push(`Line ${lineNumber} of the input: refused: ${read}.`);
    else decisions.push(read);
  }
  return { decisions, faults };
}

/** Returns the decision, or else what is wrong with the line. */
function readDecision(line: string): Decision | string {
  try {
    const { data, error } = decisionSchema.safeParse(JSON.parse(line));
    return data ?? error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; ');
  } catch {
    return 'it is not JSON. Write one object on each line: {"file", "line", "column", "expression"}';
  }
}
