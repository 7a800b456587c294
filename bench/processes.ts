/** Starts the things being measured, each as a whole process of its own. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { packageFile } from '../server/base/package-file.ts';

export const ownCommand = packageFile('dist/cli/protodata.js');

let cacheFolder: string | undefined;

/** Has every process that is started from now on keep its cache in this folder, and not in the user's. */
export function useCache(folder: string): void {
  cacheFolder = folder;
  process.env.PROTODATA_CACHE = folder;
}

export function emptyCache(): void {
  if (cacheFolder) rmSync(cacheFolder, { recursive: true, force: true });
}

/** R, in milliseconds: the best of three whole processes that only read the files. */
export function readingTime(root: string): number {
  const samples = Array.from({ length: 3 }, () => {
    const started = performance.now();
    execFileSync(process.execPath, [packageFile('bench/baselines/read-files.js'), root]);
    return performance.now() - started;
  });
  return Math.min(...samples);
}

/** Milliseconds from start to exit. Exit 1 is a finding about the content, which real checkouts have. */
export async function timeCommand(program: string, root: string, parameters: readonly string[]): Promise<number> {
  const started = performance.now();
  const child = spawn(process.execPath, [program, ...parameters, '--root', root], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let complaints = '';
  child.stdout.resume();
  child.stderr.on('data', (chunk) => {
    complaints += chunk;
  });
  const [code] = await once(child, 'close');
  if (code !== 0 && (code !== 1 || /^\s+at /m.test(complaints)))
    throw new Error(`${parameters[0]} failed: ${complaints}`);
  return performance.now() - started;
}

/** Runs `use` against a server that has just printed its URL, then stops it. */
export function withServer<T>(root: string, use: (url: string) => Promise<T>, ...flags: string[]): Promise<T> {
  return withProcess([ownCommand, 'serve', '--root', root, '--port', '0', ...flags], use);
}

export function timeFirstAnswer(root: string, program = ownCommand): Promise<number> {
  const started = performance.now();
  return withProcess([program, 'serve', '--root', root, '--port', '0'], async (url) => {
    await (await fetch(`${url}/api/v1/data`)).arrayBuffer();
    return performance.now() - started;
  });
}

export function withBareServer<T>(name: 'fastify' | 'ws', use: (url: string) => Promise<T>): Promise<T> {
  return withProcess([packageFile(`bench/baselines/bare-${name}.js`)], use);
}

async function withProcess<T>(parameters: string[], use: (url: string) => Promise<T>): Promise<T> {
  const child = spawn(process.execPath, parameters, { stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(child, 'exit');
  try {
    const [printed] = await Promise.race([once(child.stdout, 'data'), exited]);
    const url = /http:\S+/.exec(String(printed))?.[0];
    if (!url) throw new Error(`${parameters.join(' ')} did not start.`);
    return await use(url);
  } finally {
    // A server saves its cache as it stops.
    child.kill('SIGTERM');
    await exited;
  }
}

async function metric(url: string, name: string): Promise<number> {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return Number(new RegExp(`^${name} (\\S+)`, 'm').exec(metrics)?.[1]);
}

export async function residentMegabytes(url: string): Promise<number> {
  return (await metric(url, 'process_resident_memory_bytes')) / 1e6;
}

/** Has the server do all that a writer's visit makes it do. */
export async function visit(url: string, paths = ['guide', 'guide/search', 'desk/problems']): Promise<void> {
  for (const path of paths) {
    const response = await fetch(`${url}/api/v1/${path}`);
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    await response.arrayBuffer();
  }
}
