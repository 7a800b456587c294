/** What users stored with 0.1.0 still opens. The dumps beside the projects are that release's own output. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { runCli } from './support/cli.ts';

const fixture = (path: string) => packageFile(`test/fixtures/release-0.1.0/${path}`);

test.each(['init', 'configured'])('the project %s gives the same dictionary and revision', async (name) => {
  const stdout = readFileSync(fixture(`${name}.dump.json`), 'utf8');
  expect(await runCli(['dump', '--root', fixture(name)])).toMatchObject({ code: 0, stdout, stderr: '' });
});

test('its locale, folders and severities still apply', async () => {
  const root = ['--root', fixture('configured')];
  expect((await runCli(['render', 'Charges', ...root])).stdout).toBe(
    'It reaches 7,50 m after 30 s, and a mine ??? m.\n',
  );
  const { code, stdout } = await runCli(['check', '--reporter', 'json', ...root]);
  expect(code).toBe(0);
  const faults = JSON.parse(stdout).diagnostics.filter(({ severity }) => severity !== 'note');
  expect(faults).toMatchObject([{ code: 'tag-unknown-prototype', severity: 'warning' }]);
});
