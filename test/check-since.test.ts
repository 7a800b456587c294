import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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
import { commitAll, git, gitProject } from './support/git-project.ts';
import { type Files, tempProject } from './support/temp-project.ts';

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

const codesOf = ({ stdout }: { stdout: string }) =>
  JSON.parse(stdout).diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`);

test.each<[string, string, string, number[]]>([
  ['mended, and typed in another paragraph', 'First \\q one.\n\nSecond one.\n', 'First one.\n\nSecond \\q one.\n', [3]],
  [
    'mended, and typed in the next item',
    '- A lamp \\q is lit.\n- A torch is lit.\n',
    '- A lamp is lit.\n- A torch \\q is lit.\n',
    [2],
  ],
  ['deleted, and typed in a new paragraph', 'Lamps \\q glow.\n\nKept.\n', 'Kept.\n\nTake \\q care.\n', [3]],
  ['kept in a line that is reworded', 'Kept.\n\nLamps \\q glow.\n', 'Kept.\n\nTake \\q care.\n', []],
  [
    'kept in a line that is edited and moved',
    'Lamps \\q glow at night.\n\nA.\n',
    'A.\n\nB.\n\nAll lamps \\q glow by night.\n',
    [],
  ],
  [
    'kept in a paragraph that is wrapped anew',
    'A b c d e f g h\ni \\q j k l m n.\n',
    'A b c d e f g h i \\q\nj k l m n.\n',
    [],
  ],
])('a slip that is %s', async (_, old, now, lines) => {
  const found = codesOf(await since(gitProject(generatorGame(old), { [pagePath]: now }), '--reporter', 'json'));
  expect(found).toEqual(lines.map((line) => expect.stringContaining(`${pagePath}:${line}`)));
});

test("a new page's dead link is new, though a deleted page had one to the same target", async () => {
  const pageAbout = (words: string) => `<Document>\n${words} [textlink="this" link="Gone"].\n</Document>\n`;
  const newPath = 'Resources/ServerInfo/Cats.xml';
  const root = gitProject(generatorGame(pageAbout('Power comes from')), {
    [pagePath]: null,
    [newPath]: pageAbout('Cats purr at'),
    [guidePath]: guideEntry('Cats', 'priority: 0', '/ServerInfo/Cats.xml'),
  });
  expect(codesOf(await since(root, '--reporter', 'json'))).toEqual([`link-dead ${newPath}:2`]);
});

test.each(['blob:none', 'tree:0'])('a clone with --filter=%s is told to clone without it', async (filter) => {
  const origin = gitProject(committed, { [pagePath]: 'Newer.' });
  commitAll(origin);
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const clone = tempProject({});
  git(clone, 'clone', `--filter=${filter}`, pathToFileURL(origin).href, '.');
  git(clone, 'remote', 'set-url', 'origin', join(origin, 'gone'));
  expect(await runCli(['check', '--since', 'HEAD~1', '--root', clone])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('clone it without --filter'),
  });
});

test('when nothing that is read has changed, git alone answers', async () => {
  const edits = { 'README.md': 'New.', 'Resources/Maps/a.yml': '', 'Content.Shared/obj/A.cs': '', '.gitignore': 'obj' };
  const root = gitProject(committed, { ...edits, [pagePath]: page });
  // A full run would go on to count the older problems.
  expect(await since(root)).toMatchObject({ code: 0, stdout: 'No new problems since HEAD.\n' });
  const commit = git(root, 'rev-parse', 'HEAD');
  const json = await since(root, '--reporter', 'json');
  expect(JSON.parse(json.stdout)).toEqual({ diagnostics: [], revision: 'HEAD', commit, notes: [] });
  expect(JSON.parse((await since(root, '--reporter', 'sarif')).stdout).runs[0].results).toEqual([]);
});

test.each<[string, Files]>([
  ['a new folder of C#', { 'Content.New/A.cs': '' }],
  ['an ignored prototype', { '.gitignore': 'mine.yml', 'Resources/Prototypes/mine.yml': '' }],
  ['C# in a hidden folder of a project', { 'Content.Shared/.old/A.cs': '' }],
  ["the engine's version", { 'RobustToolbox/MSBuild/Robust.Engine.Version.props': '' }],
  ['the settings', { 'protodata.yml': 'locale: en-US' }],
  ['a message', { 'Resources/Locale/en-US/new.ftl': 'a = b' }],
  ['a list of ignored prototypes', { 'Resources/IgnoredPrototypes/list.yml': '- /Prototypes/None' }],
])('git alone does not answer for %s', async (_, edits) => {
  expect((await since(gitProject(committed, edits))).stdout).toContain('Older, and not shown');
});

test('the github reporter also marks the edited line that made facts stale', async () => {
  const fact = (expression: string, text: string) => `[fact="${expression}"]${text}[/fact] W.\n\n`;
  const facts =
    fact('Dynamo.Generator.Output / Dynamo.Generator.Voltage', '87') + fact('Dynamo.Generator.Voltage', '230');
  const root = gitProject(generatorGame(facts), {
    'Content.Shared/Grid.cs': 'namespace Content.Shared;\npublic static class Grid { public const int Mains = 120; }',
    [pagePath]: facts + fact('Dynamo.Generator.Output', '5'),
  });
  const lines = (await since(root, '--reporter', 'github')).stdout.trim().split('\n');
  expect(lines.map((line) => /^::error file=(.*?),line=(\d+)/.exec(line)?.slice(1).join(':'))).toEqual([
    'Content.Shared/Grid.cs:2',
    ...[1, 3, 5].map((line) => `${pagePath}:${line}`),
  ]);
  expect(lines[0]).toMatch(/makes 2 facts stale\.%0A.*Power\.xml:1: The page says 87.*Power\.xml:3: The page says 230/);
  const plain = await runCli(['check', '--reporter', 'github', '--root', root]);
  expect(plain.stdout).toContain(`::error file=${generatorsPath},line=6,`);
});

test('where files are generated, git alone answers for a README but not for an included template', async () => {
  const root = gitProject({
    ...committed,
    'protodata.yml': 'generate:\n  - template: a.liquid\n    output: a.txt\n',
    'a.liquid': "{% render '.github/part' %}",
    '.github/part.liquid': 'One',
  });
  await runCli(['generate', '--root', root]);
  commitAll(root);
  writeFileSync(join(root, 'README.md'), 'New.');
  expect((await since(root)).stdout).toBe('No new problems since HEAD.\n');
  writeFileSync(join(root, '.github/part.liquid'), 'Two');
  expect((await since(root)).stdout).toContain('generated-stale');
});
