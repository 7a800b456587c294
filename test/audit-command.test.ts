import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from './support/cli.ts';
import { generatorGame, generators, generatorsPath, pagePath } from './support/generator-game.ts';
import { modifiersPath, mothGame } from './support/moth-game.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

const page =
  '<GuideEntityEmbed Entity="Dynamo"/>\r\nIts output is 20 000 W \\- ёж.\r\n\r\nIts efficiency is 17%.\r\n\r\nIt has 7 colours.\r\n';
const tied = page.replace('20 000', '[fact="Dynamo.Generator.Output"]20 000[/fact]');

test('each reporter gives the verdicts and sums them up, and a stale number does not fail the run', async () => {
  const root = tempProject(generatorGame(page));
  const json = await runCli(['audit', '--root', root, '--reporter', 'json']);
  expect(json.code).toBe(0);
  expect(JSON.parse(json.stdout)).toMatchObject({
    numbers: [
      {
        file: pagePath,
        line: 2,
        column: 15,
        text: '20 000',
        verdict: 'agrees',
        expression: 'Dynamo.Generator.Output',
        value: 20000,
      },
      { text: '17', verdict: 'stale', value: expect.closeTo(15) },
      { text: '7', verdict: 'unknown' },
    ],
    total: { tied: 0, agrees: 1, stale: 1, unknown: 1 },
  });
  const { stdout } = await runCli(['audit', 'Power', '--root', root]);
  expect(stdout).toContain('17, should be 15');
  expect(stdout).toContain('3 numbers in 1 page: 1 agrees, 1 stale, 1 unknown.');
  expect((await runCli(['audit', '--root', root, '--reporter', 'markdown'])).stdout).toContain(
    `| \`${pagePath}\` | 0 | 1 | 1 | 1 |`,
  );
  expect(await runCli(['audit', 'Powr', '--root', root])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Power'),
  });
});

test.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-8 with a mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('--write keeps every other byte of %s and what players see, and --fix then mends the page', async (_, encode) => {
  const root = tempProject(generatorGame(encode(page)));
  const run = (...parameters: string[]) => runCli([...parameters, '--root', root]);
  const bytes = () => readFileSync(join(root, pagePath));
  const shown = (await run('render', 'Power')).stdout;
  expect((await run('audit', '--write')).stdout).toContain('1 tied, 1 stale');
  expect((await run('audit', '--write')).stderr).toBe('');
  expect(bytes()).toEqual(encode(tied));
  expect((await run('render', 'Power')).stdout).toBe(shown);

  writeFiles(root, { [generatorsPath]: generators.replace('20000', '35000') });
  await run('check', '--fix');
  expect(bytes()).toEqual(encode(tied.replace('20 000', '35 000')));
});

test('--write leaves a page in a legacy code page as it was, says so, and fails', async () => {
  const legacy = Buffer.from(page.replace('ёж', '\u00e9'), 'latin1');
  const root = tempProject(generatorGame(legacy));
  expect(await runCli(['audit', '--write', '--root', root])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Left ${pagePath} as it was`),
  });
  expect(readFileSync(join(root, pagePath))).toEqual(legacy);
});

test('a number is never tied to another entry than the one that its words name', async () => {
  const modifiers = `- {type: damageModifierSet, id: Moth, coefficients: {Slash: 0.7, Blunt: 0.5}}
${['Slash', 'Blunt', 'Piercing'].map((id) => `- {type: damageType, id: ${id}}`).join('\n')}`;
  const text = 'The moth has coefficients of 0.7 Slash, 0.5 Piercing.';
  const root = tempProject(mothGame(text, { [modifiersPath]: modifiers }));
  const { stdout } = await runCli(['audit', '--candidates', '--reporter', 'json', '--root', root]);
  const [slash, piercing] = JSON.parse(stdout).numbers;
  expect(slash.candidates[0].expression).toBe('damageModifierSet.Moth.Coefficients.Slash');
  expect(piercing.verdict).not.toBe('agrees');
  expect(JSON.stringify(piercing)).not.toContain('Blunt');
});
