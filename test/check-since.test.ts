import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from './support/cli.ts';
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
} from './support/generator-game.ts';
import { commitAll, gitProject } from './support/git-project.ts';
import type { Files } from './support/temp-project.ts';

const otherPath = 'Resources/ServerInfo/Other.xml';
const sparePath = 'Resources/ServerInfo/Spare.xml';
const link = (id: string) => `See [textlink="this" link="${id}"].\n\n`;
const page = `${link('Gone')}It makes ${tag()} W.\n\n`;
const guide = guideEntry('Power', 'priority: 0') + guideEntry('Other', 'priority: 1', '/ServerInfo/Other.xml');
const orphan = '- type: entity\n  id: Orphan\n  parent: Nobody\n';
const committed = generatorGame(page, {
  [guidePath]: guide,
  [otherPath]: 'Other.\n\n',
  [sparePath]: link('Lost'),
  [generatorsPath]: generators + orphan,
});

const since = (root: string, ...flags: string[]) => runCli(['check', '--since', 'HEAD', '--root', root, ...flags]);

test.each<[string, Files, string[]]>([
  ['nothing changes', {}, []],
  ['lines are added above, and the line is edited', { [pagePath]: `# New\n\nAlso. ${page}` }, []],
  ['a paragraph moves to another page', { [pagePath]: 'Moved.', [otherPath]: page }, []],
  ['a prototype moves to another file', { [generatorsPath]: generators, [guidePath]: guide + orphan }, []],
  [
    'a page is renamed and edited',
    {
      [pagePath]: null,
      'Resources/ServerInfo/P.xml': `Now. ${page}`,
      [guidePath]: guide.replace('Power.xml', 'P.xml'),
    },
    [],
  ],
  [
    'an old problem is repeated above itself',
    { [pagePath]: `Too. ${link('Gone')}${page}` },
    [`link-dead ${pagePath}:1`],
  ],
  ['one problem is mended and another made', { [pagePath]: link('Away') }, [`link-dead ${pagePath}:1`]],
  [
    'YAML breaks an untouched page',
    { [generatorsPath]: generators.replace('id: Dynamo', 'id: Crank') + orphan },
    [`tag-unknown-prototype ${pagePath}:3`],
  ],
  [
    'C# breaks an untouched page',
    { [componentPath]: generatorComponent.replace(', GuidebookData', '') },
    [`tag-untagged-member ${pagePath}:3`],
  ],
  [
    'a broken page comes into use',
    { [guidePath]: guide + guideEntry('Spare', 'priority: 2', '/ServerInfo/Spare.xml') },
    [`link-dead ${sparePath}:1`],
  ],
])('when %s', async (_, edits, expected) => {
  const { code, stdout } = await since(gitProject(committed, edits), '--reporter', 'json');
  const { diagnostics } = JSON.parse(stdout) as { diagnostics: { code: string; file: string; line: number }[] };
  expect(diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual(expected);
  expect(code).toBe(expected.length > 0 ? 1 : 0);
});

test('a deleted sprite is a new problem of the page that shows it', async () => {
  const sheet = 'Resources/Textures/dynamo.png';
  const files = generatorGame('<GuideEntityEmbed Entity="Shown"/>', {
    [generatorsPath]: '- type: entity\n  id: Shown\n  components:\n  - type: Sprite\n    texture: dynamo.png\n',
    [sheet]: readFileSync('guidebook/textures/emblem.png'),
  });
  expect(await since(gitProject(files, { [sheet]: null }), '--max-warnings', '0')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('sprite-missing'),
  });
});

test.skipIf(process.platform === 'win32')(
  'a page that becomes a link to another file is new, and that file is never quoted',
  async () => {
    const root = gitProject({ ...committed, '.env': 'SECRET' }, { [otherPath]: null });
    symlinkSync('../../.env', join(root, otherPath));
    expect(await since(root)).toMatchObject({ code: 1, stdout: expect.stringContaining('Other.xml') });
    commitAll(root);
    rmSync(join(root, otherPath));
    writeFileSync(join(root, otherPath), 'Back.');
    expect((await runCli(['diff', 'HEAD', '--root', root])).stdout).not.toContain('SECRET');
  },
);

test('every reporter gives only the new problem, and says what was not compared', async () => {
  const edits = { [otherPath]: link('Away'), '.gitignore': 'mine.yml', 'Resources/Prototypes/mine.yml': '' };
  const root = gitProject(committed, edits);
  for (const reporter of ['text', 'json', 'github', 'sarif']) {
    const { code, stdout } = await since(root, '--reporter', reporter);
    expect(code).toBe(1);
    expect(stdout).toContain('Away');
    expect(stdout).toContain('mine.yml');
    expect(stdout).not.toMatch(/Gone|Lost|Nobody/);
  }
  expect((await since(root)).stdout).toMatch(
    /New since HEAD: 1 error\. Older, and not shown: 2 errors, 2 warnings\.\n$/,
  );
});

test('--fix repairs only what is new', async () => {
  const dotted = '[protodata="Dynamo.Generator.Output"/]';
  const root = gitProject({ ...committed, [pagePath]: dotted }, { [otherPath]: `New ${dotted}` });
  expect(await since(root, '--fix')).toMatchObject({ code: 0 });
  expect([pagePath, otherPath].map((path) => readFileSync(join(root, path), 'utf8'))).toEqual([dotted, `New ${tag()}`]);
});

test('a bad revision is wrong usage', async () => {
  const result = await runCli(['check', '--since', 'mian', '--root', gitProject(committed)]);
  expect(result).toMatchObject({ code: 2, stdout: '' });
});
