import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testPair } from '../../../../test/support/test-pair.ts';
import type { Files } from '../../../testing/index.ts';
import { writeFiles } from '../../../testing/write-files.ts';

const yaml = 'Resources/Prototypes/guide.yml';
const messages = 'Resources/Locale/en-US/guides.ftl';
const pages = 'Resources/ServerInfo/Guidebook';
const entry = (id: string, more = '') =>
  `- type: guideEntry\n  id: ${id}\n  name: guide-entry-${id.toLowerCase()}\n  text: "/ServerInfo/Guidebook/${id}.xml"\n${more}`;
const added = entry('SolarPanels').replace('solarpanels', 'solar-panels');

async function game(guide: string | Buffer, files: Files = {}) {
  const all = {
    [yaml]: guide,
    [messages]: 'guide-entry-power = Power\nguide-entry-cables = Cables\n',
    [`${pages}/Power.xml`]: 'Power.\n',
    [`${pages}/Cables.xml`]: 'Cables.\n',
    ...files,
  };
  return project(all);
}

async function project(files: Files) {
  const pair = await testPair({ files, poll: 3_600_000 });
  const api = `${pair.server.url}/api/v1`;
  const create = async (request: object = {}) => {
    const body = JSON.stringify({ id: 'SolarPanels', title: 'Solar panels', parent: 'Power', ...request });
    const answer = await fetch(`${api}/desk/pages`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    return { status: answer.status, ...(await answer.json()) };
  };
  const read = (path: string) => readFileSync(join(pair.root, path), 'utf8');
  const everything = () =>
    readdirSync(pair.root, { recursive: true, withFileTypes: true })
      .map((file) => [file.name, file.isFile() && readFileSync(join(file.parentPath, file.name), 'hex')])
      .sort();
  const listed = async (id: string) =>
    (await (await fetch(`${api}/guide`)).json()).entries.find((each: { id: string }) => each.id === id);
  return { ...pair, api, create, read, everything, listed };
}

test('a page, its entry and its title are added, and every other byte stays', async () => {
  const windows = (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
  const guide = (child: string, end: string) =>
    windows(
      `# The guide\n${entry('Power', `  children:\n    - Cables # ours\n${child}  # - Old\n`)}\n${entry('Cables')}${end}`,
    );
  const { create, read, listed } = await game(guide('', ''), {
    [messages]: windows('guide-entry-power = Power\n# Last\nguide-entry-cables = Cables'),
    [`${pages}/Cables.xml`]: 'Cables.\r\n',
  });
  expect(await create({ title: 'Solar {panels}' })).toMatchObject({ status: 200, id: 'SolarPanels' });
  expect(read(yaml)).toBe(guide('    - SolarPanels\n', `\n${added}`));
  expect(read(messages)).toBe(
    windows(
      'guide-entry-power = Power\n# Last\nguide-entry-cables = Cables\nguide-entry-solar-panels = Solar {"{"}panels{"}"}',
    ),
  );
  expect(read(`${pages}/SolarPanels.xml`)).toBe('<Document>\r\n# Solar {panels}\r\n\r\n\r\n</Document>\r\n');
  expect(await listed('SolarPanels')).toMatchObject({ title: 'Solar {panels}' });
});

const flow = '- { type: guideEntry, id: Power, name: guide-entry-power, text: "/ServerInfo/Guidebook/Power.xml"';
const base = '- type: guideEntry\n  id: Base\n  abstract: true\n  children: [Cables]\n';

test.each([
  [
    'a list in brackets',
    entry('Power', "  children: [ 'Cables' ]\n"),
    entry('Power', "  children: [ 'Cables', SolarPanels ]\n"),
  ],
  ['an empty list', entry('Power', '  children: []\n'), entry('Power', '  children: [SolarPanels]\n')],
  ['no list', entry('Power'), entry('Power', '  children:\n  - SolarPanels\n')],
  ['an entry in braces', `${flow} }\n`, `${flow}, children: [SolarPanels] }\n`],
  [
    'inherited children',
    base + entry('Power', '  parent: Base\n'),
    base + entry('Power', '  parent: Base\n  children:\n  - Cables\n  - SolarPanels\n'),
  ],
])('the parent may have %s', async (_name, before, after) => {
  const { create, read } = await game(entry('Cables') + before);
  expect(await create()).toMatchObject({ status: 200 });
  expect(read(yaml)).toBe(`${entry('Cables')}${after}\n${added}`);
});

test('a root comes last, and a project with no messages or no entries gets only what it needs', async () => {
  const plain = await project({
    'prototypes/guide.yml': '- { type: guideEntry, id: Power, name: Power, text: /guidebook/power.xml, priority: 3 }',
    'guidebook/power.xml': '',
  });
  await plain.create({ parent: undefined, title: 'Solar: yes' });
  expect(plain.read('prototypes/guide.yml')).toContain(
    'name: "Solar: yes"\n  text: /guidebook/solar-panels.xml\n  priority: 4',
  );
  const bare = await project({ 'prototypes/none.yml': '' });
  const { id, files } = await bare.create({ parent: undefined });
  expect(files).toEqual([{ path: 'guidebook/SolarPanels.xml', isNew: true }]);
  expect(await bare.listed(id)).toMatchObject({ title: 'Solar panels' });
});

test('a refused request changes nothing', async () => {
  const shared =
    entry('Power', '  children: &both [Cables]\n') + entry('Cables') + entry('Wires', '  children: *both\n');
  const { create, everything, root } = await game(shared, { [`${pages}/taken.xml`]: '' });
  const before = everything();
  const refusals: [object, number, RegExp][] = [
    [{ id: 'Cables' }, 409, /entry Cables already/],
    [{ id: 'Taken' }, 409, /taken.xml exists/],
    [{ id: '../Up' }, 400, /Latin letters/],
    [{ title: 'One\nevil = two' }, 400, /one line/],
    [{ parent: 'Nowhere' }, 404, /no guide entry Nowhere/],
    [{}, 422, /cannot be added to safely/],
  ];
  for (const [request, status, message] of refusals)
    expect(await create(request)).toMatchObject({ status, message: expect.stringMatching(message) });
  expect(await create({ parent: 'Cables', dryRun: true })).toMatchObject({ status: 200, files: { length: 3 } });
  expect(everything()).toEqual(before);

  writeFiles(root, { [yaml]: `${shared}# Changed unseen\n` });
  const changed = everything();
  expect(await create({ parent: 'Cables' })).toMatchObject({ status: 409 });
  expect(everything()).toEqual(changed);
});

test.skipIf(process.getuid?.() === 0)('if the last file is read-only, the others stay as they were', async () => {
  const { create, everything, root } = await game(entry('Power'));
  chmodSync(join(root, yaml), 0o444);
  const before = everything();
  expect(await create()).toMatchObject({
    status: 403,
    message: expect.stringContaining('guide.yml cannot be written'),
  });
  expect(everything()).toEqual(before);
});

test('a save makes the file of an entry that has none, but only where pages belong', async () => {
  const elsewhere = entry('Code').replace('/ServerInfo/Guidebook/Code.xml', '/Prototypes/code.yml');
  const inFolder = (id: string, folder: string) => entry(id).replace('Guidebook/', `Guidebook/${folder}/`);
  const { api, read, root } = await game(
    entry('Power') + inFolder('Wind', 'New') + inFolder('Linked', 'Link') + elsewhere,
  );
  const headers = { 'content-type': 'text/plain', 'if-none-match': '*' };
  const put = async (id: string) =>
    (await fetch(`${api}/pages/${id}/source`, { method: 'PUT', headers, body: 'New.' })).status;
  expect([await put('Wind'), await put('Wind'), await put('Power'), await put('Code')]).toEqual([204, 409, 409, 403]);
  expect([read(`${pages}/New/Wind.xml`), read(`${pages}/Power.xml`)]).toEqual(['New.', 'Power.\n']);
  mkdirSync(join(root, 'private'));
  symlinkSync(join(root, 'private'), join(root, pages, 'Link'), 'junction');
  expect(await put('Linked')).toBe(403);
});
