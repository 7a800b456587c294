import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, serveCli, spawnCli } from './support/cli.ts';
import { lamp } from './support/lamps.ts';
import { tempProject } from './support/temp-project.ts';

const extensions = `
import { writeFileSync } from 'node:fs';
writeFileSync(new URL('ran', import.meta.url), '');
export default {
  controls: { Warning: () => 'Careful now.' },
  checks: {
    'fork/no-lore': {
      severity: 'error', summary: 'Lore.', hint: 'Remove it.',
      *page({ file }) { yield { start: file.text.indexOf('lore'), end: file.text.length, message: 'No lore.' }; },
    },
  },
};`;

const project = (module: string) =>
  tempProject({
    'prototypes/a.yml': `${lamp(1)}- {type: guideEntry, id: Page, name: Page, priority: 0, text: /guidebook/page.xml}`,
    'guidebook/page.xml': '<Document><Warning/>lore</Document>',
    'fork.mjs': module,
  });

test('--extensions reaches check, render, export and serve, and nothing is loaded without it', async () => {
  const cwd = project(extensions);
  expect((await runCli(['check'], { cwd })).stdout).not.toContain('fork/no-lore');
  expect(existsSync(join(cwd, 'ran'))).toBe(false);

  const flag = ['--extensions', 'fork.mjs'];
  expect(await spawnCli(['check', ...flag], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('No lore.'),
  });
  expect((await runCli(['render', 'Page', ...flag], { cwd })).stdout).toContain('Careful now.');
  await runCli([...flag, 'export', 'site'], { cwd });
  expect(readFileSync(join(cwd, 'site/Page.html'), 'utf8')).toContain('Careful now.');
  const { url } = await serveCli(flag, { cwd });
  expect(await (await fetch(`${url}/api/v1/guide/search`)).text()).toContain('Careful now.');
});

test.each([
  ['absent.mjs', '', /no such file/],
  ['fork.mjs', 'throw new Error("Not today")', /Not today/],
  ['fork.mjs', 'export const other = 1', /must export \{controls, tags, checks\}/],
  ['fork.mjs', 'export default { controls: { Warning: "text" } }', /controls.Warning: expected a function/],
  ['fork.mjs', 'export default { checks: { lore: {} } }', /needs a prefix/],
])('a module that cannot serve is wrong usage: %s, %s', async (file, module, sentence) => {
  const result = await runCli(['dump', '--extensions', file], { cwd: project(module) });
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(sentence) });
});
