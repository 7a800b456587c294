import { readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { changesIn, commitAll, git, gitProject } from '../../../../test/support/git-project.ts';
import { lamp } from '../../../../test/support/lamps.ts';
import { tempProject } from '../../../../test/support/temp-project.ts';
import { UsageError } from '../../../base/usage-error.ts';
import { loadSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import { writeFiles } from '../../../testing/write-files.ts';
import { revisionFiles } from './revision-files.ts';

const lampPath = 'prototypes/lamp.yml';
const brighter = () => gitProject({ [lampPath]: lamp(5) }, { [lampPath]: lamp(7) });

async function radii(root: string, revision?: string) {
  const { values } = await changesIn(root, revision);
  return values.map(({ prototype, old, new: now }) => `${prototype} ${old?.text} ${now?.text}`);
}

async function refusal(root: string, revision = 'HEAD') {
  const error = await changesIn(root, revision).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return error.message;
}

test('neither the working tree, the index nor the repository is touched', async () => {
  const root = gitProject({ [lampPath]: lamp(5), 'prototypes/b.yml': lamp(1, 'B') }, { [lampPath]: lamp(7) });
  // A file that is newer than its index entry is what makes `git diff` write the index.
  utimesSync(join(root, 'prototypes/b.yml'), 2e9, 2e9);
  const state = () =>
    readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) => {
      const stats = statSync(join(root, path));
      return [path, stats.mtimeMs, stats.isFile() && readFileSync(join(root, path), 'base64')];
    });
  const before = state();
  expect(await radii(root)).toEqual(['Lamp 5 7']);
  expect(state()).toEqual(before);
});

test('untracked, staged and deleted files count, and ignored ones do not', async () => {
  const root = gitProject({
    [lampPath]: lamp(5),
    "prototypes/лампа '1'.yml": lamp(1, 'Old'),
    '.gitignore': 'local.yml',
  });
  writeFiles(root, {
    [lampPath]: lamp(6),
    'prototypes/новая.yml': lamp(2, 'New'),
    'prototypes/local.yml': lamp(3, 'Mine'),
  });
  git(root, 'add', lampPath);
  writeFiles(root, { [lampPath]: lamp(7) });
  rmSync(join(root, "prototypes/лампа '1'.yml"));
  expect(await radii(root)).toEqual(['Lamp 5 7', 'New undefined 2', 'Old 1 undefined']);
  expect((await changesIn(root)).notes).toEqual(['Not compared, since git ignores them: prototypes/local.yml.']);
});

test.each(['HEAD~1', 'v1', ':/Start'])('the revision may be given as %s', async (revision) => {
  const root = brighter();
  git(root, 'tag', '--annotate', '--message', 'First', 'v1');
  commitAll(root);
  expect(await radii(root, revision)).toEqual(['Lamp 5 7']);
});

test('the project may be below the root of the repository', async () => {
  const root = gitProject(
    { [`my game/${lampPath}`]: lamp(5), [lampPath]: lamp(1) },
    { [`my game/${lampPath}`]: lamp(7) },
  );
  expect(await radii(join(root, 'my game'))).toEqual(['Lamp 5 7']);
});

test('line ends that autocrlf changed are no change', async () => {
  const root = gitProject({ [lampPath]: lamp(5) }, { [lampPath]: lamp(5).replaceAll('\n', '\r\n') });
  expect((await revisionFiles(await loadSnapshot(root), 'HEAD')).contents.size).toBe(0);
});

test.skipIf(process.platform === 'win32')('a change is seen through a link', async () => {
  const root = tempProject({ 'data/lamp.yml': lamp(5) });
  symlinkSync('data', join(root, 'prototypes'));
  git(root, 'init');
  commitAll(root);
  writeFiles(root, { 'data/lamp.yml': lamp(7) });
  expect(await radii(root)).toEqual(['Lamp 5 7']);
});

test('a submodule is compared with the commit that the revision recorded, if it has it', async () => {
  const root = tempProject({ 'prototypes/pack/lamp.yml': lamp(5) });
  const pack = join(root, 'prototypes/pack');
  for (const folder of [pack, root]) {
    git(folder, 'init');
    commitAll(folder);
  }
  writeFiles(pack, { 'lamp.yml': lamp(7) });
  commitAll(pack);
  expect(await radii(root)).toEqual(['Lamp 5 7']);

  rmSync(join(pack, '.git'), { recursive: true });
  git(pack, 'init');
  expect(await changesIn(root)).toMatchObject({ values: [], notes: [expect.stringContaining('prototypes/pack')] });
});

test.each(['nonsense', '', '--output=out.txt', '--all', `HEAD:${lampPath}`, 'HEAD; echo', '^HEAD'])(
  '%j is not a revision',
  async (revision) => {
    const root = brighter();
    expect(await refusal(root, revision)).toContain('is not a revision of this repository');
    expect(readdirSync(root).sort()).toEqual(['.git', 'prototypes']);
  },
);

test('a range, no commits and no repository each get their own advice', async () => {
  expect(await refusal(brighter(), 'HEAD...HEAD')).toContain('is a range');
  const root = tempProject({ [lampPath]: lamp(5) });
  expect(await refusal(root)).toContain('is not in a git repository');
  git(root, 'init');
  expect(await refusal(root)).toContain('no commits yet');
});

test('a shallow clone works as far back as it goes, and says how to go further', async () => {
  const origin = brighter();
  commitAll(origin);
  const clone = tempProject({});
  git(clone, 'clone', '--depth=1', pathToFileURL(origin).href, '.');
  expect(await radii(clone)).toEqual([]);
  expect(await refusal(clone, 'HEAD~1')).toMatch(/shallow clone.*git fetch --unshallow.*fetch-depth: 0/);
});

test('without git, it says to install it', async () => {
  const root = brighter();
  vi.stubEnv('PATH', root);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await refusal(root)).toContain('needs git, which was not found');
});
