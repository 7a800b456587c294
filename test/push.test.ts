import { once } from 'node:events';
import { expect, test } from 'vitest';
import { limits } from '../shared/limits.ts';
import { openSocket } from './support/http.ts';
import { childOf, lamp, radiusOf } from './support/lamps.ts';
import { testPair } from './support/test-pair.ts';

const radius = (value: number) => ({ Light: { Radius: { type: 'int', value } } });
const dropped = async (url: string) =>
  /^protodata_push_dropped_total (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text())?.[1];

test('a snapshot on connect, on request and after a reload that changes a value, and at no other time', async () => {
  const pair = await testPair({ prototypes: lamp(1) });
  const { socket, messages } = await openSocket(pair.server.url);
  for (const message of ['not json', 'null', '{"type":"later"}', '{"type":"request"}']) socket.send(message);
  await expect.poll(() => messages.length).toBe(2);
  await pair.edit({ 'prototypes/inline.yml': `# a comment\n${lamp(1)}` });
  await pair.edit({ 'prototypes/inline.yml': lamp(2) });
  await expect
    .poll(() => messages)
    .toEqual(
      [1, 1, 2].map((value) => ({
        type: 'snapshot',
        locale: 'en-US',
        revision: expect.any(String),
        data: { Lamp: radius(value) },
      })),
    );
});

test('with ?delta=1 a reload sends only the changes, and with ?content=1 any reload is announced', async () => {
  const pair = await testPair({ prototypes: lamp(1) + lamp(5, 'Same') + childOf('Gone', 'Same') });
  const { messages } = await openSocket(pair.server.url, '?delta=1&content=1');
  await pair.edit({ 'prototypes/inline.yml': lamp(2) + lamp(5, 'Same') });
  const changes = { Lamp: radius(2), Gone: null };
  await expect
    .poll(() => messages.slice(1))
    .toEqual([
      { type: 'delta', from: messages[0]?.revision, revision: pair.client.revision, changes },
      { type: 'content' },
    ]);
});

test('a client that stops reading is dropped, and the others are not', async () => {
  const pair = await testPair({
    prototypes: lamp(1) + Array.from({ length: 5000 }, (_, n) => childOf(`H${n}`, 'Lamp')).join(''),
  });
  const { socket } = await openSocket(pair.server.url);
  socket.pause();
  for (let n = 0; n < 200; n++) socket.send('{"type":"request"}');
  await expect.poll(() => dropped(pair.server.url)).toBe('1');
  await pair.edit({ 'prototypes/inline.yml': lamp(2) });
  expect(radiusOf(pair)).toBe('2');
});

test('a connection that answers no ping is noticed', async () => {
  const pair = await testPair({ prototypes: lamp(1), heartbeat: 300 });
  const { socket } = await openSocket(pair.server.url, '', { autoPong: false });
  expect((await once(socket, 'close'))[0]).toBe(1006);
});

test('a message past the limit closes that connection alone', async () => {
  const pair = await testPair({ prototypes: lamp(1) });
  const { socket } = await openSocket(pair.server.url);
  socket.send('x'.repeat(limits.socketMessageBytes + 1));
  expect((await once(socket, 'close'))[0]).toBe(1009);
  expect(pair.client.status).toBe('online');
});

test('shutting down says goodbye', async () => {
  const pair = await testPair({ prototypes: lamp(1) });
  const { socket } = await openSocket(pair.server.url);
  const [[code]] = await Promise.all([once(socket, 'close'), pair.server.close()]);
  expect(code).toBe(1001);
});
