#!/usr/bin/env node
/** The `protodata` command, as a process. */
import module from 'node:module';
import { faultCode } from '../../game/files/fault.ts';
import { runProgram } from './run-program.ts';
import { tuneForStarting } from './tune-runtime.ts';

// From Node 22 on. It covers the modules that the command loads later, which are nearly all.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
const parameters = process.argv.slice(2);
tuneForStarting(parameters);
// As when piped to `head`: the reader has all that it wants.
process.stdout.on('error', (error) => {
  if (faultCode(error) === 'EPIPE') process.exit();
  throw error;
});

process.exitCode = await runProgram(parameters);
