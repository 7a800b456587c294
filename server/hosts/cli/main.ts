#!/usr/bin/env node
/** The `protodata` command: runs the program and turns what it throws into a sentence and an exit code. */
import { CommanderError } from 'commander';
import { UsageError } from '../../base/usage-error.ts';
import { faultCode } from '../../game/files/fault.ts';
import { createProgram } from './program.ts';
import { tuneForStarting } from './tune-runtime.ts';

const wrongUsage = 2;

tuneForStarting();

// As when piped to `head`: the reader has all that it wants.
process.stdout.on('error', (error) => {
  if (faultCode(error) === 'EPIPE') process.exit();
  throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof UsageError) process.stderr.write(`${error.message}\n`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : wrongUsage;
}
