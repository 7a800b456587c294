/** Cases in which a value can be worked out, and taking it at its word would put a wrong number in a page. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from './support/cli.ts';
import { generatorGame, generators, generatorsPath, pagePath } from './support/generator-game.ts';
import { gitProject } from './support/git-project.ts';
import { staleIn } from './support/page-changes.ts';
import { type Files, tempProject } from './support/temp-project.ts';

const fact = (expression: string, text: string) => `[fact="${expression}"]${text}[/fact]`;

async function fixed(page: string, files: Files, ...flags: string[]) {
  const root = tempProject(generatorGame(page, files));
  const { stdout } = await runCli(['check', '--fix', '--reporter', 'json', '--root', root, ...flags]);
  const facts = JSON.parse(stdout).diagnostics.filter(({ code }) => code.startsWith('fact-'));
  return { page: readFileSync(join(root, pagePath), 'utf8'), facts };
}

const jobs = {
  'Content.Shared/Job.cs': `[Prototype] public sealed partial class JobPrototype : IPrototype {
    [IdDataField] public string ID { get; } = default!;
    [DataField] public string Name = "";
    public string LocalizedName => Loc.GetString(Name);
  }`,
  'Resources/Prototypes/jobs.yml': '- {type: job, id: Chief, name: job-chief}',
};
const chief = fact('job.Chief.LocalizedName', 'lab chief');

describe('check --fix leaves the page alone', () => {
  test('while a file that may hold more of a kind does not load', async () => {
    const page = `${fact('job.Count()', '2')} ${fact('Dynamo.Generator.Output', '5')}`;
    expect(await fixed(page, { ...jobs, 'Resources/Prototypes/more.yml': '- type: job\n\tid: Cook' })).toMatchObject({
      page,
      facts: [{ code: 'fact-unknown' }, { code: 'fact-stale', hint: expect.stringContaining('yaml-tab') }],
    });
  });

  test('where a name has become its raw message id', async () => {
    expect(await fixed(chief, jobs)).toMatchObject({
      page: chief,
      facts: [{ code: 'fact-stale', hint: expect.stringContaining('job-chief, which is missing') }],
    });
  });

  test('when it is only viewed in another language', async () => {
    const names = {
      'Resources/Locale/en-US/jobs.ftl': 'job-chief = lab chief',
      'Resources/Locale/ru-RU/jobs.ftl': 'job-chief = начальник',
    };
    expect(await fixed(chief, { ...jobs, ...names }, '--locale', 'ru-RU')).toEqual({ page: chief, facts: [] });
  });

  test.each([fact('32500', '30k'), fact('32500', '30 kW'), fact('7.5', '7½')])('in %s', async (page) => {
    expect(await fixed(page, {})).toMatchObject({ page, facts: [{ code: 'fact-stale' }] });
  });
});

test('Has refuses a name that no component has, and does not count zero', async () => {
  const root = tempProject(generatorGame(''));
  const count = (name: string) => runCli(['eval', `entity.Count(e => e.Has('${name}'))`, '--root', root]);
  expect((await count('Generator')).stdout).toBe('2\n');
  expect(await count('Generater')).toMatchObject({
    code: 1,
    stdout: '???\n',
    stderr: expect.stringContaining('Generator?'),
  });
});

describe('a comparison with an abstract parent whose value nothing else has', () => {
  const page = '<GuideEntityEmbed Entity="Dynamo"/>\nIts output is 25% less.';
  const outputs = (parent: number, own: number) => ({
    [generatorsPath]: generators
      .replace('20000', String(parent))
      .replace('  name: hand dynamo\n', `$&  components:\n  - type: Generator\n    output: ${own}\n`),
  });
  const staleAfter = (parent: number, own: number) => staleIn(page, outputs(parent, own), outputs(20000, 15000));

  test('is never tied, since no expression would follow the parent', async () => {
    const root = tempProject(generatorGame(page, outputs(20000, 15000)));
    await runCli(['audit', '--write', '--root', root]);
    expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page);
  });

  test('is still followed by diff', async () => {
    expect(await staleAfter(30000, 15000)).toMatchObject([
      { prototype: 'BaseDynamo', old: 20000, new: 30000, fact: null },
    ]);
    expect(await staleAfter(40000, 30000)).toEqual([]);
    expect(await staleAfter(20000, 25000)).toMatchObject([{ prototype: 'Dynamo', crossesZero: true, fact: null }]);
  });
});

describe('check --since', () => {
  const since = async (before: string, edits: Files) =>
    (await runCli(['check', '--since', 'HEAD', '--root', gitProject(generatorGame(before), edits)])).code;

  test('takes a text that was stale already for old, whatever its value becomes', async () => {
    const renamed = { [generatorsPath]: generators.replace('hand dynamo', 'crank') };
    expect(await since(fact('Dynamo.Name', 'windmill'), renamed)).toBe(0);
  });

  test('takes a fact for newly stale although its twin was mended', async () => {
    const page = (first: string, second: string) =>
      `It gives ${fact('Dynamo.Generator.Output', first)} W.\n\nExpect ${fact('Dynamo.Generator.Output', second)} watts.`;
    expect(await since(page('5', '20000'), { [pagePath]: page('20000', '5') })).toBe(1);
  });
});
