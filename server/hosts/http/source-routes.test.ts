import { chmodSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempProject } from '../../../test/support/temp-project.ts';
import { testPair } from '../../../test/support/test-pair.ts';
import { encodeText } from '../../game/files/encoding.ts';
import type { PairOptions } from '../../testing/index.ts';

const entry = (text: string) => `- type: guideEntry\n  id: Page\n  name: page\n  text: ${text}\n`;
const pagePath = 'guidebook/Мои страницы/page.xml';

async function start(content: string | Uint8Array, options: PairOptions = {}) {
  const pair = await testPair({
    prototypes: entry(`/${pagePath}`),
    ...options,
    files: { [pagePath]: content, ...options.files },
  });
  const url = `${pair.server.url}/api/v1/pages/Page/source`;
  const etag = async () => (await fetch(url)).headers.get('etag')!;
  const put = (body: BodyInit, ifMatch?: string) =>
    fetch(url, {
      method: 'PUT',
      body,
      headers: { 'content-type': 'text/plain', ...(ifMatch && { 'if-match': ifMatch }) },
    });
  const diskPath = join(pair.root, pagePath);
  return { ...pair, url, etag, put, diskPath, onDisk: () => readFileSync(diskPath) };
}

test('a save is on disk and in the snapshot when it is answered', async () => {
  const { url, put, onDisk, server } = await start('<!-- note -->old\n');
  const read = await fetch(url);
  expect(read.headers.get('content-type')).toBe('text/plain; charset=utf-8');
  expect(await read.text()).toBe('<!-- note -->old\n');
  const saved = await put('новый\n', read.headers.get('etag')!);
  expect(saved.status).toBe(204);
  expect(onDisk().toString()).toBe('новый\n');
  expect(server.snapshot.files.get(pagePath)?.text).toBe('новый\n');
  expect((await fetch(url, { headers: { 'if-none-match': saved.headers.get('etag')! } })).status).toBe(304);
  expect((await put('', saved.headers.get('etag')!)).status).toBe(204);
  expect(onDisk()).toHaveLength(0);
});

test('a save must name the version on disk, even one that the server has not noticed', async () => {
  const { put, etag, diskPath, onDisk } = await start('old', { poll: 3_600_000 });
  const before = await etag();
  expect((await put('mine')).status).toBe(428);
  writeFileSync(diskPath, 'theirs');
  expect((await put('mine', before)).status).toBe(412);
  expect(onDisk().toString()).toBe('theirs');
  expect((await put('mine', await etag())).status).toBe(204);
});

test('of concurrent saves exactly one wins', async () => {
  const { put, etag, diskPath, onDisk } = await start('old');
  const base = await etag();
  const answers = await Promise.all(Array.from({ length: 12 }, (_, index) => put(`writer ${index}`, base)));
  const statuses = answers.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([204, ...Array(11).fill(412)]);
  expect(onDisk().toString()).toBe(`writer ${statuses.indexOf(204)}`);
  expect(readdirSync(join(diskPath, '..'))).toEqual(['page.xml']);
});

test.each(['utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be'] as const)(
  '%s and mixed line ends are kept',
  async (encoding) => {
    const { url, put, etag, onDisk } = await start(encodeText('один\r\ntwo\nthree\r\nend', encoding));
    expect(Buffer.from(await (await fetch(url)).arrayBuffer()).toString()).toBe('один\r\ntwo\nthree\r\nend');
    await put('один 🙂\nnew\ntwo\nthree\nend', await etag());
    expect(onDisk()).toEqual(encodeText('один 🙂\r\nnew\r\ntwo\nthree\r\nend', encoding));
  },
);

test.each([
  ['a legacy code page', Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2])],
  ['UTF-16 with no byte-order mark', Buffer.from('text', 'utf16le')],
  ['not valid UTF-16', Buffer.from([0xff, 0xfe, 0x41, 0x00, 0x42])],
])('a save is refused for: %s', async (cause, bytes) => {
  const { url, put, etag, onDisk } = await start(bytes);
  expect((await (await fetch(url.replace(/source$/, 'file'))).json()).refusal).toContain(cause);
  const answer = await put('new', await etag());
  expect([answer.status, (await answer.json()).message]).toEqual([422, expect.stringContaining(cause)]);
  expect(onDisk()).toEqual(bytes);
});

test('a body that is not UTF-8 text is refused', async () => {
  const { url, put, etag, onDisk } = await start('old');
  expect((await put(new Uint8Array([0xcf, 0xf0]), await etag())).status).toBe(400);
  const headers = { 'content-type': 'application/json', 'if-match': '*' };
  expect((await fetch(url, { method: 'PUT', headers, body: '"new"' })).status).toBe(415);
  expect(onDisk().toString()).toBe('old');
});

test('readers can neither read nor save the source', async () => {
  const { url, put, onDisk } = await start('old', { readOnly: true });
  expect([(await fetch(url)).status, (await put('new', '*')).status]).toEqual([403, 403]);
  expect(onDisk().toString()).toBe('old');
});

const notPages = [
  'prototypes/other.yml',
  'Content.Shared/Thing.cs',
  'protodata.yml',
  'build.xml',
  '.env',
  'guidebook/.hidden.xml',
  'guidebook/keybinds.yml',
  'guidebook/locale/en-US/a.ftl',
];

test.each(notPages)('an entry that names %s cannot write it', async (path) => {
  const { put, root } = await start('', { prototypes: entry(`/${path}`), files: { [path]: '# kept' } });
  expect([403, 404]).toContain((await put('new', '*')).status);
  expect(readFileSync(join(root, path), 'utf8')).toBe('# kept');
});

const onPosix = test.skipIf(process.platform === 'win32');

onPosix('the mode is kept', async () => {
  const { put, etag, diskPath } = await start('old');
  chmodSync(diskPath, 0o766);
  await put('new', await etag());
  expect(statSync(diskPath).mode & 0o777).toBe(0o766);
});

onPosix('a link is followed only to another page of the project', async () => {
  const files = { 'guidebook/real.xml': 'page', 'prototypes/other.yml': '# kept' };
  const { etag, put, root, diskPath } = await start('old', { files, poll: 3_600_000 });
  // The snapshot now holds a plain file, so only the check at saving time can refuse the links.
  await etag();
  const outside = join(tempProject({ 'guidebook/page.xml': '# kept' }), 'guidebook/page.xml');
  const linkTo = (target: string) => {
    rmSync(diskPath);
    symlinkSync(target, diskPath);
  };
  for (const target of [outside, join(root, 'prototypes/other.yml')]) {
    linkTo(target);
    expect((await put('new', '*')).status).toBe(403);
    expect(readFileSync(target, 'utf8')).toBe('# kept');
  }
  linkTo('../real.xml');
  expect((await put('new', '*')).status).toBe(204);
  expect(readFileSync(join(root, 'guidebook/real.xml'), 'utf8')).toBe('new');
  expect(lstatSync(diskPath).isSymbolicLink()).toBe(true);
});
