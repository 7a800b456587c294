import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { runCli } from './support/cli.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

test('the tutorial does what it says', async () => {
  const cwd = tempProject({});
  const run = (...parameters: string[]) => runCli(parameters, { cwd });
  const blocks = readFileSync(packageFile('docs/tutorial.md'), 'utf8').matchAll(/```\w+ title="(.+)"\n([^`]+)```/g);
  const files = Object.fromEntries([...blocks].map(([, path, text]) => [path, text]));
  await run('init');
  writeFiles(cwd, files);
  expect(await run('check')).toMatchObject({ code: 0, stdout: 'No problems.\n' });

  writeFiles(cwd, { 'prototypes/heaters.yml': files['prototypes/heaters.yml'].replace('2400', '3000') });
  expect((await run('check')).stdout).toMatch(
    /fact-stale: The page says 60, but .* is 75, set at prototypes\/heaters.yml:6/,
  );
  expect((await run('check', '--fix')).code).toBe(0);
  expect((await run('render', 'Heating')).stdout).toMatch(/3,000 W.\s+That is as much as 75 desk lamps/);
  expect((await run('export', 'site')).code).toBe(0);
  expect(existsSync(join(cwd, 'site/index.html'))).toBe(true);
});
