/** The facts file from end to end: `tie` and `audit` write it, and `check` judges and repairs by it. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { packageFile } from '../server/base/package-file.ts';
import { factsSchema } from '../server/features/audit/beside/facts-schema.ts';
import { applyDecisions, undoChanges } from '../server/features/settle/apply.ts';
import { checkProject, loadSnapshot } from '../server/index.ts';
import { runCli } from './support/cli.ts';
import {
  generatorGame,
  generators,
  generatorsPath,
  guideEntry,
  guidePath,
  pagePath,
} from './support/generator-game.ts';
import { type Files, tempProject, writeFiles } from './support/temp-project.ts';

const factsPath = 'protodata.facts.yml';
const boxPath = 'Resources/Prototypes/box.yml';
const messagesPath = 'Resources/Locale/en-US/box.ftl';
const output = 'NFSolarPanel.Generator.Output';

function project(page: string | Buffer, more: Files = {}) {
  const root = tempProject(generatorGame(page, more));
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  const run = (parameters: string[], input?: string) => runCli([...parameters, '--root', root], { input });
  /** The place of the first `text` in a file, plus an offset into it. */
  const at = (text: string, file = pagePath, offset = 0) => {
    const whole = read(file).replace(/^\ufeff/, '');
    const lines = whole.slice(0, whole.indexOf(text) + offset).split('\n');
    return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  };
  return {
    root,
    read,
    run,
    at,
    tie: (decisions: object[], ...flags: string[]) =>
      run(['tie', ...flags], decisions.map((each) => JSON.stringify(each)).join('\n')),
    setOutput: (value: number) => writeFiles(root, { [generatorsPath]: generators.replace('750', String(value)) }),
    async problems() {
      const found = await checkProject(await loadSnapshot(root));
      return found
        .filter(({ code, file }) => code.startsWith('fact') || file === factsPath)
        .map(({ code, file, line }) => `${code} ${file}:${line}`);
    },
  };
}

describe('tie', () => {
  const page = '# The 750 W panel\nA panel gives 750 W in sunlight. Try 3 of them.\n';

  test('--beside leaves the page alone, and writes a sorted file that its JSON Schema accepts', async () => {
    const { tie, at, read, problems } = project(page);
    const decisions = [
      { ...at('3 of'), expression: null },
      { ...at('750 W in'), expression: output, within: 5 },
      { ...at('750'), expression: output },
    ];
    expect(await tie(decisions, '--beside')).toMatchObject({ code: 0 });
    expect(read(pagePath)).toBe(page);
    expect(read(factsPath).replace(/^#.*\n/gm, '')).toBe(`version: 1
files:
- file: ${pagePath}
  page: Power
  numbers:
  - text: The <750> W panel
    fact: ${output}
  - text: A panel gives <750> W in sunlight.
    under: The 750 W panel
    fact: ${output}
    within: 5
  - text: Try <3> of them.
    under: The 750 W panel
    nofact: true
`);
    expect(await problems()).toEqual([]);
    const schema = { title: factsPath, ...z.toJSONSchema(factsSchema, { io: 'input' }) };
    await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(
      packageFile('protodata.facts.schema.json'),
    );
    const validate = new Ajv2020({ strict: false }).compile(schema);
    expect(validate(parse(read(factsPath)))).toBe(true);
    expect(validate(parse(read(factsPath).replace('    nofact: true\n', '')))).toBe(false);
  });

  test('writes tags by default, and the facts file where no tag can stand or protodata.yml says so', async () => {
    const { run, read, root } = project(page);
    await run(['tie', `${pagePath}:2:15`, output]);
    await run(['tie', `${pagePath}:1:7`, output]);
    const tagged = page.replace('750 W in', `[fact="${output}"]750[/fact] W in`);
    expect(read(pagePath)).toBe(tagged);
    writeFiles(root, { 'protodata.yml': 'beside: [Resources/ServerInfo/]' });
    expect(await run(['tie', `${pagePath}:2:${tagged.split('\n')[1]!.indexOf('3 of') + 1}`, 'null'])).toMatchObject({
      code: 0,
    });
    expect(read(pagePath)).toBe(tagged);
    expect(read(factsPath).match(/text: .*/g)).toEqual(['text: The <750> W panel', 'text: Try <3> of them.']);
  });

  test('reports each refusal, and applies the rest', async () => {
    const { run, at, read } = project(page);
    const lines = [
      { ...at('750 W in'), expression: 'Dynamo.Generator.Output' },
      { ...at('750 W in'), expression: 'Dynamo.Generator.Outpt' },
      { ...at('750 W in'), expression: 'Dynamo.Generator.Luck' },
      { ...at('750 W in'), expression: output, text: '700' },
      { ...at('panel gives'), expression: output },
      { ...at('750'), file: '../outside.xml', expression: output },
      at('750'),
      { ...at('3 of'), expression: null },
      { ...at('3 of'), expression: '3' },
    ].map((each) => JSON.stringify(each));
    const { code, stderr } = await run(['tie', '--beside'], [...lines, '{"file":'].join('\n'));
    expect(code).toBe(1);
    for (const reason of [
      '--correct',
      'Output',
      'cannot be checked',
      'not 700',
      '750 at column 15',
      'not a page',
      'Line 7',
      'same number',
      'not JSON',
      'Refused 9 of 10',
    ])
      expect(stderr).toContain(reason);
    expect(read(factsPath).match(/text: .*/g)).toEqual(['text: Try <3> of them.']);
  });

  test('--correct corrects a number, in a page or beside it, unless the sentence would need other words', async () => {
    const { tie, at, read, problems } = project(
      'It gives 700 W at noon.\n\nIt stores 600 J.\n\nIt takes 20% more damage.',
    );
    await tie([{ ...at('700'), expression: output }], '--correct', '--beside');
    const { code } = await tie(
      [
        { ...at('600'), expression: output },
        { ...at('20%'), expression: '0' },
      ],
      '--correct',
    );
    expect(code).toBe(1);
    expect(read(pagePath)).toBe(
      `It gives 750 W at noon.\n\nIt stores [fact="${output}"]750[/fact] J.\n\nIt takes 20% more damage.`,
    );
    expect(read(factsPath)).toContain('It gives <750> W');
    expect(await problems()).toEqual([]);
  });

  test('keeps comments and line ends, and gives the same file in whatever order it is written', async () => {
    const { tie, at, read, root } = project('Zinc gives 750 W.\n\nAsh burns for 4 s.\n\nMoss grows 9 cm.');
    await tie([{ ...at('750'), expression: output }], '--beside');
    const commented = read(factsPath)
      .replace('- file', '# About power.\n- file')
      .replace('  - text', '  # Checked in game.\n  - text')
      .replace(output, `${output} # The big one.`);
    writeFiles(root, { [factsPath]: `\ufeff${commented}# The end.\n`.replaceAll('\n', '\r\n') });
    await tie(
      [
        { ...at('9'), expression: null },
        { ...at('750'), expression: '750' },
      ],
      '--beside',
    );
    await tie([{ ...at('4'), expression: null }], '--beside');
    expect(read(factsPath)).toMatch(/^\ufeff# Ties(?:.*\r\n)+$/);
    expect(read(factsPath).replaceAll('\r', '').split('files:\n')[1]).toBe(`# About power.
- file: ${pagePath}
  page: Power
  numbers:
  - text: Ash burns for <4> s.
    nofact: true
  - text: Moss grows <9> cm.
    nofact: true
  # Checked in game.
  - text: Zinc gives <750> W.
    fact: "750" # The big one.

# The end.
`);
  });

  test.each([
    ['a merge conflict', (text: string) => text.replace('  - text', '<<<<<<< HEAD\n  - text'), 'yaml-syntax', 8],
    [
      'an unknown key',
      (text: string) => text.replace('fact:', 'within: 1\n    fact: 1\n    fcat:'),
      'fact-invalid',
      11,
    ],
    ['no marked number', (text: string) => text.replace('<750>', '750'), 'fact-invalid', 8],
    ['a later version', (text: string) => text.replace('version: 1', 'version: 2'), 'fact-invalid', 3],
  ])('never writes over a file with %s, which is an error at its line', async (_, spoil, code, line) => {
    const { tie, at, read, root, run, problems } = project(page);
    await tie([{ ...at('750'), expression: output }], '--beside');
    const broken = spoil(read(factsPath));
    writeFiles(root, { [factsPath]: broken });
    expect(await problems()).toEqual([`${code} ${factsPath}:${line}`]);
    expect(await tie([{ ...at('3 of'), expression: null }], '--beside')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${factsPath}:${line}`),
    });
    expect((await run(['audit', '--fix', '--beside'])).code).toBe(1);
    expect((await run(['check', '--fix'])).code).toBe(1);
    expect(read(factsPath)).toBe(broken);
  });

  test('a batch can be taken back, unless one of its files has changed since', async () => {
    const { root, at, read } = project('It gives 700 W.');
    const decision = { ...at('700'), expression: output, correct: true, beside: true };
    const { changes, outcomes } = await applyDecisions(await loadSnapshot(root), [decision]);
    expect(outcomes).toMatchObject([
      { result: 'corrected', sentence: { before: 'It gives 700 W.', after: 'It gives 750 W.' } },
    ]);
    writeFiles(root, { [pagePath]: 'It gives 750 W!' });
    expect(await undoChanges((await loadSnapshot(root)).files, changes)).toContain('has changed');
    writeFiles(root, { [pagePath]: 'It gives 750 W.' });
    expect(await undoChanges((await loadSnapshot(root)).files, changes)).toBeUndefined();
    expect([read(pagePath), existsSync(join(root, factsPath))]).toEqual(['It gives 700 W.', false]);
  });
});

describe('check', () => {
  test('--fix changes the bytes of a number in a page, in YAML and in Fluent, and no others', async () => {
    const texts = {
      [pagePath]: '# A 750 W panel\r\n<GuideEntityEmbed Entity="Dynamo" Caption="Gives 750 W"/>',
      [boxPath]:
        '\ufeff- type: entity # 750\r\n  id: Box\r\n  description: "It\\u2019s a \\"750\r\n    W\\" box."  \r\n',
      [messagesPath]: '\ufeff# 750\nhint =\n    Plug in { $what },\n      for [bold]750[/bold] W.\n',
    };
    const { tie, at, read, run, setOutput, problems } = project('', texts);
    const places = [at('750'), at('750 W"'), at('"750', boxPath, 1), at(']750', messagesPath, 1)];
    expect(await tie(places.map((place) => ({ ...place, expression: output })))).toMatchObject({ code: 0 });
    setOutput(1250);
    expect((await problems()).sort()).toEqual(places.map(({ file, line }) => `fact-stale ${file}:${line}`).sort());
    expect((await run(['check', '--fix'])).code).toBe(0);
    for (const [path, text] of Object.entries(texts)) expect(read(path)).toBe(text.replace(/(?<!# )750/g, '1250'));
    expect(read(factsPath)).not.toContain('750');
  });

  test('an expression that names nothing is reported in the facts file', async () => {
    const { tie, at, root, problems } = project('It gives 750 W.');
    await tie([{ ...at('750'), expression: output }], '--beside');
    writeFiles(root, { [generatorsPath]: generators.replace('NFSolarPanel', 'Unrelated') });
    expect(await problems()).toEqual([`fact-invalid ${factsPath}:9`]);
  });

  test('an entry follows a renamed page and a moved description, but not a look-alike of a deleted page', async () => {
    const text = 'A panel gives 750 W in sunlight.';
    const [renamed, copy, moved] = [
      'Resources/ServerInfo/New.xml',
      'Resources/ServerInfo/Copy.xml',
      'Resources/Prototypes/moved.yml',
    ];
    const box = `- type: entity\n  id: Box\n  description: ${text}\n`;
    const { tie, at, root, read, run, setOutput, problems } = project(text, { [boxPath]: box, [copy]: text });
    await tie(
      [at('750'), at('750', boxPath)].map((place) => ({ ...place, expression: output })),
      '--beside',
    );
    setOutput(800);
    writeFiles(root, { [pagePath]: null, [boxPath]: box.replace('Box', 'Other') });
    expect(await problems()).toEqual([
      expect.stringContaining('fact-detached'),
      expect.stringContaining('fact-detached'),
    ]);
    writeFiles(root, {
      [renamed]: `Read on.\n\n${text}`,
      [moved]: box,
      [guidePath]: guideEntry('Power', 'priority: 0', '/ServerInfo/New.xml'),
    });
    expect(await problems()).toEqual([`fact-stale ${moved}:3`, `fact-stale ${renamed}:3`]);
    await run(['check', '--fix']);
    expect(read(factsPath).match(/file: .*/g)).toEqual([`file: ${moved}`, `file: ${renamed}`]);
    expect([read(copy), await problems()]).toEqual([text, []]);
  });

  test('a renamed page that no guide entry leads to is known by its text', async () => {
    const { tie, at, root, setOutput, problems } = project('It gives 750 W.');
    await tie([{ ...at('750'), expression: output }], '--beside');
    setOutput(800);
    writeFiles(root, { [pagePath]: null, 'Resources/ServerInfo/New.xml': 'It gives 750 W.' });
    expect(await problems()).toEqual(['fact-stale Resources/ServerInfo/New.xml:1']);
  });

  test('tying a number again mends its detached entry', async () => {
    const { tie, at, root, problems } = project('A panel gives 750 W.');
    await tie([{ ...at('750'), expression: output }], '--beside');
    writeFiles(root, { [pagePath]: 'Expect 750 watts of it.' });
    expect(await problems()).toEqual([`fact-detached ${factsPath}:8`]);
    await tie([{ ...at('750'), expression: output }], '--beside');
    expect(await problems()).toEqual([]);
  });
});

describe('audit', () => {
  const page = '<GuideEntityEmbed Entity="Dynamo"/>\nIts output is 20 000 W.\n\nIt comes in 7 colours.\n';
  const box = '- type: entity\n  id: Box\n  description: Dries 12 socks.\n';

  test('covers descriptions, --only narrows it, and the report ends with the share that is settled', async () => {
    const { run, tie, at } = project(page, { [boxPath]: box });
    const listed = async (...flags: string[]) =>
      JSON.parse((await run(['audit', '--reporter', 'json', ...flags])).stdout).numbers.map(({ text }) => text);
    expect(await listed()).toEqual(['20 000', '7', '12']);
    expect(await listed('--only', 'pages')).toEqual(['20 000', '7']);
    for (const flags of [['--only', 'descriptions'], [boxPath], ['Resources/Prototypes']])
      expect(await listed(...flags)).toEqual(['12']);
    await tie([{ ...at('12', boxPath), expression: null }]);
    expect((await run(['audit'])).stdout).toMatch(/1 of 3 are tied or ruled out: 33% settled\.\n$/);
  });

  test('--write --beside ties without touching the page', async () => {
    const { run, read } = project(page);
    expect((await run(['audit', '--write', '--beside'])).stdout).toContain('1 tied');
    expect(read(pagePath)).toBe(page);
    expect(read(factsPath)).toContain('Its output is <20 000> W.');
    expect(await run(['audit', '--write'])).toMatchObject({ stderr: '', stdout: expect.stringContaining('1 tied') });
  });

  test('says why it finds no pages', async () => {
    const { run, root } = project('');
    writeFiles(root, {
      'Resources/ServerInfo': null,
      [guidePath]: null,
      'Resources/Server Info/Power.xml': '<Document>5 W</Document>',
    });
    expect((await run(['audit'])).stderr).toMatch(
      /there is no folder Resources\/ServerInfo\/.*Resources\/Server Info\/ seems to hold pages/,
    );
  });
});
