import { expect, test } from 'vitest';
import { lookupKey } from '../../../shared/page/lookup.ts';
import { guideTreeSchema, type Lookup, pagePayloadSchema } from '../../../shared/protocol/guide.ts';
import { testPair } from '../../../test/support/test-pair.ts';

const prototypes = `
- { type: entity, id: Lamp, components: [{ type: Light, watts: !guidebook 1500 }] }
- { type: guideEntry, id: Lamps, name: lamps, text: /guidebook/lamps.xml }
`;
const files = {
  'guidebook/lamps.xml': '# Power\nIt draws [protodata="Lamp.Light.Watts:N0"/] W. [textlink="Top" link="Lamps"]',
  'guidebook/locale/en-US/a.ftl': 'lamps = Lamps and lights',
  'guidebook/locale/ru-RU/a.ftl': 'lamps = Лампы',
};

async function serve(readOnly = false) {
  const pair = await testPair({ prototypes, files, readOnly });
  const get = (path: string, init?: RequestInit) => fetch(new URL(`/api/v1/${path}`, pair.server.url), init);
  return { pair, get };
}

test('the tree, a page and the search text come in the locale asked for', async () => {
  const { get } = await serve(true);
  const tree = guideTreeSchema.parse(await (await get('guide?locale=ru-RU')).json());
  expect(tree.entries).toEqual([{ id: 'Lamps', title: 'Лампы', children: [] }]);
  const page = pagePayloadSchema.parse(await (await get('pages/Lamps')).json());
  expect(await (await get('guide/page?id=Lamps')).json()).toEqual(page);
  expect(Object.values(page.answers)).toEqual([{ kind: 'text', text: 'Lamps and lights' }]);
  expect(await (await get('guide/search?locale=de-DE')).json()).toEqual({
    documents: [
      { page: 'Lamps', title: 'Lamps and lights', heading: 'Power', headingId: 'power', text: 'It draws 1.500 W. Top' },
    ],
  });
});

test("a page's ETag changes with the page, and not with other files", async () => {
  const { pair, get } = await serve();
  const headers = { 'if-none-match': (await get('pages/Lamps')).headers.get('etag')! };
  await pair.edit({ 'prototypes/inline.yml': prototypes.replace('1500', '60') });
  expect((await get('pages/Lamps', { headers })).status).toBe(304);
  await pair.edit({ 'guidebook/lamps.xml': 'New' });
  expect(await (await get('pages/Lamps', { headers })).json()).toMatchObject({ source: 'New' });
});

test('an unknown entry, a path and an unknown locale are refused', async () => {
  const { get } = await serve();
  expect(await (await get('pages/Lamp')).json()).toMatchObject({
    statusCode: 404,
    message: expect.stringContaining('Lamps?'),
  });
  expect((await get('pages/prototypes%2Finline.yml')).status).toBe(404);
  expect((await get('guide?locale=nowhere')).status).toBe(400);
});

test('lookups for a draft are answered for writers only', async () => {
  const lookup: Lookup = { kind: 'tag', name: 'textlink', arguments: [['', 'Gone']] };
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ lookups: [lookup] }),
  };
  const answered = await (await serve()).get('guide/answers', post);
  expect(await answered.json()).toEqual({ answers: { [lookupKey(lookup)]: { kind: 'missing' } } });
  expect((await (await serve(true)).get('guide/answers', post)).status).toBe(403);
});
