import { expect, test } from 'vitest';
import { rsi, sheet } from '../../../test/support/sprite-files.ts';
import { testPair } from '../../../test/support/test-pair.ts';

const red = sheet(['ff0000']);
const project = {
  prototypes: `
- { type: entity, id: Lamp, components: [{ type: Sprite, sprite: мои лампы.rsi, state: shown }] }
- { type: guideEntry, id: Page, name: page, text: /guidebook/page.xml }`,
  files: {
    'guidebook/page.xml': '<Document>\n<GuideEntityEmbed Entity="Lamp"/>\n</Document>',
    ...rsi('guidebook/textures/мои лампы.rsi', { shown: { png: red }, unused: { png: red } }),
    'guidebook/private.png': red,
  },
};

test('a sheet keeps its ETag and its lasting URL only while it is unchanged', async () => {
  const pair = await testPair(project);
  const url = `${pair.server.url}/api/v1/sprites/мои лампы.rsi/shown.png`;
  const first = await fetch(url);
  const etag = first.headers.get('etag')!;
  const lasting = `${url}?v=${JSON.parse(etag)}`;
  expect(first.headers.get('content-type')).toBe('image/png');
  expect(Buffer.from(await first.arrayBuffer())).toEqual(red);
  expect((await fetch(lasting)).headers.get('cache-control')).toContain('immutable');
  expect((await fetch(url, { headers: { 'if-none-match': etag } })).status).toBe(304);

  await pair.edit({ 'guidebook/textures/мои лампы.rsi/shown.png': sheet(['0000ff']) });
  await expect.poll(async () => (await fetch(url)).headers.get('etag')).not.toBe(etag);
  expect((await fetch(lasting)).headers.get('cache-control')).toBe('no-cache');
});

test.each([
  ['writer', false, [200, 200, 404, 404]],
  ['reader', true, [200, 404, 404, 404]],
])('a %s gets only the sheets that are theirs to see', async (_, readOnly, statuses) => {
  const { server } = await testPair({ ...project, readOnly });
  const paths = ['мои лампы.rsi/shown.png', 'мои лампы.rsi/unused.png', 'мои лампы.rsi/meta.json', '..%2Fprivate.png'];
  const responses = await Promise.all(paths.map((path) => fetch(`${server.url}/api/v1/sprites/${path}`)));
  expect(responses.map(({ status }) => status)).toEqual(statuses);
});
