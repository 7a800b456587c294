import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync, watch } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempProject } from '../../../test/support/temp-project.ts';
import { writeAtomically } from './write-atomically.ts';

/** Arguments for a Node process that replaces `old` in a file with this many bytes. */
function saving(path: string, size: number) {
  const script = `
    const { writeAtomically } = await import(${JSON.stringify(new URL('write-atomically.ts', import.meta.url))});
    await writeAtomically(${JSON.stringify(path)}, Buffer.alloc(${size}, 'n'), Buffer.from('old'))
      .catch((error) => console.log(error.code));`;
  return ['--import', 'tsx', '--input-type=module', '--eval', script];
}

test('a file that changed meanwhile is left alone', async () => {
  const root = tempProject({ 'page.xml': 'theirs' });
  expect(await writeAtomically(join(root, 'page.xml'), Buffer.from('mine'), Buffer.from('old'))).toBe(false);
  expect(readFileSync(join(root, 'page.xml'), 'utf8')).toBe('theirs');
  expect(readdirSync(root)).toEqual(['page.xml']);
});

test.skipIf(process.platform === 'win32')('running out of room half-way leaves the old file and nothing else', () => {
  const root = tempProject({ 'page.xml': 'old' });
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 2000; exec "$@"', 'sh', process.execPath];
  const { stdout } = spawnSync('sh', [...limited, ...saving(join(root, 'page.xml'), 8_000_000)], { encoding: 'utf8' });
  expect(stdout).toBe('EFBIG\n');
  expect(readFileSync(join(root, 'page.xml'), 'utf8')).toBe('old');
  expect(readdirSync(root)).toEqual(['page.xml']);
});

test('a kill during a save leaves the old file whole, and a later save tidies up', async () => {
  const root = tempProject({ 'page.xml': 'old' });
  const path = join(root, 'page.xml');
  const watcher = watch(root, () => child.kill('SIGKILL'));
  onTestFinished(() => watcher.close());
  const child = spawn(process.execPath, saving(path, 500_000_000));
  await once(child, 'exit');
  expect(readFileSync(path, 'utf8')).toBe('old');

  const [leftover] = readdirSync(root).filter((name) => name !== 'page.xml');
  utimesSync(join(root, leftover!), 0, 0);
  expect(await writeAtomically(path, Buffer.from('new'), Buffer.from('old'))).toBe(true);
  expect(readdirSync(root)).toEqual(['page.xml']);
});
