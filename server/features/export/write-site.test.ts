import { linkSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempProject, writeFiles } from '../../../test/support/temp-project.ts';
import { hashOf, manifestName, manifestText } from './manifest.ts';
import { type Progress, writeSite } from './write-site.ts';

function write(root: string, files: Record<string, string>, progress?: Progress) {
  return writeSite(root, new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])), progress);
}

/** Each file's text, and null for a folder. */
function contents(root: string) {
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => path !== manifestName);
  const read = (path: string) => (statSync(path).isFile() ? readFileSync(path, 'utf8') : null);
  return Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), read(join(root, path))]));
}

describe('a second export', () => {
  test('writes what changed, prunes what is gone with the folders that it made, and leaves the rest', async () => {
    const root = tempProject({ 'notes.txt': 'mine', 'kept/.keep': '' });
    await write(root, { 'a.html': '1', 'b.html': '1', 'Old.html': '1', 'ru/a.html': '1', 'kept/a.html': '1' });
    writeFiles(root, { 'kept/.keep': null });
    const plan = await write(root, { 'a.html': '1', 'b.html': '2', 'old.html': '1' });
    expect([...plan.write.keys()]).toEqual(['b.html', 'old.html']);
    expect(contents(root)).toEqual({ 'notes.txt': 'mine', kept: null, 'a.html': '1', 'b.html': '2', 'old.html': '1' });
  });

  test('leaves a file that was edited since, every time, until it is deleted', async () => {
    const root = tempProject({});
    await write(root, { 'a.html': '1', 'gone.html': '1' });
    writeFiles(root, { 'a.html': 'mine', 'gone.html': 'mine' });
    expect((await write(root, { 'a.html': '2' })).edited).toEqual(['gone.html', 'a.html']);
    expect((await write(root, { 'a.html': '3' })).edited).toEqual(['a.html']);
    expect(contents(root)).toEqual({ 'a.html': 'mine', 'gone.html': 'mine' });
    writeFiles(root, { 'a.html': null });
    await write(root, { 'a.html': '4' });
    expect(contents(root)['a.html']).toBe('4');
  });

  test('finishes one that was cut short', async () => {
    const root = tempProject({});
    await write(root, { 'a.html': '1', 'b.html': '1' });
    const stop = () => {
      throw new Error('stopped');
    };
    await expect(write(root, { 'a.html': '2', 'b.html': '2' }, stop)).rejects.toThrow('stopped');
    expect((await write(root, { 'a.html': '3', 'b.html': '3' })).edited).toEqual([]);
    expect(contents(root)).toEqual({ 'a.html': '3', 'b.html': '3' });
  });

  test('tells an edited file that is out of date from one that is not', async () => {
    const root = tempProject({});
    await write(root, { 'same.html': '1', 'changed.html': '1', 'gone.html': '1' });
    writeFiles(root, { 'same.html': 'mine', 'changed.html': 'mine', 'gone.html': 'mine' });
    const { outdated } = await write(root, { 'same.html': '1', 'changed.html': '2' });
    expect([...outdated]).toEqual(['gone.html', 'changed.html']);
  });

  test.each([
    ['\n', '\r\n'],
    ['\r\n', '\n'],
  ])('knows its files after git has turned %j into %j', async (written, cloned) => {
    const root = tempProject({});
    await write(root, { 'a.html': `1${written}`, 'gone.html': `1${written}` });
    writeFiles(root, { 'a.html': `1${cloned}`, 'gone.html': `1${cloned}` });
    expect((await write(root, { 'a.html': '2\n' })).edited).toEqual([]);
    expect(contents(root)).toEqual({ 'a.html': '2\n' });
  });

  test('removes the temporary files of one that was killed', async () => {
    const root = tempProject({ 'mine.tmp': 'mine' });
    await write(root, { 'ru/a.html': '1' });
    writeFiles(root, { [`${manifestName}.${process.pid}.tmp`]: 'half', 'ru/.protodata-0123456789ab.tmp': 'half' });
    await write(root, { 'ru/a.html': '2' });
    expect(contents(root)).toEqual({ 'mine.tmp': 'mine', ru: null, 'ru/a.html': '2' });
  });

  test('does not change a hard-linked backup', async () => {
    const root = tempProject({});
    await write(root, { 'a.html': '1' });
    linkSync(join(root, 'a.html'), join(root, 'backup'));
    await write(root, { 'a.html': '2' });
    expect(contents(root)).toEqual({ 'a.html': '2', backup: '1' });
  });
});

describe("someone else's file", () => {
  test.each([
    ['with the name of a page', 'z.html'],
    ['in a folder with the name of a page', 'z.html/inside'],
    ['with the name of a folder', 'sprites'],
    ["with the manifest's name", manifestName],
  ])('%s stops the export before anything is written', async (_, path) => {
    const root = tempProject({ [path]: 'mine' });
    const name = path.split('/')[0];
    await expect(write(root, { 'a.html': '1', 'sprites/a.png': '1', 'z.html': '1' })).rejects.toThrow(`holds ${name},`);
    expect(readdirSync(root)).toEqual([name]);
    expect(readFileSync(join(root, path), 'utf8')).toBe('mine');
  });

  test('that happens to match is not adopted', async () => {
    const root = tempProject({ 'a.html': '1' });
    await write(root, { 'a.html': '1' });
    await write(root, {});
    expect(contents(root)).toEqual({ 'a.html': '1' });
  });

  test('is not deleted for a manifest that names it from outside', async () => {
    const manifest = manifestText({
      files: new Map([['../diary', [hashOf(Buffer.from('mine'))]]]),
      folders: new Set(),
    });
    const top = tempProject({ diary: 'mine', [`site/${manifestName}`]: manifest });
    await expect(write(join(top, 'site'), {})).rejects.toThrow('Nothing was written');
    expect(contents(top).diary).toBe('mine');
  });

  test('cannot be the folder itself', async () => {
    const file = join(tempProject({ site: 'mine' }), 'site');
    await expect(write(file, { 'a.html': '1' })).rejects.toThrow('is a file');
    await expect(write(join(file, 'below'), { 'a.html': '1' })).rejects.toThrow('Cannot write the site');
  });
});

describe.skipIf(process.platform === 'win32')('a symbolic link in the folder', () => {
  test.each([
    ['a.html', 'absent.html'],
    ['sprites', ''],
  ])('at %s is never written through', async (name, target) => {
    const [root, elsewhere] = [tempProject({}), tempProject({})];
    symlinkSync(join(elsewhere, target), join(root, name));
    await expect(write(root, { 'a.html': '1', 'sprites/a.png': '1' })).rejects.toThrow(`holds ${name},`);
    expect(contents(elsewhere)).toEqual({});
  });

  test('is never pruned through', async () => {
    const [root, elsewhere] = [tempProject({}), tempProject({ 'a.png': '1' })];
    await write(root, { 'sprites/a.png': '1' });
    writeFiles(root, { sprites: null });
    symlinkSync(elsewhere, join(root, 'sprites'));
    await write(root, {});
    expect(contents(elsewhere)).toEqual({ 'a.png': '1' });
  });
});
