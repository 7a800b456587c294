/** The command, run in this process unless a test needs a process of its own: then it is the built one. */
import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { packageFile } from '../../server/base/package-file.ts';

interface RunOptions extends Pick<SpawnOptions, 'cwd' | 'env'> {
  input?: string | Buffer;
  /** Has stdout say that it is a terminal. */
  terminal?: boolean;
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

/** Commands write to the one stdout, so they take turns. */
let turn: Promise<unknown> = Promise.resolve();

export function runCli(parameters: string[], options: RunOptions = {}) {
  if (options.command || options.env) return spawnCli(parameters, options);
  const result = turn.then(() => runInProcess(parameters, options));
  turn = result.catch(() => {});
  return result;
}

async function runInProcess(parameters: string[], { cwd, input = '', terminal = false }: RunOptions) {
  const { runProgram } = await import('../../server/hosts/cli/run-program.ts');
  const [stdout, stderr] = [capture(process.stdout), capture(process.stderr)];
  const stdin = vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)]) as never);
  const [home, { isTTY }] = [process.cwd(), process.stdout];
  process.stdout.isTTY = terminal;
  try {
    process.chdir(String(cwd ?? home));
    const code: number | null = await runProgram(parameters);
    return { code, stdout: String(stdout.bytes()), bytes: stdout.bytes(), stderr: String(stderr.bytes()) };
  } finally {
    process.chdir(home);
    process.stdout.isTTY = isTTY;
    for (const spy of [stdin, stdout.spy, stderr.spy]) spy.mockRestore();
  }
}

function capture(stream: NodeJS.WriteStream) {
  const chunks: Buffer[] = [];
  const spy = vi.spyOn(stream, 'write').mockImplementation((chunk, ...rest) => {
    chunks.push(Buffer.from(chunk));
    rest.find((each) => typeof each === 'function')?.();
    return true;
  });
  return { spy, bytes: () => Buffer.concat(chunks) };
}

export async function spawnCli(parameters: string[], options: RunOptions = {}) {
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
