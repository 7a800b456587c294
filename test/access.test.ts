import { expect, test } from 'vitest';
import type { PairOptions } from '../server/testing/index.ts';
import { serveCli } from './support/cli.ts';
import { openSocket, rawRequest } from './support/http.ts';
import { lamp } from './support/lamps.ts';
import { tempProject } from './support/temp-project.ts';
import { testPair } from './support/test-pair.ts';

const token = 'a-long-secret';
const bearer = { authorization: `Bearer ${token}` };
const wiki = 'https://wiki.example';

async function start(options: PairOptions = {}) {
  const { url } = (await testPair({ prototypes: lamp(1), ...options })).server;
  const role = async (headers: Record<string, string> = {}) => {
    const { status, body } = await rawRequest(`${url}/api/v1/session`, headers);
    return status === 200 ? JSON.parse(String(body)).role : status;
  };
  return { url, role };
}

test.each<[string, PairOptions, Record<string, string>, string | number]>([
  ['on loopback', {}, {}, 'writer'],
  ['as localhost, from its own page', {}, { host: 'localhost:9', origin: 'http://localhost:9' }, 'writer'],
  ['read-only', { readOnly: true }, {}, 'reader'],
  ['off loopback', { host: '0.0.0.0' }, {}, 'reader'],
  ['off loopback, by any name', { host: '0.0.0.0' }, { host: 'guide.example' }, 'reader'],
  [
    'off loopback, by a name not listed',
    { host: '0.0.0.0', allowHosts: ['guide.example'] },
    { host: 'other.example' },
    403,
  ],
  ['with the token', { readOnly: true, token }, bearer, 'writer'],
  ['with a wrong token', { readOnly: true, token }, { authorization: 'Bearer guess' }, 401],
  ['with an empty token when none is set', { readOnly: true, token: '' }, { authorization: 'Bearer ' }, 'reader'],
  ['with a made-up cookie', { readOnly: true, token }, { cookie: 'protodata_writer=1' }, 'reader'],
  ['through a proxy', {}, { 'x-forwarded-for': '127.0.0.9' }, 'reader'],
  ["by another site's name for this machine", {}, { host: 'other.example' }, 403],
  ['by a name that only looks local', {}, { host: '127.0.0.1.other.example' }, 403],
  ['by an allowed name', { allowHosts: ['guide.example'] }, { host: 'guide.example' }, 'reader'],
  ['from another site', {}, { origin: wiki }, 403],
  ['from another port', {}, { origin: 'http://127.0.0.1:1' }, 403],
  ['from a sandboxed page', {}, { origin: 'null' }, 403],
  ["as another site's image", {}, { 'sec-fetch-site': 'cross-site' }, 'reader'],
  [
    'from an allowed site, even with the token',
    { allowOrigins: [`${wiki}/`], token },
    { origin: wiki, ...bearer },
    'reader',
  ],
])('a visitor %s', async (_, options, headers, expected) => {
  expect(await (await start(options)).role(headers)).toBe(expected);
});

test('the WebSocket checks Origin and Host too', async () => {
  const { url } = await start({ allowOrigins: [wiki] });
  await expect(openSocket(url, '', { origin: 'https://other.example' })).rejects.toThrow('403');
  await expect(openSocket(url, '', { headers: { host: 'other.example' } })).rejects.toThrow('403');
  expect((await openSocket(url, '', { origin: wiki })).messages[0]?.type).toBe('snapshot');
});

test('an allowed site passes the preflight for reading only', async () => {
  const { url } = await start({ allowOrigins: [wiki] });
  const { status, headers } = await rawRequest(`${url}/api/v1/expand`, { origin: wiki }, 'OPTIONS');
  expect([status, headers['access-control-allow-origin'], headers['access-control-allow-methods']]).toEqual([
    204,
    wiki,
    'GET, POST',
  ]);
});

test('signing in gives a cookie that is not the token', async () => {
  const { url, role } = await start({ readOnly: true, token });
  expect((await rawRequest(`${url}/api/v1/session`, {}, 'POST')).status).toBe(403);
  const [cookie = ''] = (await rawRequest(`${url}/api/v1/session`, bearer, 'POST')).headers['set-cookie'] ?? [];
  expect(cookie).toMatch(/HttpOnly; SameSite=Strict/);
  expect(cookie).not.toContain(token);
  expect(await role({ cookie: `other=1; ${cookie.split(';')[0]}` })).toBe('writer');
});

test('the command takes the token from the environment, and never logs it', async () => {
  const flags = ['--root', tempProject({ 'prototypes/a.yml': lamp(1) }), '--read-only', '--log-level', 'debug'];
  const { url, stderr } = await serveCli(flags, { env: { PROTODATA_TOKEN: token } });
  expect((await rawRequest(`${url}/api/v1/session`, bearer, 'POST')).status).toBe(204);
  expect((await rawRequest(`${url}/api/v1/data/%zz`, bearer)).status).toBe(400);
  await expect.poll(stderr).toMatch(/No problems/);
  expect(stderr()).not.toContain(token);
});

test('a reader learns of no source path or untagged member', async () => {
  const { url } = await start({ readOnly: true });
  expect((await fetch(`${url}/api/v1/data/Lamp/Light/Radius?explain=1`)).status).toBe(403);
  const ask = async (member: string) =>
    (await (await fetch(`${url}/api/v1/data/Lamp/Light/${member}`)).text()).replace(member, '');
  expect(await ask('Secret')).toBe(await ask('Absent'));
  const body = JSON.stringify({ text: '[protodata="Lamp.Light.Secret"/]' });
  const expanded = await fetch(`${url}/api/v1/expand`, {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json' },
  });
  expect(await expanded.text()).not.toMatch(/42|inline\.yml|untagged/);
});
