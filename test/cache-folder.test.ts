/** Whatever has become of the cache's folder, the built command answers as it does without one. */
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cacheLimits, defaultCacheFolder } from '../server/base/store/cache-folder.ts';
import { spawnCli } from './support/cli.ts';
import { lamp } from './support/lamps.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

const isPosix = process.platform !== 'win32';
const page = 'guidebook/lamp.xml';
const typed = '<Document>It lights [fact="Lamp.Light.Radius"]3[/fact] tiles.</Document>';

function project(radius = 5) {
  const root = tempProject({ 'prototypes/a.yml': lamp(radius), [page]: typed });
  const folder = join(tempProject({}), 'cache');
  const check = async (...flags: string[]) => {
    const env = { PROTODATA_CACHE: folder };
    const { code, stdout, stderr } = await spawnCli(['check', '--root', root, ...flags], { env });
    return { code, stdout, stderr };
  };
  const paths = () => fs.readdirSync(folder).map((name) => join(folder, name));
  // A file is replaced only after a miss, and each replacement is a new file.
  const versions = () => paths().map((path) => fs.lstatSync(path).ino);
  return { root, folder, check, paths, versions };
}

test('a second run finds all that it needs, and only its user can read the files', async () => {
  const { folder, check, paths, versions } = project();
  const expected = await check('--no-cache');
  expect(expected).toMatchObject({ code: 1, stdout: expect.stringContaining('fact-stale') });
  expect(fs.existsSync(folder)).toBe(false);

  expect(await check()).toEqual(expected);
  const written = versions();
  expect(await check()).toEqual(expected);
  expect(versions()).toEqual(written);
  const modeOf = (path: string) => fs.statSync(path).mode & 0o777;
  if (isPosix) expect([modeOf(folder), ...new Set(paths().map(modeOf))]).toEqual([0o700, 0o600]);
});

const damages: [string, (path: string, saved: Buffer, neighbour: Buffer) => void][] = [
  ['cut short', (path, saved) => fs.writeFileSync(path, saved.subarray(0, saved.length >> 1))],
  ['empty', (path) => fs.writeFileSync(path, '')],
  ['altered', (path, saved) => fs.writeFileSync(path, Buffer.concat([saved.subarray(0, -2), Buffer.from('9\n')]))],
  ["in another's place", (path, _, neighbour) => fs.writeFileSync(path, neighbour)],
  ...(isPosix ? [['writable by others', (path: string) => fs.chmodSync(path, 0o666)] as [string, () => void]] : []),
];

test.each(damages)('a file that is %s is a miss, and is written anew', async (_, damage) => {
  const { check, paths, versions } = project();
  const expected = await check();
  const saved = paths().map((path) => fs.readFileSync(path));
  // A second link keeps the system from giving a new file the old one's number.
  const spare = tempProject({});
  for (const [index, path] of paths().entries()) {
    fs.linkSync(path, join(spare, String(index)));
    damage(path, saved[index]!, saved.at(index - 1)!);
  }
  const damaged = versions();
  expect(await check()).toEqual(expected);
  expect(versions().filter((version) => damaged.includes(version))).toEqual([]);
});

test('a folder that cannot be made or written to is no error', async () => {
  const { folder, check, paths } = project();
  const expected = await check();
  for (const path of paths()) {
    fs.rmSync(path);
    fs.mkdirSync(path);
  }
  const blocked = paths();
  expect(await check()).toEqual(expected);
  expect(paths()).toEqual(blocked);

  fs.rmSync(folder, { recursive: true });
  fs.writeFileSync(folder, 'Not a folder.');
  expect(await check()).toEqual(expected);
  expect(fs.readFileSync(folder, 'utf8')).toBe('Not a folder.');
});

test('processes that run at once share the folder', async () => {
  const { root, check } = project();
  for (const radius of [5, 3]) {
    writeFiles(root, { 'prototypes/a.yml': lamp(radius) });
    const expected = await check('--no-cache');
    expect(expected.code).toBe(radius === 3 ? 0 : 1);
    expect(await Promise.all([check(), check(), check()])).toEqual([expected, expected, expected]);
  }
});

test.each([
  ['bytes', 3, Math.floor(cacheLimits.bytes * 0.4), 2],
  ['files', cacheLimits.files + 1, 1, undefined],
])('past its limit of %s, the files that were used longest ago go, and no others', async (_, count, size, kept) => {
  const { folder, check, paths } = project();
  writeFiles(folder, { 'notes.txt': 'Not ours.' });
  const old = Array.from({ length: count }, (_, index) => join(folder, `old-${index}.protodata-cache`));
  for (const [index, path] of old.entries()) {
    fs.writeFileSync(path, '');
    fs.truncateSync(path, size);
    fs.utimesSync(path, 10_000 - index, 10_000 - index);
  }
  await check();
  const fresh = paths().filter((path) => path.endsWith('.protodata-cache') && !old.includes(path));
  expect(fresh.length).toBeGreaterThan(0);
  expect(old.filter(fs.existsSync)).toEqual(old.slice(0, kept ?? cacheLimits.files - fresh.length));
  expect(fs.readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('Not ours.');
});

test.skipIf(!isPosix)("its place is the system's, unless PROTODATA_CACHE names one", () => {
  expect(defaultCacheFolder({ PROTODATA_CACHE: '/a', XDG_CACHE_HOME: '/b' }, 'linux')).toBe('/a');
  expect(defaultCacheFolder({ XDG_CACHE_HOME: '/b' }, 'linux')).toBe('/b/protodata');
  // A relative one would put the cache in the checkout.
  expect(defaultCacheFolder({ XDG_CACHE_HOME: 'b' }, 'linux')).toMatch(/^\/.*\.cache\/protodata$/);
  expect(defaultCacheFolder({}, 'darwin')).toMatch(/\/Library\/Caches\/protodata$/);
});
