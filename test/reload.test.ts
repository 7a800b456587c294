import { cpSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadSnapshot } from '../server/index.ts';
import type { Pair } from '../server/testing/index.ts';
import { childOf, lamp, miniGame, radiusOf } from './support/lamps.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';
import { testPair } from './support/test-pair.ts';

const problems = ({ server }: Pair) => server.snapshot.loadDiagnostics().map(({ code, file }) => `${code} ${file}`);

describe.each([
  ['native events', undefined],
  ['polling', 25],
])('with %s', (_, poll) => {
  const start = (files: Record<string, string> = {}) =>
    testPair({ poll, files: { 'prototypes/lamp.yml': lamp(1), ...files } });

  test('a saved parent reaches its descendant in another file, and only real changes are reported', async () => {
    const pair = await start({ 'prototypes/more.yml': childOf('Torch', 'Lamp') + lamp(9, 'Other') });
    const changed: string[] = [];
    pair.client.subscribe((changes) => changed.push(...changes.map(({ path }) => path.prototype)));
    await pair.edit({ 'prototypes/lamp.yml': `# only a comment\n${lamp(1)}` });
    await pair.edit({ 'prototypes/lamp.yml': lamp(2) });
    expect(radiusOf(pair, 'Torch')).toBe('2');
    expect(changed.sort()).toEqual(['Lamp', 'Torch']);
  });

  test('adding in new folders, renaming and deleting', async () => {
    const pair = await start();
    await pair.edit({ 'prototypes/a/b/c/new.yml': lamp(3, 'New') });
    await pair.edit({ 'prototypes/a/b/c/new.yml': lamp(4, 'New') });
    renameSync(join(pair.root, 'prototypes/a'), join(pair.root, 'prototypes/moved'));
    await pair.edit({ 'prototypes/moved/b/c/new.yml': lamp(5, 'New') });
    await pair.edit({ 'prototypes/moved/b/c/new.yml': lamp(6, 'New') });
    expect([radiusOf(pair, 'New'), problems(pair)]).toEqual(['6', []]);
    await pair.edit({ 'prototypes/moved': null });
    expect([radiusOf(pair, 'New'), radiusOf(pair)]).toEqual(['???', '1']);
  });

  test('save by rename, again and again', async () => {
    const pair = await start();
    const path = join(pair.root, 'prototypes/lamp.yml');
    for (const radius of [2, 3, 4]) {
      writeFileSync(`${path}.tmp`, lamp(radius));
      renameSync(path, `${path}~`);
      renameSync(`${path}.tmp`, path);
      await expect.poll(() => radiusOf(pair)).toBe(`${radius}`);
    }
  });

  test('a file that stops parsing keeps its last good content until it is mended', async () => {
    const pair = await start();
    await pair.edit({ 'prototypes/lamp.yml': `${lamp(2)}  - [` });
    await pair.edit({ 'prototypes/lamp.yml': `${lamp(3)}  - {` });
    expect([radiusOf(pair), problems(pair)]).toEqual(['1', ['yaml-syntax prototypes/lamp.yml']]);
    await pair.edit({ 'prototypes/lamp.yml': lamp(4) });
    expect([radiusOf(pair), problems(pair)]).toEqual(['4', []]);
  });

  test('a C# constant, saved, broken, mended and deleted', async () => {
    const pair = await testPair({ poll, files: miniGame(5) });
    expect(radiusOf(pair)).toBe('5.5');
    await pair.edit(miniGame(6));
    expect(radiusOf(pair)).toBe('6.5');
    await pair.edit(miniGame('7 + ; } {'));
    expect([radiusOf(pair), problems(pair)]).toEqual(['6.5', [expect.stringMatching(/Optics.cs$/)]]);
    await pair.edit(miniGame(8));
    expect([radiusOf(pair), problems(pair)]).toEqual(['8.5', []]);
    await pair.edit({ 'Content.Shared/Optics.cs': null });
    expect(radiusOf(pair)).toBe('???');
  });

  test('protodata.yml changes the culture, and keeps it while it is broken', async () => {
    const pair = await start({ 'prototypes/lamp.yml': lamp(1.5) });
    await pair.edit({ 'protodata.yml': 'locale: de-DE' });
    await expect.poll(() => radiusOf(pair)).toBe('1,5');
    await pair.edit({ 'protodata.yml': 'locale: [' });
    expect([pair.server.snapshot.cultures.locale, problems(pair)]).toEqual(['de-DE', ['yaml-syntax protodata.yml']]);
  });

  test.each(['prototypes', ''])('the folder %j deleted and restored', async (folder) => {
    const pair = await start();
    const copy = tempProject({ 'prototypes/lamp.yml': lamp(2) });
    rmSync(join(pair.root, folder), { recursive: true });
    await expect.poll(() => problems(pair)).toEqual(['file-unreadable prototypes']);
    expect((await fetch(`${pair.server.url}/healthz`)).status).toBe(200);
    cpSync(copy, pair.root, { recursive: true });
    await expect.poll(() => radiusOf(pair)).toBe('2');
    await pair.edit({ 'prototypes/lamp.yml': lamp(3) });
    expect([radiusOf(pair), problems(pair)]).toEqual(['3', []]);
  });

  test('the root swapped for another in one step', async () => {
    const pair = await start();
    onTestFinished(() => rmSync(`${pair.root}-old`, { recursive: true }));
    renameSync(pair.root, `${pair.root}-old`);
    renameSync(tempProject({ 'prototypes/lamp.yml': lamp(2) }), pair.root);
    await expect.poll(() => radiusOf(pair)).toBe('2');
    await pair.edit({ 'prototypes/lamp.yml': lamp(3) });
    expect(radiusOf(pair)).toBe('3');
  });

  test.skipIf(process.platform === 'win32')(
    'links are followed inside the project, and reported when they loop or leave',
    async () => {
      const pair = await start({ 'elsewhere/linked.yml': lamp(2, 'Linked') });
      const link = (target: string, name: string) => symlinkSync(target, join(pair.root, 'prototypes', name));
      link('../elsewhere/linked.yml', 'linked.yml');
      link('.', 'loop');
      link('self', 'self');
      link(tempProject({ 'outside.yml': lamp(3, 'Outside') }), 'out');
      await expect
        .poll(() => problems(pair))
        .toEqual(['loop', 'out', 'self'].map((name) => `file-link-skipped prototypes/${name}`));
      writeFiles(pair.root, { 'elsewhere/linked.yml': lamp(4, 'Linked') });
      await expect.poll(() => radiusOf(pair, 'Linked')).toBe('4');
      expect(radiusOf(pair, 'Outside')).toBe('???');
    },
  );
});

test('a file that is emptied on its way to being saved is never seen empty', async () => {
  const pair = await testPair({ prototypes: lamp(1) });
  const seen: string[] = [];
  pair.client.subscribe(() => seen.push(radiusOf(pair)));
  writeFiles(pair.root, { 'prototypes/inline.yml': '' });
  await new Promise((resolve) => setTimeout(resolve, 20));
  await pair.edit({ 'prototypes/inline.yml': lamp(2) });
  expect(seen).toEqual(['2']);
});

test('a branch switch of thousands of files ends the same as a fresh start', async () => {
  const branch = (radius: number, from: number) =>
    Object.fromEntries(
      Array.from({ length: 6000 }, (_, n) => [
        `prototypes/f${(n + from) % 60}/l${n + from}.yml`,
        lamp(radius, `L${n + from}`),
      ]),
    );
  const pair = await testPair({ files: branch(1, 0) });
  const removed = Object.fromEntries(Object.keys(branch(1, 0)).map((path) => [path, null]));
  await pair.edit({ ...removed, ...branch(2, 1000) });
  expect(pair.client.revision).toBe((await loadSnapshot(pair.root)).dictionary.revision);
  expect(['L0', 'L1000', 'L6999'].map((id) => radiusOf(pair, id))).toEqual(['???', '2', '2']);
});
