/** Runs one command line, and turns what it throws into a sentence and an exit code. */
import { CommanderError } from 'commander';
import { UsageError } from '../../base/usage-error.ts';
import { createProgram } from './program.ts';
import { printable } from './terminal/printable.ts';

const wrongUsage = 2;

export async function runProgram(parameters: readonly string[]): Promise<number> {
  let exitCode = 0;
  try {
    await createProgram((code) => {
      exitCode = code;
    }).parseAsync(parameters, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : wrongUsage;
    if (!(error instanceof UsageError)) throw error;
    process.stderr.write(`${printable(error.message)}\n`);
    return wrongUsage;
  }
}
