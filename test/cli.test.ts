import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, serveCli } from './support/cli.ts';
import { childOf, lamp, miniGame } from './support/lamps.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

const project = (files = {}) =>
  tempProject({ 'prototypes/lamp.yml': lamp(1234.5) + childOf('Torch', 'Lamp'), ...files });

test('get prints the text, finds the root upward, and takes options on either side', async () => {
  const root = project();
  expect(await runCli(['get', 'Torch.Light.Radius:N2'], { cwd: join(root, 'prototypes') })).toMatchObject({
    code: 0,
    stdout: '1,234.50\n',
    stderr: '',
  });
  expect((await runCli(['--root', root, 'get', 'Torch.Light.Radius', '--locale', 'pt-BR'])).stdout).toBe('1234,5\n');
});

test('get --explain gives the line and the parent, or the C# behind a default', async () => {
  const { stdout } = await runCli(['get', 'Torch.Light.Radius', '--explain', '--root', project()]);
  expect(stdout).toMatch(/^1234.5\n[\s\S]*float[\s\S]*prototypes\/lamp.yml:5[\s\S]*Torch → Lamp/);
  const game = await runCli(['get', 'Lamp.Light.Radius', '--explain', '--root', tempProject(miniGame())]);
  expect(game.stdout).toMatch(/^5.5\n[\s\S]*Content.Shared\/LightComponent.cs:6[\s\S]*Optics.Reach/);
});

test('get exits 1 for a missing value or a refused format, but not for a fault elsewhere', async () => {
  const root = project({ 'prototypes/broken.yml': '- [' });
  const get = (reference: string) => runCli(['get', reference, '--root', root]);
  expect(await get('Lamp.Light.Radius')).toMatchObject({ code: 0, stderr: '' });
  expect(await get('Lamp.Light.Radius:D')).toMatchObject({ code: 1, stdout: '???\n' });
  const missing = await get('Troch.Light.Radius');
  expect(missing).toMatchObject({ code: 1, stdout: '???\n' });
  expect(missing.stderr).toMatch(/Did you mean Torch\?\nprototypes\/broken.yml:1:\d+: error yaml-syntax/);
});

test('dump prints what the server serves, and exits 1 if a file did not load', async () => {
  const root = project();
  const { url } = await serveCli(['--root', root]);
  const served = await (await fetch(`${url}/api/v1/data`)).text();
  expect(await runCli(['dump', '--root', root])).toMatchObject({ code: 0, stdout: `${served}\n` });
  writeFiles(root, { 'prototypes/broken.yml': '- [' });
  expect(await runCli(['dump', '--root', root])).toMatchObject({ code: 1, stdout: `${served}\n` });
});

test.each([
  ['UTF-8 with a mark', (text: string) => Buffer.from(`\ufeffРадиус\r\n${text} & <b>`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeffРадиус\n${text}`, 'utf16le')],
  ['a legacy code page', (text: string) => Buffer.from(`caf\xe9 ${text}\n`, 'latin1')],
])('expand keeps every other byte of %s', async (_, encode) => {
  const input = encode('[protodata="Lamp.Light.Radius:N1"/]');
  const root = project({ 'page.xml': input });
  expect((await runCli(['expand', '--root', root], { input })).bytes).toEqual(encode('1,234.5'));
  expect(await runCli(['expand', 'page.xml'], { cwd: root })).toMatchObject({ code: 0, bytes: encode('1,234.5') });
});

test('expand exits 1 on a tag that it cannot resolve', async () => {
  const { code, stdout, stderr } = await runCli(['expand', '--root', project()], {
    input: 'a\n[protodata="No.Light.Radius"/]',
  });
  expect([code, stdout]).toEqual([1, 'a\n???']);
  expect(stderr).toMatch(/^<stdin>:2:13: error tag-unknown-prototype/);
});

test('wrong usage exits 2 with one sentence', async () => {
  const root = project();
  const { url } = await serveCli(['--root', root]);
  const cases: [string[], RegExp][] = [
    [['dump', '--root', tempProject({})], /is not a game checkout or a protodata project: pass --root/],
    [['dump', '--root', join(root, 'absent')], /is not a folder/],
    [['dump', '--root', root, '--locale', 'klingon'], /not a known culture/],
    [['get', 'Lamp', '--root', root], /write Prototype.Component.Member/],
    [['expand', 'absent.xml', '--root', root], /Cannot read absent.xml: no such file/],
    [['serve', '--root', root, '--port', new URL(url).port], /is in use: .* --port/],
  ];
  for (const [parameters, sentence] of cases) {
    const { code, stdout, stderr } = await runCli(parameters);
    expect([code, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(sentence)]]);
  }
  for (const parameters of [[], ['dance'], ['serve', '--port', 'many']])
    expect((await runCli(parameters)).code).toBe(2);
  expect(await runCli(['get', '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/--explain[\s\S]*--root[\s\S]*Example/),
  });
});

test.skipIf(process.platform === 'win32')(
  'serve reports problems as they come and go, and shuts down cleanly',
  async () => {
    const root = project();
    const { child, stderr } = await serveCli(['--root', root]);
    writeFiles(root, { 'prototypes/more.yml': childOf('Lost', 'Gone') });
    await expect
      .poll(stderr)
      .toMatch(/prototypes\/more.yml:3:11.*parent-missing|parent-missing[\s\S]*prototypes\/more.yml:3:11/);
    writeFiles(root, { 'prototypes/more.yml': childOf('Lost', 'Lamp') });
    await expect.poll(stderr).toMatch(/1 problem fixed/);
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([0, null]);
  },
);

test('init writes a project that passes check, and never overwrites', async () => {
  const root = join(tempProject({}), 'my guide');
  expect((await runCli(['init', root])).code).toBe(0);
  expect((await runCli(['render', 'Lighting', '--root', root])).stdout).toContain('draws 1,500 W');
  expect(JSON.parse((await runCli(['check', '--reporter', 'json', '--root', root])).stdout).diagnostics).toEqual([]);
  writeFiles(root, { 'prototypes/lamps.yml': '# mine' });
  expect((await runCli(['init', root])).code).toBe(2);
  expect(readFileSync(join(root, 'prototypes/lamps.yml'), 'utf8')).toBe('# mine');
});

test('escape codes in a value are harmless on a terminal, and exact in a pipe', async () => {
  const root = tempProject({ 'prototypes/a.yml': lamp('"\\e[2Jgone\\x9b"') });
  const input = '[protodata="Lamp.Light.Radius"/]';
  for (const job of [['get', 'Lamp.Light.Radius'], ['eval', 'Lamp.Light.Radius'], ['expand'], ['dump']]) {
    const { stdout } = await runCli([...job, '--root', root], { input, terminal: true });
    expect(stdout).toContain('gone');
    expect(stdout.trim()).not.toMatch(/\p{Cc}/u);
  }
  expect((await runCli(['get', 'Lamp.Light.Radius', '--root', root])).stdout).toBe('\x1b[2Jgone\x9b\n');
});
