import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeText } from '../server/game/files/encoding.ts';
import { FileSet } from '../server/game/files/file-set.ts';
import { checkProject, loadSnapshot } from '../server/index.ts';
import { limits } from '../shared/limits.ts';
import { runCli } from './support/cli.ts';
import { lamp, miniGame } from './support/lamps.ts';
import { type Files, tempProject } from './support/temp-project.ts';
import { sampleStation } from './support/test-pair.ts';

const ways: [string, (text: string) => string | Buffer][] = [
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['mixed line ends', (text) => text.replace(/\n(.*\n)/g, '\r\n$1')],
  ['no final newline', (text) => text.trimEnd()],
];

function resave(files: Files, save: (text: string) => string | Buffer): Files {
  const isText = (path: string) => !path.endsWith('.png');
  return Object.fromEntries(
    Object.entries(files).map(([path, content]) => [path, isText(path) ? save(String(content)) : content]),
  );
}

/** All that readers get, in both languages. */
async function published(files: Files, folder: string) {
  const parent = tempProject(
    Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content])),
  );
  const { code } = await runCli(['export', join(parent, 'site'), '--root', join(parent, folder)]);
  const site = FileSet.open(join(parent, 'site'));
  const pages = site.list('', '.html').map(({ path, text }) => [path, text]);
  const snapshot = await loadSnapshot(join(parent, folder));
  return { code, pages, json: snapshot.dictionary.serialised.body(), problems: await checkProject(snapshot) };
}

test.each(ways)('the sample station is the same with %s, under a Cyrillic folder with a space', async (_, save) => {
  const expected = await published(sampleStation(), 'station');
  expect(expected).toMatchObject({ code: 0, problems: [] });
  expect(await published(resave(sampleStation(), save), 'Моя станция')).toEqual(expected);
});

test.each(ways)('C# gives the same value and line with %s', async (_, save) => {
  const { 'Content.Shared/Optics.cs': optics, ...rest } = miniGame();
  const snapshot = await loadSnapshot(
    tempProject(resave({ ...rest, 'Content.Shared/Новая папка/Optics.cs': optics! }, save)),
  );
  const reading = snapshot.read({ prototype: 'Lamp', component: 'Light', member: 'Radius' });
  expect([reading?.value, reading?.origin()?.at.line]).toEqual([{ type: 'float', value: 5.5 }, 6]);
  expect(snapshot.loadDiagnostics()).toEqual([]);
});

test.each(['utf-32le', 'utf-32be'] as const)('%s is read as the game reads it', async (encoding) => {
  const snapshot = await loadSnapshot(tempProject({ 'prototypes/a.yml': encodeText(lamp(2.5, 'Лампа💡'), encoding) }));
  expect(Object.keys(snapshot.dictionary.data())).toEqual(['Лампа💡']);
});

const entry = (text: string) => `- {type: guideEntry, id: Page, name: page, text: ${text}}`;

test.each<[string, Files, number, RegExp]>([
  [
    'a legacy code page',
    { 'prototypes/b.yml': Buffer.from('- type: entity\n  id: B\n  name: \xeb\xe0\xec\xef\xe0', 'latin1') },
    3,
    /code page/,
  ],
  ['UTF-16 with no mark', { 'prototypes/b.yml': Buffer.from(lamp(1, 'B'), 'utf16le') }, 1, /UTF-16/],
  ['UTF-32', { 'prototypes/b.yml': encodeText(lamp(1, 'B'), 'utf-32le') }, 1, /UTF-32/],
  ['tabs as indentation', { 'prototypes/b.yml': '- type: entity\n\tid: B' }, 2, /tab/],
  ['a decimal comma', { 'prototypes/b.yml': lamp('7,5', 'B').replace('!guidebook ', '') }, 5, /comma/],
  ['a .yaml ending', { 'prototypes/b.yaml': lamp(1, 'B') }, 1, /\.yaml/],
  [
    'a path in the wrong case',
    { 'prototypes/b.yml': entry('/guidebook/Page.xml'), 'guidebook/page.xml': '<Document>a</Document>' },
    1,
    /case/,
  ],
  ['a file past the size limit', { 'prototypes/b.yml': '#'.repeat(limits.fileBytes + 1) }, 1, /limit/],
])('%s is named as the cause, and the rest loads', async (_, files, line, cause) => {
  const snapshot = await loadSnapshot(tempProject({ 'prototypes/a.yml': lamp(2.5), ...files }));
  const expected = { file: expect.stringMatching(/^prototypes\/b/), line, message: expect.stringMatching(cause) };
  expect(await checkProject(snapshot)).toContainEqual(expect.objectContaining(expected));
  expect(snapshot.dictionary.get({ prototype: 'Lamp', component: 'Light', member: 'Radius' })).toMatchObject({
    value: 2.5,
  });
});
