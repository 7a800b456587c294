/** A page with the marks of 0.2.0, which `check` passed. The text and the audit beside it are that release's own output. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { runCli } from './support/cli.ts';
import { tempProject } from './support/temp-project.ts';

const fixture = (path: string) => packageFile(`test/fixtures/release-0.2.0/${path}`);
const root = ['--root', fixture('marks')];

test('readers get the same text', async () => {
  expect((await runCli(['render', 'Lamps', ...root])).stdout).toBe(readFileSync(fixture('marks.render.txt'), 'utf8'));
});

test('the same numbers are tied, and the same ruled out', async () => {
  const { numbers } = JSON.parse(readFileSync(fixture('marks.audit.json'), 'utf8'));
  const kept = numbers.map(({ line, column, text, verdict, expression, value, ruledOut }) => {
    const fields = Object.entries({ line, column, text, verdict, expression, value, ruledOut });
    return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
  });
  expect(kept.filter(({ ruledOut }) => ruledOut)).toHaveLength(2);
  expect(JSON.parse((await runCli(['audit', '--reporter', 'json', ...root])).stdout).numbers).toMatchObject(kept);
});

test('only the loosely rounded fact is now stale, and within keeps it', async () => {
  const { stdout } = await runCli(['check', '--reporter', 'json', ...root]);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { code: 'fact-stale', message: expect.stringContaining('says 4,'), hint: expect.stringContaining('within=15') },
  ]);
  const copy = tempProject({});
  cpSync(fixture('marks'), copy, { recursive: true });
  const page = join(copy, 'guidebook/lamps.xml');
  writeFileSync(page, readFileSync(page, 'utf8').replace('Radius"]4', 'Radius" within=15]4'));
  expect(await runCli(['check', '--root', copy])).toMatchObject({ code: 0 });
});
