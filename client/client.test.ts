/** The client against a scripted server, for what a real one doesn't do on demand. test/client.test.ts has the real one. */
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type WebSocket, WebSocketServer } from 'ws';
import { type ClientOptions, connect } from './index.ts';

const entry = (value: number) => ({ Light: { Power: { type: 'float', value } } });
const snapshot = (revision: string, power: number, locale = 'en-US') => ({
  type: 'snapshot',
  revision,
  locale,
  data: { Lamp: entry(power) },
});

async function scripted(options: ClientOptions = {}, path = '') {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const sockets: WebSocket[] = [];
  const urls: (string | undefined)[] = [];
  const received: string[] = [];
  const send = (message: unknown) => sockets.at(-1)!.send(JSON.stringify(message));
  server.on('connection', (socket, request) => {
    sockets.push(socket);
    urls.push(request.url);
    socket.on('message', (message) => received.push(JSON.parse(String(message)).type));
    send(snapshot('a', 1.5));
  });
  const client = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, options);
  onTestFinished(() => {
    client.close();
    server.close();
  });
  await client.ready;
  const events: unknown[] = [];
  for (const name of ['change', 'status', 'locale', 'message'] as const) client.on(name, (event) => events.push(event));
  return { client, sockets, urls, received, send, events };
}

test('connects under a sub-path, and asks for deltas', async () => {
  const { urls } = await scripted({ content: true }, '/guide/#page');
  expect(urls).toEqual(['/guide/api/v1/live?delta=1&content=1']);
});

test('reports only the values that differ', async () => {
  const { client, send, events } = await scripted();
  const before = client.data;
  send(snapshot('b', 1.5));
  await expect.poll(() => client.revision).toBe('b');
  expect(client.data).toBe(before);
  send({ type: 'delta', from: 'b', revision: 'c', changes: { ['__proto__']: entry(2), Lamp: null } });
  await expect.poll(() => client.revision).toBe('c');
  expect(events).toMatchObject([
    [
      { path: { prototype: '__proto__' }, before: undefined, after: { value: 2 } },
      { path: { prototype: 'Lamp' }, before: { value: 1.5 }, after: undefined },
    ],
  ]);
  expect([client.text('__proto__.Light.Power:F1'), client.text('Lamp.Light.Power')]).toEqual(['2.0', '???']);
});

test('asks for a snapshot when a delta is for another revision', async () => {
  const { client, send, received } = await scripted();
  send({ type: 'delta', from: 'x', revision: 'y', changes: { Lamp: entry(9) } });
  await expect.poll(() => received).toEqual(['request']);
  expect(client.text('Lamp.Light.Power')).toBe('1.5');
});

test('passes on messages that it does not know, and survives nonsense', async () => {
  const { client, sockets, send, events } = await scripted();
  const broken = { type: 'snapshot', revision: 'z', data: { Lamp: null } };
  sockets[0]!.send('{');
  sockets[0]!.send(Buffer.from([1]));
  for (const message of [null, { type: 'pong' }, broken, { type: 'news' }]) send(message);
  await expect.poll(() => events).toEqual([broken, { type: 'news' }]);
  expect(client.revision).toBe('a');
});

test('pings a silent server, then gives it up and connects again', async () => {
  const { received, events } = await scripted({ heartbeatMs: 200, minRetryMs: 1 });
  await expect.poll(() => events.slice(0, 2)).toEqual(['offline', 'online']);
  expect(received).toContain('ping');
});

test('waits longer after each failure, up to the limit', async () => {
  const attempts: number[] = [];
  vi.useFakeTimers({ now: 0 });
  vi.spyOn(Math, 'random').mockReturnValue(0);
  vi.stubGlobal(
    'WebSocket',
    class {
      onclose?: () => void;
      constructor() {
        attempts.push(Date.now());
        queueMicrotask(() => this.onclose?.());
      }
      close() {}
    },
  );
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks().unstubAllGlobals());
  const client = connect('http://127.0.0.1', { minRetryMs: 100, maxRetryMs: 400 });
  await vi.advanceTimersByTimeAsync(600);
  client.close();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(attempts).toEqual([0, 50, 150, 350, 550]);
  await expect(client.ready).rejects.toThrow('closed');
});

test("follows the project's culture unless one is chosen", async () => {
  const { client, send, events } = await scripted();
  send(snapshot('a', 1.5, 'ru-RU'));
  await expect.poll(() => client.text('Lamp.Light.Power')).toBe('1,5');
  client.setLocale('JA');
  expect(() => client.setLocale('xx-YY')).toThrow(RangeError);
  expect(client.text('Lamp.Light.Power')).toBe('1.5');
  client.setLocale(undefined);
  expect(events).toEqual(['ru-RU', 'ja-JP', 'ru-RU']);
});

test('uses a renderer until it is removed', async () => {
  const { client } = await scripted();
  const remove = client.registerRenderer('float', ({ value }) => `~${value}`);
  expect(client.expand('[protodata="Lamp.Light.Power"/] W').text).toBe('~1.5 W');
  remove();
  expect(client.text({ prototype: 'Lamp', component: 'Light', member: 'Power' }, 'F2')).toBe('1.50');
});

test('a listener that throws does not stop the next', async () => {
  const { client, send } = await scripted();
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const [next, removed] = [vi.fn(), vi.fn()];
  client.subscribe(() => JSON.parse('{'));
  client.subscribe(removed)();
  client.subscribe(next);
  send(snapshot('b', 2));
  await expect.poll(() => next.mock.calls.length).toBe(1);
  expect(removed).not.toHaveBeenCalled();
  expect(logged).toHaveBeenCalledOnce();
});

test.each(['localhost:4114', '/guide', 'file:///tmp'])('%s is refused as an address', (url) => {
  expect(() => connect(url)).toThrow('such as http://127.0.0.1:4114');
});
