import { chmodSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { runCli, serveCli } from './support/cli.ts';
import { generatorGame, pagePath } from './support/generator-game.ts';
import { childOf, lamp } from './support/lamps.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

const cli = packageFile('dist/cli/protodata.js');
const radiusAt = async (url: string) => (await (await fetch(`${url}/api/v1/data/Lamp/Light/Radius`)).json()).text;

/** Node flags that run `script` before the command. */
function after(script: string): string[] {
  return ['--import', pathToFileURL(join(tempProject({ 'before.mjs': script }), 'before.mjs')).href, cli];
}

test.skipIf(process.platform === 'win32')(
  'an unreadable file keeps its last good content, and is read once it can be',
  async () => {
    const root = tempProject({ 'prototypes/lamp.yml': lamp(1) });
    chmodSync(root, 0o755);
    // Root can read anything, so the server gives that up once it has loaded its own code.
    const command = after(
      "process.on('SIGUSR2', () => { if (process.getuid() === 0) process.setuid(65534); console.error('ready'); });",
    );
    const { url, child, stderr } = await serveCli(['--root', root], { command });
    await expect.poll(stderr).toMatch(/No problems/);
    child.kill('SIGUSR2');
    await expect.poll(stderr).toMatch(/ready/);
    chmodSync(join(root, 'prototypes/lamp.yml'), 0o200);
    writeFiles(root, { 'prototypes/lamp.yml': lamp(2) });
    await expect.poll(stderr).toMatch(/lamp.yml:1:1: error file-unreadable: .*permission denied/);
    expect(await radiusAt(url)).toBe('1');
    chmodSync(join(root, 'prototypes/lamp.yml'), 0o644);
    await expect.poll(() => radiusAt(url)).toBe('2');
  },
);

test.skipIf(process.platform === 'win32').each([
  ['a read-only page', 'access', 'EACCES', 'permission denied'],
  ['a full disk', 'open', 'ENOSPC', 'no space left'],
] as const)('audit --write fails on %s, and leaves the page whole', async (_, call, code, reason) => {
  const page = '<GuideEntityEmbed Entity="Dynamo"/>\nIts output is 20 000 W.\n\nIts efficiency is 15%.\n';
  const root = tempProject(generatorGame(page));
  // Root may write to any file, and a test can't fill a disk, so the system's answer is given here.
  const command = after(`
    import fs from 'node:fs/promises';
    import { syncBuiltinESMExports } from 'node:module';
    fs.${call} = async () => { throw Object.assign(new Error('${code}'), { errno: -${constants.errno[code]} }); };
    syncBuiltinESMExports();`);
  const result = await runCli(['audit', '--write', '--root', root], { command });
  expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(`Left ${pagePath} as it was: ${reason}`) });
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page);
});

test('when the system will watch no more, the server says so and polls', async () => {
  const root = tempProject({ 'prototypes/deep/lamp.yml': lamp(1) });
  const command = after(`
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    fs.watch = () => { throw Object.assign(new Error('System limit for number of file watchers reached'), { code: 'ENOSPC' }); };
    syncBuiltinESMExports();`);
  const { url, stderr } = await serveCli(['--root', root], { command });
  await expect.poll(stderr).toMatch(/will watch no more folders/);
  writeFiles(root, { 'prototypes/deep/lamp.yml': lamp(2) });
  await expect.poll(() => radiusAt(url)).toBe('2');
});

const repeated = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('');

test.each([
  ['file-too-large', '- a\n'.repeat(3_000_000)],
  ['yaml-limit', '['.repeat(5_000_000)],
  ['yaml-limit', `---\n${'- '.repeat(3_000_000)}`],
  ['yaml-limit', `- &a0 [x, x]\n${repeated(100, (n) => `- &a${n + 1} [*a${n}, *a${n}]\n`)}`],
  [
    'yaml-limit',
    `- type: entity\n  list: [${'x, '.repeat(50_000)}]\n  id: !type:CreateVariants\n    values: [${repeated(50_000, (n) => `V${n}, `)}]`,
  ],
  ['parent-depth', repeated(30_000, (n) => childOf(`G${n + 1}`, n === 0 ? 'Lamp' : `G${n}`))],
  ['parent-cycle', repeated(5_000, (n) => childOf(`G${n}`, `G${(n + 1) % 5_000}`))],
])('past a limit (%s, case %#), the refusal is clear under a capped heap, and the rest loads', async (code, yaml) => {
  const root = tempProject({ 'prototypes/lamp.yml': lamp(1), 'prototypes/past.yml': yaml });
  const {
    stdout,
    stderr,
    code: exit,
  } = await runCli(['dump', '--root', root], { command: ['--max-old-space-size=192', cli] });
  expect(stderr.slice(0, 200)).toMatch(new RegExp(`^prototypes/past.yml:\\d+:\\d+: error ${code}: `));
  expect([exit, JSON.parse(stdout).data.Lamp.Light.Radius.value]).toEqual([1, 1]);
});
