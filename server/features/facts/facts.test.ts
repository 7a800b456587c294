import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../../../test/support/cli.ts';
import { generatorGame, generators, generatorsPath, pagePath } from '../../../test/support/generator-game.ts';
import { gitProject } from '../../../test/support/git-project.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import { withFixes } from '../checks/apply-fixes.ts';
import { checkPage } from '../checks/check-page.ts';
import { judgeFacts } from './judge-facts.ts';

const fact = (expression: string, text: string, rest = '') => `[fact="${expression}"${rest}]${text}[/fact]`;
const output = 'Dynamo.Generator.Output';
const warmUp = 'Dynamo.Generator.WarmUpTime';
const portable = 'Dynamo.Generator.Portable';

async function judged(page: string, locale?: string) {
  const snapshot = await loadSnapshot(tempProject(generatorGame('')), { locale });
  const file = SourceFile.fromText(pagePath, page);
  const [found] = judgeFacts(snapshot, file);
  return { ...found!, fixed: found?.fix && withFixes(page, [found.fix]), reported: checkPage(snapshot, file) };
}

test.each([
  [output, '20 000', ''],
  [output, '20,000 W', ''],
  [output, '[bold]20000[/bold]', ''],
  [output, '21000', ' within=5'],
  [`${output} / 1000`, '20', ''],
  ['(1.2f - 1) * 100', '20', ''],
  ['2.46', '2,5', ''],
  ['12.5', '13', ''],
  ['-172', '−172', ''],
  [warmUp, '300', ''],
  [`${warmUp}.TotalMinutes`, '5', ''],
  ["'Hand Dynamo'", 'hand\n  dynamo', ''],
  [portable, 'true', ''],
  [portable, 'Carry 1 or 2 anywhere.', ' is="True"'],
  [`${output} \\< 30000`, 'It is weak.', ' is="True"'],
  ['0.5', 'half', ' is="0.5"'],
])('%s holds for %j%s', async (expression, text, rest) => {
  expect(await judged(fact(expression, text, rest), 'ru-RU')).toMatchObject({ verdict: 'holds', reported: [] });
});

test('a stale fact gives the typed text, the value and the line that sets it', async () => {
  const { reported } = await judged(`It makes ${fact(`${output} / 1000`, '15 kW')}.`);
  expect(reported).toMatchObject([
    {
      code: 'fact-stale',
      severity: 'error',
      column: 49,
      length: 2,
      message: `The page says 15, but ${output} / 1000 is 20, set at ${generatorsPath}:6.`,
      related: [{ file: generatorsPath, line: 6 }],
    },
  ]);
});

describe('the repair', () => {
  test.each([
    [output, '10 000', '20 000'],
    [output, '[bold]1,500[/bold] W', '[bold]20,000[/bold] W'],
    ['5.25', '4,5', '5,25'],
    ['2.5', '2', '2.5'],
    ['0.04', '1', '0.04'],
    ['-180.4', '−172', '−180'],
    ['(1.3f - 1) * 100', '20%', '30%'],
    ["'Big [crank]'", 'dynamo', 'big \\\\[crank]'],
    [portable, 'FALSE', 'TRUE'],
  ])('for %s turns %j into %j, which holds', async (expression, text, wanted) => {
    const { fix, fixed } = await judged(fact(expression, text));
    expect([fix?.safe, fixed]).toEqual([true, fact(expression, wanted)]);
    expect(await judged(fixed!)).toMatchObject({ verdict: 'holds' });
  });

  test.each([
    ['(0.8f - 1) * 100', '30', '', 'crossed zero'],
    ['5', '−5', '', 'crossed zero'],
    ['0', '30', '', 'reached zero'],
    ['(0.1 + 0.2 - 0.3) * 100', '30', '', 'reached zero'],
    ['1.0 / 0', '30', '', 'Reword'],
    [portable, 'Bolted down.', ' is="False"', 'is="True"'],
    [portable, 'Carry it.', '', 'add is="True"'],
    [warmUp, '5', '', '.TotalMinutes'],
  ])('for %s, typed as %j%s, is left to a person', async (expression, text, rest, hint) => {
    const { fix, reported } = await judged(fact(expression, text, rest));
    expect(reported).toMatchObject([{ code: 'fact-stale', hint: expect.stringContaining(hint) }]);
    expect(fix?.safe).toBeFalsy();
  });
});

test('a slip in the YAML is reported, and --fix does not copy it into the page', async () => {
  const page = fact('Dynamo.Generator.Efficiency', '0.2');
  const root = tempProject(
    generatorGame(page, { [generatorsPath]: generators.replace('output: 20000', 'efficiency: 0,2') }),
  );
  const { stdout } = await runCli(['check', '--fix', '--root', root]);
  expect(stdout).toMatch(/error value-decimal-comma/);
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page);
});

test('within is a share of the value', async () => {
  expect(await judged(fact(output, '21001', ' within=5'))).toMatchObject({ verdict: 'stale' });
  expect(await judged(fact(output, '19000', ' within=5'))).toMatchObject({ verdict: 'holds' });
});

test.each([
  [output, '10 to 20', '', 'has 2'],
  [output, '10-20', '', 'has 2'],
  [output, 'plenty', '', 'no digits'],
  ['Dynamo.Generator.Settings', '1', '', 'a number or a text'],
  [portable, 'True', ' within=5', 'within needs a number'],
  [`${output} +`, '1', '', ''],
])('%s, typed as %j%s, is invalid', async (expression, text, rest, message) => {
  expect((await judged(fact(expression, text, rest))).reported).toMatchObject([
    { code: 'fact-invalid', severity: 'error', message: expect.stringContaining(message) },
  ]);
});

test('a wrong name is marked and mended in its place, after an escape too', async () => {
  const page = fact('1 \\< Dynamo.Generator.Ouptut', 'Strong.', ' is="True"');
  const [problem] = (await judged(page)).reported;
  expect(problem).toMatchObject({ code: 'fact-invalid', column: page.indexOf('Ouptut') + 1, length: 6 });
  expect(withFixes(page, [problem!.fixes![0]!])).toBe(page.replace('Ouptut', 'Output'));
});

test('a value that cannot be worked out is a warning, and never holds', async () => {
  expect(await judged(fact('Dynamo.Generator.Luck', '???', ' is="???"'))).toMatchObject({
    verdict: 'unknown',
    reported: [{ code: 'fact-unknown', severity: 'warning' }],
  });
});

test('a fact knows the lines that it reads, through parents and constants', async () => {
  const { origins } = await judged(fact(`${output} / Dynamo.Generator.Voltage`, '87'));
  const lines = origins().map(({ at }) => `${at.file}:${at.line}`);
  expect(lines[0]).toBe(`${generatorsPath}:6`);
  expect(lines).toContain('Content.Shared/Grid.cs:4');
});

test('after a rebalance, diff and check --since list the facts that went stale, and --fix mends them', async () => {
  const page = (watts: string, volts: string) =>
    `\ufeff${fact(output, watts)} W\r\n\r\n${fact('Dynamo.Generator.Voltage', volts)} V, ${fact('1', '2')}\r\n`;
  const root = gitProject(generatorGame(page('20 000', '230')), {
    [generatorsPath]: generators.replace('20000', '32500'),
    'Content.Shared/Grid.cs': 'namespace Content.Shared;\npublic static class Grid { public const int Mains = 120; }',
  });
  const run = (...parameters: string[]) => runCli([...parameters, '--root', root]);
  expect(await run('diff', 'HEAD')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/Facts that went stale\n.*says 20 000.*says 230.*Grid\.cs:2.*2 stale facts\.\n$/s),
  });
  expect((await run('diff', 'HEAD', '--reporter', 'markdown')).stdout).toContain('### Facts that went stale');
  expect((await run('check', '--since', 'HEAD')).stdout).toContain('New since HEAD: 2 errors.');
  expect(await run('check', '--since', 'HEAD', '--fix')).toMatchObject({ code: 0 });
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page('32 500', '240'));
});
