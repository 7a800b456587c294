import { chmodSync, cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runCli } from '../../../../test/support/cli.ts';
import { changesIn, commitAll, git, gitProject } from '../../../../test/support/git-project.ts';
import { lamp } from '../../../../test/support/lamps.ts';
import { tempProject } from '../../../../test/support/temp-project.ts';
import { writeFiles } from '../../../testing/write-files.ts';

const lampPath = 'prototypes/lamp.yml';
const onWindows = process.platform === 'win32';

/** Each changed radius, then each note. */
async function told(root: string, revision?: string) {
  const { values, notes } = await changesIn(root, revision);
  return [...values.map(({ prototype, old, new: now }) => `${prototype} ${old?.text} ${now?.text}`), ...notes];
}

describe('a submodule', () => {
  const path = 'prototypes/pack';
  function withPack() {
    const root = gitProject({ [lampPath]: lamp(5) });
    const pack = gitProject({ 'torch.yml': lamp(2, 'Torch') });
    git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', pack, path);
    commitAll(root);
    return root;
  }

  test('that was added or removed brings or takes its values', async () => {
    const root = withPack();
    expect(await told(root)).toEqual([]);
    expect(await told(root, 'HEAD~1')).toEqual(['Torch undefined 2']);
    git(root, 'rm', path);
    expect(await told(root)).toEqual(['Torch 2 undefined']);
    rmSync(join(root, '.git/modules'), { recursive: true });
    expect(await told(root)).toEqual([expect.stringContaining(`${path} was removed`)]);
  });

  test('that is not checked out is named only if it changed', async () => {
    const root = withPack();
    git(root, 'submodule', 'deinit', path);
    expect(await told(root)).toEqual([]);
    expect(await told(root, 'HEAD~1')).toEqual([expect.stringContaining(`${path} was added, but is not checked out`)]);
    git(root, 'update-index', '--cacheinfo', `160000,${'1'.repeat(40)},${path}`);
    expect(await told(root)).toEqual([expect.stringContaining(`${path} is at another commit`)]);
  });

  test('may be a repository that was only cloned in, or take the place of plain files', async () => {
    const root = gitProject({ [lampPath]: lamp(5), [`${path}/torch.yml`]: lamp(1, 'Torch') });
    git(root, 'rm', '-r', path);
    cpSync(gitProject({ 'torch.yml': lamp(2, 'Torch'), 'b.yml': lamp(3, 'B') }), join(root, path), { recursive: true });
    expect(await told(root)).toEqual(['B undefined 3', 'Torch 1 2']);
  });
});

describe.skipIf(onWindows)('a link', () => {
  const data = {
    'a/lamp.yml': lamp(5),
    'a/old.yml': lamp(1, 'Old'),
    'b/lamp.yml': lamp(7),
    'b/new.yml': lamp(2, 'New'),
  };
  function relinked(link: string, from: string | undefined, to: string | undefined) {
    const root = gitProject({ ...data, 'prototypes/none.yml': '' });
    if (from) {
      symlinkSync(from, join(root, link));
      commitAll(root);
    }
    rmSync(join(root, link), { force: true });
    if (to) symlinkSync(to, join(root, link));
    return root;
  }

  test.each([
    [lampPath, '../a/lamp.yml', '../b/lamp.yml', ['Lamp 5 7']],
    [lampPath, '../a/lamp.yml', '../b/../a/lamp.yml', []],
    [lampPath, '../a/lamp.yml', undefined, ['Lamp 5 undefined']],
    [lampPath, 'lamp.yml', '../a/lamp.yml', ['Lamp undefined 5']],
    ['prototypes/pack', '../a', '../b', ['Lamp 5 7', 'New undefined 2', 'Old 1 undefined']],
    ['prototypes/pack', undefined, '../b', ['Lamp undefined 7', 'New undefined 2']],
    ['prototypes/pack', '.', '../..', []],
  ])('%s that led to %s and now leads to %s', async (link, from, to, changes) => {
    expect(await told(relinked(link, from, to))).toEqual(changes);
  });

  test('to the whole guidebook may be retargeted', async () => {
    const root = gitProject({ [lampPath]: lamp(5), 'a/lamp.xml': 'It is dim.', 'b/lamp.xml': 'It is bright.' });
    symlinkSync('a', join(root, 'guidebook'));
    commitAll(root);
    rmSync(join(root, 'guidebook'));
    symlinkSync('b', join(root, 'guidebook'));
    expect(await changesIn(root)).toMatchObject({
      pages: [],
      sentences: [{ old: 'It is dim.', new: 'It is bright.' }],
    });
  });

  test('that is the root itself is named if it was retargeted', async () => {
    const repository = gitProject({ [`v1/${lampPath}`]: lamp(5), [`v2/${lampPath}`]: lamp(7) });
    const root = join(repository, 'current');
    const report = async () => (await runCli(['diff', 'HEAD', '--root', root])).stdout;
    symlinkSync('v1', root);
    commitAll(repository);
    expect(await report()).toContain('nothing has changed');
    rmSync(root);
    symlinkSync('v2', root);
    expect(await report()).toMatch(/current led to v1.*no change in what was compared/s);
  });

  test('may take the place of a file, and give it back', async () => {
    const root = gitProject({ ...data, [lampPath]: lamp(6) });
    rmSync(join(root, lampPath));
    symlinkSync('../b/lamp.yml', join(root, lampPath));
    expect(await told(root)).toEqual(['Lamp 6 7']);
    commitAll(root);
    rmSync(join(root, lampPath));
    writeFiles(root, { [lampPath]: lamp(8) });
    expect(await told(root)).toEqual(['Lamp 7 8']);
  });

  test('is followed through another, to a folder that gained a file', async () => {
    const root = relinked('prototypes/pack', undefined, '../current');
    symlinkSync('a', join(root, 'current'));
    commitAll(root);
    writeFiles(root, { 'a/more.yml': lamp(3, 'More') });
    expect(await told(root)).toEqual(['More undefined 3']);
    rmSync(join(root, 'current'));
    symlinkSync('b', join(root, 'current'));
    expect(await told(root)).toEqual(['Lamp 5 7', 'New undefined 2', 'Old 1 undefined']);
  });
});

test('a root that an outer repository ignores is never called unchanged, nor are its errors called old', async () => {
  const outer = gitProject(
    { '.gitignore': 'game/' },
    { [`game/${lampPath}`]: lamp(5), 'game/prototypes/b.yml': '- [' },
  );
  const root = join(outer, 'game');
  const { stdout } = await runCli(['diff', 'HEAD', '--root', root]);
  expect(stdout).toContain('Nothing was compared');
  expect(stdout).not.toContain('nothing has changed');
  expect(await runCli(['check', '--since', 'HEAD', '--root', root])).toMatchObject({ code: 1 });
});

test('a sparse checkout has no false changes, and names the real ones that it lacks', async () => {
  const far = { 'prototypes/far/a.yml': lamp(1, 'A'), 'prototypes/far/b.yml': lamp(1, 'B') };
  const edits = { 'prototypes/far/a.yml': lamp(2, 'A'), 'prototypes/far/b.yml': null };
  const root = gitProject({ 'prototypes/near/lamp.yml': lamp(5), ...far }, edits);
  commitAll(root);
  git(root, 'sparse-checkout', 'set', 'prototypes/near');
  expect(await told(root)).toEqual([]);
  writeFiles(root, { 'prototypes/near/lamp.yml': lamp(7) });
  expect(await told(root, 'HEAD~1')).toEqual(['Lamp 5 7', expect.stringMatching(/sparse checkout.*a\.yml.*b\.yml/)]);
});

test('an edit is seen in a file that git is told to assume unchanged', async () => {
  const root = gitProject({ [lampPath]: lamp(5) });
  git(root, 'update-index', '--assume-unchanged', lampPath);
  writeFiles(root, { [lampPath]: lamp(7) });
  expect(await told(root)).toEqual(['Lamp 5 7']);
});

test.skipIf(onWindows)('files behind a clean and smudge filter are compared as they are on disk', async () => {
  const repository = tempProject({ [`game/${lampPath}`]: lamp(5), 'game/.gitattributes': '*.yml filter=shift' });
  const root = join(repository, 'game');
  git(repository, 'init');
  git(root, 'config', 'filter.shift.clean', 'tr 5 9');
  git(root, 'config', 'filter.shift.smudge', 'tr 9 5');
  commitAll(root);
  writeFiles(root, { [lampPath]: lamp(5) });
  expect(await told(root)).toEqual([]);
  writeFiles(root, { [lampPath]: lamp(7) });
  expect(await told(root)).toEqual(['Lamp 5 7']);
  git(root, 'config', 'filter.shift.smudge', 'false');
  expect(await told(root)).toEqual([expect.stringMatching(/filter.*lamp\.yml/)]);
});

test.skipIf(onWindows)('a program called git in the checkout is never started', async () => {
  const root = gitProject({ [lampPath]: lamp(5) }, { [lampPath]: lamp(7) });
  const marker = join(root, 'started');
  const script = `#!/bin/sh\n: > "${marker}"\n`;
  const programs = ['git', 'node_modules/.bin/git'];
  writeFiles(root, Object.fromEntries(programs.map((path) => [path, script])));
  for (const path of programs) chmodSync(join(root, path), 0o755);
  const folders = programs.map((path) => dirname(join(root, path)));
  vi.stubEnv('PATH', ['', '.', ...folders, process.env.PATH].join(delimiter));
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await told(root)).toEqual(['Lamp 5 7']);
  expect(existsSync(marker)).toBe(false);
});
