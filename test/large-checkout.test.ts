import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { spawnCli } from './support/cli.ts';
import { probeClass, probePath, thing, thingsPath } from './support/csharp-game.ts';
import { tempProject } from './support/temp-project.ts';

const constant = (name: string, value: number) =>
  `namespace Content.Shared; public static class ${name} { public const int Value = ${value}; }\n`;

/** The main thread quietly does the work if the other fails, so the right sum alone does not show that it ran. */
const threadSpy = `process.on('worker', (worker) => worker.on('message', (replies) =>
  console.error('A thread indexed ' + replies.filter((reply) => reply?.index).length + ' files.')));`;

test('C# that is indexed on another thread is found, whatever its size and encoding', async () => {
  const many = Array.from({ length: 600 }, (_, index) => [`Content.Shared/N${index}.cs`, constant(`N${index}`, index)]);
  const root = tempProject({
    ...Object.fromEntries(many),
    'Content.Shared/Empty.cs': '',
    'Content.Shared/Long.cs': `${'// padding\n'.repeat(10_000)}${constant('Long', 1000)}`,
    'Content.Shared/Wide.cs': Buffer.from(`\ufeff${constant('Wide', 20_000)}`, 'utf16le'),
    [probePath]: probeClass('[GuidebookData] public int Sum = N1.Value + N599.Value + Long.Value + Wide.Value;'),
    [thingsPath]: thing(),
    'spy.cjs': threadSpy,
  });
  const command = ['--require', join(root, 'spy.cjs'), packageFile('dist/cli/protodata.js')];
  const { stdout, stderr, code } = await spawnCli(['get', 'Thing.Probe.Sum', '--no-cache', '--root', root], {
    command,
  });
  expect([stdout, code]).toEqual(['21600\n', 0]);
  // The 600 small files, the long one and the probe. The empty file and the UTF-16 one are left to the main thread.
  expect(stderr).toBe('A thread indexed 602 files.\n');
});
