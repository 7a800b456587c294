/** What keeps settled numbers settled: new numbers are asked about, lost facts are noticed, and renamings are followed. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../server/testing/write-files.ts';
import { runCli } from './support/cli.ts';
import {
  componentPath,
  generatorComponent,
  generatorGame,
  generators,
  generatorsPath,
  pagePath,
} from './support/generator-game.ts';
import { commitAll, gitProject } from './support/git-project.ts';
import { type Files, tempProject } from './support/temp-project.ts';

const output = 'Dynamo.Generator.Output';
const fact = (expression: string, text: string | number, rest = '') => `[fact="${expression}"${rest}]${text}[/fact]`;
const makes = (watts: string | number) =>
  `<GuideEntityEmbed Entity="Dynamo"/>\nThe dynamo has an output of ${watts} W.\n`;
const lampPath = 'Resources/Prototypes/lamp.yml';
const lamp = (description: string) => `- type: entity\n  id: Lamp\n  name: lamp\n  description: ${description}\n`;
const factsPath = 'protodata.facts.yml';
const asking = { 'protodata.yml': 'severities:\n  number-unchecked: error\n' };

async function problems(root: string, ...flags: string[]) {
  const { diagnostics } = JSON.parse((await runCli(['check', '--reporter', 'json', '--root', root, ...flags])).stdout);
  return diagnostics.filter(({ severity }) => severity !== 'note');
}
const since = (root: string, ...flags: string[]) => problems(root, '--since', 'HEAD', ...flags);
const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');

/** A commit in which the page's number and a description's are tied beside their texts. */
async function tiedBeside(): Promise<string> {
  const root = gitProject(generatorGame(makes(20000), { [lampPath]: lamp('It needs 20000 W.') }));
  for (const place of [`${pagePath}:2:29`, `${lampPath}:4:25`]) {
    expect(await runCli(['tie', place, output, '--beside', '--root', root])).toMatchObject({ code: 0 });
  }
  commitAll(root);
  return root;
}

describe('number-unchecked', () => {
  const files = generatorGame(`${makes(20000)}\nKeep [nofact]3[/nofact] of the ${fact('2', 2)} kinds.\n`, {
    [lampPath]: lamp('It lasts 40 seconds.'),
  });

  test('is off by default, and when on covers pages and descriptions', async () => {
    expect(await problems(tempProject(files))).toEqual([]);
    expect(await problems(tempProject({ ...files, ...asking }))).toMatchObject([
      { code: 'number-unchecked', severity: 'error', file: lampPath, line: 4 },
      { code: 'number-unchecked', file: pagePath, line: 2, length: 5 },
    ]);
  });

  test('passes a number that is tied beside its text', async () => {
    const root = await tiedBeside();
    writeFiles(root, asking);
    expect(await problems(root)).toEqual([]);
  });

  test.each<[string, Files, string[]]>([
    ['it is only turned on', {}, []],
    [
      'a sentence is reworded and moved',
      { [pagePath]: `# Power\n\n${makes(20000).replace('has an', 'gives an')}` },
      [],
    ],
    ['a number changes', { [pagePath]: makes(25000) }, [`${pagePath}:2`]],
    ['an equal number is added', { [pagePath]: `Spares cost 20000 each.\n\n${makes(20000)}` }, [`${pagePath}:1`]],
    ['a description gains one', { [lampPath]: lamp('It lasts 40 seconds, and lights 7 tiles.') }, [`${lampPath}:4`]],
  ])('with --since, asks only about new numbers when %s', async (_, edits, places) => {
    const found = await since(gitProject(files, { ...asking, ...edits }));
    expect(found.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual(
      places.map((at) => `number-unchecked ${at}`),
    );
  });

  test('names the source that a number has lost', async () => {
    const root = gitProject(generatorGame(makes(fact('20000', 20000)), asking), { [pagePath]: makes(20000) });
    expect(await since(root)).toContainEqual(
      expect.objectContaining({ code: 'number-unchecked', hint: expect.stringContaining('was tied to 20000') }),
    );
  });

  test('offers the likeliest source, in a command that settles the number', async () => {
    const root = gitProject(generatorGame('Soon.', asking), { [pagePath]: makes(20000) });
    const [{ hint }] = await since(root);
    expect(hint).toContain(`The likeliest source is ${output}`);
    await runCli([...hint.split(': protodata ')[1].split(' '), '--root', root]);
    expect(await since(root)).toEqual([]);
  });
});

describe('fact-removed', () => {
  const tied = `${makes(fact(output, 20000))}\nThe ${fact("'crank'", 'crank')} turns. ${fact('1', 'It is light.', ' is="1"')}\n`;
  const rest = tied.slice(tied.indexOf('\nThe [fact="\''));

  test.each<[string, string, number[]]>([
    ['a merge drops every tag', tied.replace(/\[\/?fact[^\]]*\]/g, ''), [2, 4, 4]],
    ['it also rewords the sentence', makes(20000).replace('has an', 'gives an') + rest, [2]],
    ['it also changes the number', makes(25000) + rest, [2]],
    ['the sentence goes with its fact', `Soon.\n${rest}`, []],
    ['the number is ruled out', makes('[nofact]20000[/nofact]') + rest, []],
    ['the fact gets another expression', makes(fact('20000', 20000)) + rest, []],
  ])('when %s', async (_, page, lines) => {
    const found = await since(gitProject(generatorGame(tied), { [pagePath]: page }));
    expect(found).toMatchObject(lines.map((line) => ({ code: 'fact-removed', severity: 'warning', line })));
  });

  test('is not raised for a fact that moves beside its text', async () => {
    const root = gitProject(generatorGame(makes(fact(output, 20000))), { [pagePath]: makes(20000) });
    expect(await since(root)).toMatchObject([{ hint: expect.stringContaining(`tie ${pagePath}:2:29 ${output}`) }]);
    await runCli(['tie', `${pagePath}:2:29`, output, '--beside', '--root', root]);
    expect(await since(root)).toEqual([]);
  });

  test('covers the facts file, unless that is only broken', async () => {
    const root = await tiedBeside();
    writeFiles(root, { [factsPath]: `${read(root, factsPath)}\n[` });
    expect((await since(root)).map(({ file }) => file)).toEqual([factsPath]);
    writeFiles(root, { [factsPath]: null });
    expect(await since(root)).toMatchObject([
      { code: 'fact-removed', file: lampPath, hint: expect.stringContaining('--beside') },
      { code: 'fact-removed', file: pagePath },
    ]);
  });
});

describe('a fact that steps into a list', () => {
  const expression = 'Crate.Fill.Contents[1].Amount';
  const crate = (...amounts: number[]) =>
    `- {type: entity, id: Crate, components: [{type: Fill, contents: [${amounts.map((each) => `{amount: ${each}}`)}]}]}`;
  const [page, yaml] = ['guidebook/crate.xml', 'prototypes/crate.yml'];

  test.each([
    ['is corrected when its item changes', [2, 6, 3], 6, undefined],
    ['is left to a person when an item is put in front', [9, 2, 4, 3], 4, 'Crate.Fill.Contents[2].Amount'],
    [
      'is left to a person when its item is split in two',
      [2, 3, 1, 3],
      4,
      `${expression} + Crate.Fill.Contents[2].Amount`,
    ],
    ['is left to a person when an earlier item is removed', [4, 3], 4, 'Crate.Fill.Contents[0].Amount'],
  ])('%s', async (_, amounts, number, offered) => {
    for (const flags of [[], ['--beside']]) {
      const root = tempProject({ [page]: 'It holds 4 pizzas.', [yaml]: crate(2, 4, 3) });
      await runCli(['tie', `${page}:1:10`, expression, ...flags, '--root', root]);
      writeFiles(root, { [yaml]: crate(...amounts) });
      const { stdout } = await runCli(['check', '--fix', '--reporter', 'json', '--root', root]);
      const stale = JSON.parse(stdout).diagnostics.filter(({ code }) => code === 'fact-stale');
      expect(stale).toMatchObject(offered ? [{ hint: expect.stringContaining(offered) }] : []);
      expect(readFileSync(join(root, page), 'utf8').replace(/\[fact=".*"\]|\[\/fact\]/g, '')).toBe(
        `It holds ${number} pizzas.`,
      );
    }
  });

  test('can be tied to the item that a person names, whatever the others hold', async () => {
    const root = tempProject({ [page]: 'It holds 2 pizzas.', [yaml]: crate(2, 4) });
    await runCli(['tie', `${page}:1:10`, expression, '--beside', '--correct', '--root', root]);
    expect(readFileSync(join(root, page), 'utf8')).toBe('It holds 4 pizzas.');
  });
});

describe('a renamed source', () => {
  const renamed = (text: string) => text.replace('id: Dynamo', 'id: HandCrank');
  const named = generators.replace(/(id: Dynamo\n.*?name: ).*?\n/s, '$1hand generator\n');
  const thorns = (type: string) => ({
    'prototypes/mobs.yml': `- type: damageType\n  id: Blunt\n- type: entity\n  id: Crab\n  components:\n  - type: Melee\n    damage:\n      ${type}: 5\n`,
  });

  test.each<[string, Files, Files, string]>([
    ['a prototype with the same fields', {}, { [generatorsPath]: renamed(generators) }, 'HandCrank.Generator.Output'],
    [
      'a prototype with the same name',
      { [generatorsPath]: named },
      { [generatorsPath]: named.replace('id: Dynamo', 'id: HandCrank\n  suffix: New') },
      'HandCrank.Generator.Output',
    ],
    [
      'a member',
      {},
      {
        [componentPath]: generatorComponent.replaceAll('Output', 'Wattage'),
        [generatorsPath]: generators.replace('output:', 'wattage:'),
      },
      'Dynamo.Generator.Wattage',
    ],
  ])('%s is followed by --since --fix, and not by --fix alone', async (_, files, edits, successor) => {
    const page = (source: string) => fact(`${source} + ${source}`, 40000);
    const root = gitProject(generatorGame(page(output), files), edits);
    expect(await problems(root, '--fix')).toMatchObject([{ code: 'fact-invalid' }]);
    expect(await since(root)).toMatchObject([{ hint: expect.stringMatching(/^\w+ is now (HandCrank|Wattage), /) }]);
    expect(await since(root, '--fix')).toEqual([]);
    expect(read(root, pagePath)).toBe(page(successor));
  });

  test('is followed in the facts file', async () => {
    const root = await tiedBeside();
    const before = read(root, factsPath);
    writeFiles(root, {
      [generatorsPath]: renamed(generators),
      [pagePath]: makes(20000).replace('"Dynamo"', '"HandCrank"'),
    });
    expect(await since(root, '--fix')).toEqual([]);
    expect(read(root, factsPath).match(/fact: .*/g)).toEqual(
      before.match(/fact: .*/g)!.map((line) => line.replace('Dynamo', 'HandCrank')),
    );
  });

  test.each([
    ['stays', lampPath],
    ['is renamed too', lampPath.replace('lamp', 'torch')],
  ])('takes the facts of its own description along, when its file %s', async (_, path) => {
    const own = `${lamp('It needs 7 W.')}  components:\n  - type: Generator\n    output: 7\n`;
    const root = gitProject(generatorGame('', { [lampPath]: own }));
    const source = "'a'.Length == 1 ? Lamp.Generator.Output : Lamp.Generator.Voltage";
    expect(await runCli(['tie', `${lampPath}:4:25`, `(${source})`, '--root', root])).toMatchObject({ code: 0 });
    commitAll(root);
    writeFiles(root, { [lampPath]: null, [path]: own.replace('Lamp', 'Torch') });
    expect(await since(root)).toMatchObject([
      { code: 'fact-detached', hint: expect.stringContaining('is now entity.Torch.description') },
    ]);
    expect(await since(root, '--fix')).toEqual([]);
    writeFiles(root, { [path]: own.replace('Lamp', 'Torch').replace('output: 7', 'output: 8') });
    expect(await problems(root)).toMatchObject([{ code: 'fact-stale', file: path }]);
  });

  test('is not guessed at when two new prototypes are alike', async () => {
    const [, own] = generators.split(/(?=- type: entity\n {2}id: Dynamo)/);
    const twins = renamed(generators) + (own ?? generators).replace('id: Dynamo', 'id: FootCrank');
    const root = gitProject(generatorGame(fact(output, 20000)), { [generatorsPath]: twins });
    await since(root, '--fix');
    expect(read(root, pagePath)).toBe(fact(output, 20000));
  });

  test.each<[string, Files, Files]>([
    [
      'its name is a common one',
      { [generatorsPath]: generators.replace('solar panel', 'hand dynamo') },
      {
        [generatorsPath]: generators
          .replace('solar panel', 'hand dynamo')
          .replace('id: Dynamo', 'id: Crank\n  suffix: New'),
      },
    ],
    [
      'an unrelated new member has its value',
      {},
      {
        [componentPath]: generatorComponent
          .replace(/\[DataField, GuidebookData\]\s+public float Output;/, '')
          .replace('public int Voltage', 'public float Price = 20000;\n[DataField] public int Voltage'),
        [generatorsPath]: generators.replace(/ +output: \d+\n/g, ''),
      },
    ],
  ])('is only suggested when %s', async (_, files, edits) => {
    const root = gitProject(generatorGame(fact(output, 20000), files), edits);
    expect(await since(root, '--fix')).toMatchObject([{ hint: expect.stringMatching(/may now be (Crank|Price)/) }]);
  });

  test('another kind of damage is named, but is no renaming', async () => {
    const page = `It hits for ${fact('Crab.Melee.Damage.Blunt', 5)}.`;
    const root = gitProject({ ...thorns('Blunt'), 'guidebook/crab.xml': page }, thorns('Slash'));
    const invalid = { code: 'fact-invalid', hint: expect.stringContaining('Blunt may now be Slash') };
    expect(await since(root, '--fix')).toMatchObject([invalid]);
    expect(await problems(root, '--fix')).toContainEqual(expect.objectContaining(invalid));
  });

  test.each<[string, string, Files]>([
    ['a migration', 'It makes', { 'Resources/migration.yml': 'Dynamo: HandCrank\n' }],
    ['a leftover message', 'It makes', { 'Resources/Locale/en-US/old.ftl': 'ent-Dynamo = Hand Generator\n' }],
    ['the name in the text', 'The hand generator makes', {}],
  ])('with no revision, %s points to it', async (_, words, files) => {
    const root = tempProject(
      generatorGame(`${words} ${fact(output, 20000)} W.`, { [generatorsPath]: renamed(named), ...files }),
    );
    expect(await problems(root, '--fix')).toMatchObject([
      { hint: expect.stringContaining('Dynamo may now be HandCrank') },
    ]);
  });

  test('a change of letter case is certain by itself', async () => {
    const root = tempProject(generatorGame(fact('DYNAMO.Generator.Output', 20000)));
    expect(await problems(root, '--fix')).toEqual([]);
  });
});
