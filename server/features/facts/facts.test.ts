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

const inSentence = (sentence: string, expression: string) =>
  sentence.replace(/\*\*(.+?)\*\*/, (_, text) => fact(expression, text));

describe('in a sentence, --fix', () => {
  test.each([
    ['It holds **5,000** units.', '2', 'It holds **2** units.'],
    ['It holds **5,000** units.', '5', 'It holds **5** units.'],
    ['Он весит **1,250** кг.', '1250', 'Он весит **1250** кг.'],
    ['Он весит **1.250** кг.', '1.5', 'Он весит **1.500** кг.'],
    ['It runs at **x.5** speed.', '0.75', 'It runs at **x.75** speed.'],
    ['It runs at x**.5** speed.', '0.75', 'It runs at x**.75** speed.'],
    ['Its factor is low **(.5)**.', '0.25', 'Its factor is low **(.25)**.'],
    ['It takes **37** seconds.', '0.5', 'It takes **0.5** seconds.'],
    ['It takes **4** seconds.', '3.5', 'It takes **3.5** seconds.'],
    ['Нужно **3** секунды.', '3.5', 'Нужно **3,5** секунды.'],
    ['Нужно до **5** секунд.', '3', 'Нужно до **3** секунд.'],
    ['Наносит **2** урона.', '5', 'Наносит **5** урона.'],
    ['It deals **5** Blunt.', '1', 'It deals **1** Blunt.'],
    ['It draws **1** kW.', '2', 'It draws **2** kW.'],
    ['It goes from **20** to 30.', '25', 'It goes from **25** to 30.'],
    ['From **30** seconds to 2 minutes.', '1', undefined],
    ['From **3** s to 2 minutes.', '1', 'From **1** s to 2 minutes.'],
    ['It is the **4th**.', '5', 'It is the **5th**.'],
    ['A **30**% chance.', '45', 'A **45**% chance.'],
    ['It takes **5** minutes.', '600 / 10 / 60.0 * 30', 'It takes **30** minutes.'],
    ['It goes from **20** to 30.', '40', undefined],
    ['It goes 20–**30** tiles.', '15', undefined],
    ['Between 20 kPa and **30** kPa.', '20', undefined],
    ['От **20** до 30.', '40', undefined],
    ['It hits **1.5** times more.', '0.8', undefined],
    ['Бьёт в **1,5** раза сильнее.', '0.8', undefined],
    ['It takes **120** seconds (2 minutes).', '180', undefined],
    ['You have two (**2**) lives.', '3', undefined],
    ['You have **2** (two) lives.', '3', undefined],
    ['It takes **7**½ seconds.', '9', undefined],
    ['It runs at x.**5** speed.', '0.75', undefined],
    ['There are **2** left.', '1', undefined],
    ['Из **2**-х частей.', '5', undefined],
    ['It gives **30**% resistance.', '-25 * 100 / 100', undefined],
    ['Take **water bottles**.', "'water'", undefined],
    ['Налейте **воды**.', "'вода'", undefined],
    ['Налейте **воды**.', "'кровь'", undefined],
    ['Take a **wrench**.', "'axe'", undefined],
  ])('turns %j, for %s, into %j', async (sentence, expression, wanted) => {
    const { verdict, fix, fixed } = await judged(inSentence(sentence, expression), 'ru-RU');
    expect([verdict, fix?.safe ? fixed : undefined]).toEqual(['stale', wanted && inSentence(wanted, expression)]);
  });

  test.each([
    ['A **50%** chance.', '0.5', 'A **50%** chance.', '(0.5) * 100'],
    ['A **50**% chance.', '0.4', 'A **40**% chance.', '(0.4) * 100'],
    ['It is **30**% slower.', '0.7', 'It is **30**% slower.', '(1 - (0.7)) * 100'],
    ['It makes **20** thousand.', output, 'It makes **20** thousand.', `${output} / 1000.0`],
    ['Даёт **30 тыс.** ватт.', output, 'Даёт **20 тыс.** ватт.', `${output} / 1000.0`],
    ['It gives **15** kV.', output, 'It gives **20** kV.', `${output} / 1000.0`],
    ['It takes **10 minutes**.', warmUp, 'It takes **5 minutes**.', `${warmUp}.TotalMinutes`],
    ['It takes **10** minutes.', `${warmUp}.TotalSeconds`, 'It takes **5** minutes.', `${warmUp}.TotalMinutes`],
    ['It melts at **20** °C.', '303.15', 'It melts at **30** °C.', '(303.15) - 273.15'],
    ['Takes **30**% less Cold.', '(1 - Math.PI) * 100', 'Takes **214**% more Cold.', '(Math.PI - 1) * 100'],
    ['На **30**% больше урона.', '100 - 125', 'На **25**% меньше урона.', '-(100 - 125)'],
    ['After an **8**-second wait.', '5', 'After a **5**-second wait.', '5'],
    ['A **5** second wait.', '11', 'An **11** second wait.', '11'],
    ['It has **2** stages.', '1', 'It has **1** stage.', '1'],
    ['It takes **1** minute.', '0.5', 'It takes **0.5** minutes.', '0.5'],
    ['It is the **1st**.', '2', 'It is the **2nd**.', '2'],
    ['Нужно **2** секунды.', '5', 'Нужно **5** секунд.', '5'],
  ])('leaves %j, for %s, to a person, and offers %j', async (sentence, expression, wanted, newExpression) => {
    const { fix, fixed, finding } = await judged(inSentence(sentence, expression));
    expect([fix?.safe, fixed]).toEqual([false, inSentence(wanted, newExpression)]);
    expect(finding?.doubt?.reason).toMatch(/\.$/);
    expect(await judged(fixed!)).toMatchObject({ verdict: 'holds' });
  });

  test('offers no way to write a negative resistance', async () => {
    expect((await judged(inSentence('It gives **30**% resistance.', '(1 - 1.25) * 100'))).fix).toBeUndefined();
  });

  test('repairs a number that is restated, if the other has a fact too', async () => {
    const { fix } = await judged(`It takes ${fact('180', '120')} seconds (${fact('3', '2')} minutes).`);
    expect(fix?.safe).toBe(true);
  });

  test('offers within for a number that was rounded freely', async () => {
    const page = fact('3.5', '4');
    const kept = withFixes(page, [(await judged(page)).reported[0]!.fixes![1]!]);
    expect([kept, (await judged(kept)).verdict]).toEqual([fact('3.5', '4', ' within=15'), 'holds']);
  });
});

test('in a Russian project, each paragraph is read in its own language', async () => {
  const page = `Насос держит ${fact('1.25', '1,250')} кПа, а бак ${fact('4.5', '4.5')} (${fact('0.5', '.5')}).\n\nThe pump holds ${fact('1250', '1,250')} kPa at the most.`;
  const snapshot = await loadSnapshot(tempProject(generatorGame(page, { 'protodata.yml': 'locale: ru-RU' })));
  const verdicts = judgeFacts(snapshot, snapshot.files.get(pagePath)!).map(({ verdict }) => verdict);
  expect(verdicts).toEqual(['holds', 'holds', 'holds', 'holds']);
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
