import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from './support/cli.ts';
import { tempProject } from './support/temp-project.ts';

const project = () =>
  tempProject({
    'prototypes/all.yml': `
- { type: entity, id: Lamp, components: [{ type: Light, watts: !guidebook 1500 }] }
- { type: guideEntry, id: Lamps, name: Lamps & lights, text: /guidebook/lamps.xml }
- { type: guideEntry, id: Lost, name: Lost, text: /guidebook/lost.xml }`,
    'guidebook/lamps.xml': '[bold][protodata="Lamp.Light.Watts:N0"/][/bold] W\u001b[bold/]',
    'guidebook/черновик.xml': Buffer.from('\ufeffAbove\r\n</Box>\r\n[protodata="Lamb.Light.Watts"/] below', 'utf16le'),
  });

test('a page is printed as text or as one HTML file, with no control characters', async () => {
  const root = project();
  expect(await runCli(['render', 'Lamps', '--root', root, '--locale', 'de-DE'])).toMatchObject({
    code: 0,
    stdout: '1.500 W\ufffd\n',
    stderr: '',
  });
  const { stdout } = await runCli(['render', 'Lamps', '--as', 'html', '--root', root]);
  expect(stdout).toMatch(/^<!doctype html>.*<title>Lamps &amp; lights<.*\.pd-page \{.*Watts">1,500<\/span><\/strong>/s);
});

test('a broken page, named from the current folder, is printed with its errors', async () => {
  const { code, stdout, stderr } = await runCli(['render', './черновик.xml'], { cwd: join(project(), 'guidebook') });
  expect(code).toBe(1);
  expect(stdout).toMatch(/^Above\n\n\(Error: .*\)\n\n\?\?\? below\n$/);
  expect(stderr).toMatch(/черновик\.xml:2:1: error page-unclosed-control.*:3:13: error tag-unknown-prototype.*Lamp/s);
});

test('a value from a file in a legacy code page is printed with that cause', async () => {
  const root = tempProject({
    'prototypes/all.yml': Buffer.from(
      '- {type: entity, id: A, components: [{type: Sign, text: !guidebook café}]}',
      'latin1',
    ),
    'guidebook/sign.xml': '[protodata="A.Sign.Text"/]',
  });
  for (const command of [
    ['render', 'guidebook/sign.xml'],
    ['get', 'A.Sign.Text'],
  ]) {
    expect(await runCli([...command, '--root', root])).toMatchObject({
      stdout: 'caf\ufffd\n',
      stderr: expect.stringMatching(/all\.yml:1:71: warning file-encoding/),
    });
  }
});

test.each([
  ['Lamsp', 'Did you mean Lamps?'],
  ['Lost', 'guide-file-missing'],
  [process.execPath, 'neither a guide entry nor a file in the project'],
])('%s is no page', async (name, said) => {
  expect(await runCli(['render', name, '--root', project()])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(said),
  });
});
