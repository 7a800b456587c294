import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  componentPath,
  generatorComponent,
  generatorGame,
  generators,
  generatorsPath,
  guideEntry,
  guidePath,
  pagePath,
  tag,
} from '../../../test/support/generator-game.ts';
import { changesIn, gitProject } from '../../../test/support/git-project.ts';
import { changes } from '../../../test/support/page-changes.ts';
import type { Files } from '../../../test/support/temp-project.ts';

const page = `# Power\nA dynamo is small. It makes [bold]${tag('Dynamo', 'Output', ' format="N0"')} W[/bold]\nat most. Crank it.\n`;
const stronger = { [generatorsPath]: generators.replace('20000', '30000') };
const diff = (edits: Files, committed: Files = {}) => changes(page, committed, edits);

test("a parent's edit changes its descendant's value and the one sentence that shows it", async () => {
  expect(await diff(stronger)).toMatchObject({
    values: [
      {
        prototype: 'Dynamo',
        component: 'Generator',
        member: 'Output',
        old: { type: 'float', value: 20000, text: '20000' },
        new: { value: 30000 },
        cause: { file: generatorsPath, line: 6 },
      },
    ],
    sentences: [{ file: pagePath, line: 2, old: 'It makes 20,000 W at most.', new: 'It makes 30,000 W at most.' }],
    broken: [],
    stale: [],
  });
});

test('an edit that changes no value reports nothing', async () => {
  const edits = {
    [generatorsPath]: `# Note\n${generators.replace('20000', '2e4')}`,
    [componentPath]: `\n${generatorComponent}`,
  };
  expect(await diff(edits)).toMatchObject({ values: [], sentences: [], pages: [], broken: [], stale: [] });
});

describe('the cause of a change', () => {
  test('may be a constant in another C# file', async () => {
    const { values } = await diff({
      'Content.Shared/Grid.cs':
        'namespace Content.Shared;\n\npublic static class Grid { public const int Mains = 120; }',
    });
    expect(values).toHaveLength(2);
    expect(values[0]).toMatchObject({
      old: { value: 230 },
      new: { value: 240 },
      cause: { file: 'Content.Shared/Grid.cs', line: 3 },
    });
  });

  const child = (rest: string) => ({ 'Resources/Prototypes/big.yml': `- type: entity\n  id: Big\n${rest}\n` });

  test('may be an override that was removed', async () => {
    const { values } = await diff(
      child('  parent: Dynamo'),
      child('  parent: Dynamo\n  components: [{type: Generator, output: 9}]'),
    );
    expect(values).toMatchObject([
      { old: { value: 9 }, new: { value: 20000 }, cause: { file: 'Resources/Prototypes/big.yml' } },
    ]);
  });

  test('may be another parent', async () => {
    const { values } = await diff(child('  parent: NFSolarPanel'), child('  parent: Dynamo'));
    expect(values).toMatchObject([{ new: { value: 750 }, cause: { file: 'Resources/Prototypes/big.yml' } }]);
  });

  test('is not a prototype that only shares a file with an edit', async () => {
    const middle = (parent: string) => ({
      'Resources/Prototypes/mid.yml': `- {type: entity, id: Mid, abstract: true, parent: ${parent}}`,
    });
    const { values } = await diff(
      { ...middle('NFSolarPanel'), ...child('  parent: Mid\n- {type: entity, id: Other}') },
      { ...middle('Dynamo'), ...child('  parent: Mid') },
    );
    expect(values).toMatchObject([{ prototype: 'Big', cause: { file: 'Resources/Prototypes/mid.yml' } }]);
  });

  test('may be a member that is newly tagged, whatever else was edited', async () => {
    const { values } = await diff({
      [componentPath]: generatorComponent.replace('[DataField]', '[DataField, GuidebookData]'),
      [generatorsPath]: generators.replace('hand dynamo', 'crank'),
    });
    expect(values[0]).toMatchObject({ member: 'Efficiency', old: null, cause: { file: componentPath } });
  });

  test('may be a member that is no longer tagged', async () => {
    const { values, broken } = await diff({ [componentPath]: generatorComponent.replace(', GuidebookData', '') });
    expect(values[0]).toMatchObject({ member: 'Output', new: null, cause: { file: componentPath } });
    expect(broken).toMatchObject([{ code: 'tag-untagged-member' }]);
  });
});

test('a renamed prototype breaks its tag, and what was broken before is not news', async () => {
  const alreadyBroken = `${tag('Gone')}\n\n${page}`;
  const edits = {
    [generatorsPath]: generators.replace('id: Dynamo', 'id: NFDynamo'),
    [pagePath]: `New.\n\n${alreadyBroken}`,
  };
  const { broken, sentences } = await diff(edits, { [pagePath]: alreadyBroken });
  expect(broken).toMatchObject([{ code: 'tag-unknown-prototype', line: 6, hint: 'Did you mean NFDynamo?' }]);
  expect(sentences).toMatchObject([{ old: null, new: 'New.' }, { new: 'It makes ??? W at most.' }]);
});

test('edited, added and removed sentences are paired, and markup alone is no change', async () => {
  const edits = {
    [pagePath]: 'One stays.\n\n[italic]Two[/italic]\nstays. Three is new text. Four stays.\n- Six came.',
  };
  const { sentences } = await diff(edits, {
    [pagePath]: 'Zero went. One stays. Two stays. Three was old. Four stays.',
  });
  expect(sentences.map(({ old, new: now }) => [old, now])).toEqual([
    ['Zero went.', null],
    ['Three was old.', 'Three is new text.'],
    [null, 'Six came.'],
  ]);
});

test('a reworded sentence pairs with its older self, not with one that was put in its place', async () => {
  const { sentences } = await diff(
    { [pagePath]: 'Mind the cable. Turn the big crank to make power.' },
    { [pagePath]: 'Turn the crank to get power.' },
  );
  expect(sentences.map(({ old, new: now }) => [old, now])).toEqual([
    [null, 'Mind the cable.'],
    ['Turn the crank to get power.', 'Turn the big crank to make power.'],
  ]);
});

test('a line of an embed counts as a sentence', async () => {
  const edits = { [generatorsPath]: generators.replace('hand dynamo', 'crank') };
  const { sentences } = await diff(edits, { [pagePath]: '<GuideEntityEmbed Entity="Dynamo"/>' });
  expect(sentences).toMatchObject([
    { old: expect.stringContaining('hand dynamo'), new: expect.stringContaining('crank') },
  ]);
});

test('a new title is a change, and edits that text cannot show are named', async () => {
  const sheet = 'Resources/Textures/dynamo.png';
  const edits = {
    'Resources/Locale/en-US/guide.ftl': 'power-title = Energy\n',
    'Resources/Locale/ru-RU/guide.ftl': 'power-title = Ток\n',
    [sheet]: 'new',
    [pagePath]: page.replaceAll('bold', 'italic'),
  };
  expect(await diff(edits, { [sheet]: 'old' })).toMatchObject({
    entries: [{ id: 'Power', old: { title: 'Power' }, new: { title: 'Energy' } }],
    notes: [sheet, 'ru-RU', pagePath].map((name) => expect.stringContaining(name)),
  });
});

test('renamed files are followed, and added and deleted ones are listed', async () => {
  const root = gitProject(generatorGame(`${page}\n${tag('Gone')}`, { 'Resources/ServerInfo/Old.xml': 'Old.' }), {
    ...stronger,
    [guidePath]: guideEntry('Power', 'priority: 0', '/ServerInfo/Ток.xml'),
    'Resources/ServerInfo/New.xml': 'New.',
  });
  renameSync(join(root, pagePath), join(root, 'Resources/ServerInfo/Ток.xml'));
  renameSync(join(root, generatorsPath), join(root, 'Resources/Prototypes/my dynamos.yml'));
  rmSync(join(root, 'Resources/ServerInfo/Old.xml'));
  expect(await changesIn(root)).toMatchObject({
    values: [{ cause: { file: 'Resources/Prototypes/my dynamos.yml' } }],
    sentences: [{ file: 'Resources/ServerInfo/Ток.xml' }],
    pages: [
      { file: 'Resources/ServerInfo/New.xml', change: 'added' },
      { file: 'Resources/ServerInfo/Old.xml', change: 'removed' },
    ],
    broken: [],
  });
});

test("a C# file that did not parse at the revision did not have today's content then", async () => {
  const today = generatorComponent.replace('* 2', '* 3');
  const { values } = await diff({ [componentPath]: today }, { [componentPath]: `${generatorComponent}}{` });
  expect(values.map(({ member }) => member)).toContain('Voltage');
});

test("a file that did not parse at the revision had no values then, not today's", async () => {
  const { sentences } = await diff({ [generatorsPath]: generators }, { [generatorsPath]: '- [' });
  expect(sentences).toMatchObject([{ old: 'It makes ??? W at most.', new: 'It makes 20,000 W at most.' }]);
});
