/** The built command, run as users run it. */
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { buffer, text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { packageFile } from '../../server/base/package-file.ts';

interface RunOptions extends Pick<SpawnOptions, 'cwd' | 'env'> {
  input?: string | Buffer;
  /** The script to run, after any flags for Node. */
  command?: string[];
}

function start(
  parameters: string[],
  { command = [packageFile('dist/cli/protodata.js')], env, ...options }: RunOptions,
) {
  const child = spawn(process.execPath, [...command, ...parameters], {
    ...options,
    env: { ...process.env, ...env },
    stdio: 'pipe',
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

export async function runCli(parameters: string[], options: RunOptions = {}) {
  const child = start(parameters, options);
  child.stdin.on('error', () => {}).end(options.input);
  const [bytes, stderr, [code]] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, 'close')]);
  return { code: code as number | null, stdout: String(bytes), bytes, stderr };
}

/** Resolves once the server has printed its URL. */
export async function serveCli(
  parameters: string[],
  options: RunOptions = {},
): Promise<{ url: string; child: ChildProcess; stderr(): string }> {
  const child = start(['serve', '--port', '0', ...parameters], options);
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')]);
  const url = /http:\S+/.exec(String(printed))?.[0];
  if (!url) throw new Error(`The server did not start: ${stderr}`);
  return { url, child, stderr: () => stderr };
}
