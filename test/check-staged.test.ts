import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packageFile } from '../server/base/package-file.ts';
import { writeFiles } from '../server/testing/write-files.ts';
import { runCli } from './support/cli.ts';
import { generatorGame, generators, generatorsPath, pagePath } from './support/generator-game.ts';
import { git, gitProject } from './support/git-project.ts';
import { type Files, tempProject } from './support/temp-project.ts';

const page = (watts: number) =>
  `See [textlink="this" link="Gone"].\n\n[fact="Dynamo.Generator.Output"]${watts}[/fact] W.\n`;
const committed = generatorGame(page(20000));
const rebalanced = { [generatorsPath]: generators.replace('20000', '30000') };
const corrected = { [pagePath]: page(30000) };
const extra = { 'Resources/Prototypes/extra.yml': '- type: entity\n  id: Extra\n' };
const heir = { [generatorsPath]: `${generators}- type: entity\n  id: Heir\n  parent: Extra\n` };

function project(staged: Files, unstaged: Files = {}): string {
  const root = gitProject(committed, staged);
  git(root, 'add', '--all');
  writeFiles(root, unstaged);
  return root;
}

const check = (root: string, ...flags: string[]) => runCli(['check', '--staged', '--root', root, ...flags]);
const codes = async (root: string) =>
  JSON.parse((await check(root, '--reporter', 'json')).stdout).diagnostics.map(({ code }) => code);

test.each<[string, Files, Files, string[]]>([
  ['nothing is staged', {}, rebalanced, []],
  ['a value is staged', rebalanced, {}, ['fact-stale']],
  ['its correction is not staged', rebalanced, corrected, ['fact-stale']],
  ['it is taken back on disk only', rebalanced, { [generatorsPath]: generators }, ['fact-stale']],
  [
    'both are staged, and the disk is broken',
    { ...rebalanced, ...corrected },
    { [generatorsPath]: '[', [pagePath]: null },
    [],
  ],
  ['a needed file is staged', { ...heir, ...extra }, {}, []],
  ['a needed file is untracked', heir, extra, ['parent-missing']],
  ['a needed file is ignored', heir, { ...extra, '.gitignore': 'extra.yml' }, ['parent-missing']],
  [
    'an ignored file is broken',
    { ...rebalanced, ...corrected },
    { 'Resources/Prototypes/a/b.yml': '[', '.gitignore': 'a/' },
    [],
  ],
])('when %s', async (_, staged, unstaged, expected) => {
  expect(await codes(project(staged, unstaged))).toEqual(expected);
});

test('a file that is removed from the index, or only meant to be added, is not there', async () => {
  const root = project(heir, extra);
  git(root, 'add', '--intent-to-add', '.');
  expect(await codes(root)).toEqual(['parent-missing']);
  git(root, 'rm', '--cached', pagePath);
  expect(await codes(root)).toContain('guide-file-missing');
});

test('before the first commit, every problem is new', async () => {
  const root = tempProject(committed);
  git(root, 'init');
  git(root, 'add', '--all');
  expect(await codes(root)).toEqual(['link-dead']);
});

test('a staged README is settled by git alone', async () => {
  const { code, stdout } = await check(project({ 'README.md': 'New.' }, rebalanced));
  expect([code, stdout]).toEqual([0, 'No new problems in what is staged.\n']);
});

test('--fix repairs the file on disk, unless it has changes that are not staged', async () => {
  const root = project(rebalanced);
  expect(await check(root, '--fix')).toMatchObject({ code: 1, stderr: expect.stringContaining('git add') });
  expect(readFileSync(join(root, pagePath), 'utf8')).toBe(page(30000));
  expect((await check(root, '--fix')).stderr).toContain('it has changes that are not staged');
  git(root, 'add', '--all');
  expect(await check(root)).toMatchObject({ code: 0 });
});

test('with --since, or outside a repository, it is wrong usage', async () => {
  expect(await check(project({}), '--since', 'HEAD')).toMatchObject({ code: 2 });
  expect(await check(tempProject(committed))).toMatchObject({ code: 2 });
});

test.skipIf(process.platform === 'win32')(
  'as a hook, it judges what "git commit -a" and "git commit FILE" would commit',
  () => {
    const [{ entry }] = parse(readFileSync(packageFile('.pre-commit-hooks.yaml'), 'utf8'));
    const command = entry.replace('protodata', `"${process.execPath}" "${packageFile('dist/cli/protodata.js')}"`);
    const root = project({}, { ...rebalanced, '.git/hooks/pre-commit': `#!/bin/sh\nexec ${command}\n` });
    chmodSync(join(root, '.git/hooks/pre-commit'), 0o755);
    git(root, 'config', 'core.hooksPath', '.git/hooks');
    expect(() => git(root, 'commit', '-am', 'More power')).toThrow('fact-stale');
    writeFiles(root, corrected);
    expect(() => git(root, 'commit', '-m', 'More power', generatorsPath)).toThrow('fact-stale');
    git(root, 'commit', '-am', 'More power');
    expect(git(root, 'status', '--porcelain')).toBe('');
  },
);
