import { gunzipSync } from 'node:zlib';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { limits } from '../shared/limits.ts';
import { rawRequest } from './support/http.ts';
import { childOf, lamp } from './support/lamps.ts';
import { testPair } from './support/test-pair.ts';

async function start(options = {}) {
  const pair = await testPair({
    prototypes: lamp(1234.5) + childOf('Torch', 'Lamp') + childOf('a.b/c', 'Lamp'),
    ...options,
  });
  const call = async (path: string, body?: unknown) => {
    const post = { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    const response = await fetch(`${pair.server.url}${path}`, body === undefined ? {} : post);
    return { status: response.status, body: await response.json() };
  };
  return { pair, call, url: pair.server.url };
}

test('the dictionary has a revision that two servers on the same content agree on', async () => {
  const [one, two] = [await start(), await start()];
  const { body } = await one.call('/api/v1/data');
  const entry = { Light: { Radius: { type: 'float', value: 1234.5 } } };
  expect(body).toEqual({ revision: two.pair.client.revision, data: { Lamp: entry, Torch: entry, 'a.b/c': entry } });
  expect((await one.call('/healthz')).body).toEqual({ status: 'ok', revision: body.revision });
});

test('it revalidates by ETag, and is compressed for those who ask', async () => {
  const { pair, url } = await start({ prototypes: Array.from({ length: 50 }, (_, n) => lamp(n, `L${n}`)).join('') });
  const get = (headers = {}) => rawRequest(`${url}/api/v1/data`, headers);
  const plain = await get();
  expect(gunzipSync((await get({ 'accept-encoding': 'br, gzip' })).body)).toEqual(plain.body);
  expect((await get({ 'accept-encoding': 'gzip;q=0' })).body).toEqual(plain.body);
  expect((await get({ 'if-none-match': `W/${plain.headers.etag}` })).status).toBe(304);
  await pair.edit({ 'prototypes/inline.yml': lamp(2) });
  expect((await get({ 'if-none-match': plain.headers.etag })).status).toBe(200);
});

test('one value, in a format and a culture, with its origin on request', async () => {
  const { call } = await start();
  const torch = '/api/v1/data/Torch/Light/Radius';
  expect((await call(torch)).body).toEqual({ type: 'float', value: 1234.5, text: '1234.5' });
  expect((await call(`${torch}?format=N2&locale=de-DE`)).body.text).toBe('1.234,50');
  expect((await call('/api/v1/data/a.b%2Fc/Light/Radius')).status).toBe(200);
  expect((await call(`${torch}?explain=1`)).body.origin).toMatchObject({
    at: { file: 'prototypes/inline.yml', line: 5 },
    through: ['Torch', 'Lamp'],
  });
  expect(await call(`${torch}?format=D2`)).toMatchObject({ status: 400, body: { message: /D2/ } });
  expect(await call(`${torch}?locale=xx-YY`)).toMatchObject({ status: 400, body: { message: /xx-YY/ } });
});

test.each([
  ['Lmap/Light/Radius', 'prototype', ['Lamp']],
  ['Lamp/Lihgt/Radius', 'component', ['Light']],
  ['Lamp/Light/radius', 'member', ['Radius']],
  ['__proto__/Light/Radius', 'prototype', []],
  ['Lamp/Light/constructor', 'member', []],
])('%s is a 404 that names the %s', async (path, missing, nearest) => {
  for (const readOnly of [false, true]) {
    const { call } = await start({ readOnly });
    expect(await call(`/api/v1/data/${path}`)).toMatchObject({ status: 404, body: { missing, nearest } });
  }
});

test('expand replaces both spellings, and reports what it could not', async () => {
  const { call } = await start();
  const text =
    '<b>[protodata="Lamp.Light.Radius:N0"/]\n[protodata="Torch" comp="Light" member="Radius"] [protodata="Lamp.Light.Secret"]';
  expect((await call('/api/v1/expand', { text, locale: 'de-DE' })).body).toMatchObject({
    text: '<b>1.234\n1234,5 ???',
    diagnostics: [{ code: 'tag-untagged-member', line: 2, message: /would show 42/ }],
  });
  expect((await call('/api/v1/expand', { text: 5 })).status).toBe(400);
  expect((await call('/api/v1/expand', { text: 'x'.repeat(limits.requestBytes) })).status).toBe(413);
});

test('past the rate limit a visitor is told when to come back', async () => {
  const { url } = await start({ rateLimit: 4, trustProxy: true });
  const from = (address: string) => rawRequest(`${url}/healthz`, { 'x-forwarded-for': address });
  const statuses = [];
  // Only the last address is the proxy's word; what comes before it is the visitor's.
  for (let n = 0; n < 5; n++) statuses.push((await from(`127.0.1.${n}, 127.0.0.2`)).status);
  expect(statuses).toEqual([200, 200, 200, 200, 429]);
  expect(Number((await from('127.0.0.2')).headers['retry-after'])).toBeGreaterThan(0);
  expect((await from('127.0.0.3')).status).toBe(200);
});

test('metrics count clients and reloads', async () => {
  const { pair, url } = await start();
  await pair.edit({ 'prototypes/inline.yml': lamp(2) });
  const metrics = await (await fetch(`${url}/metrics`)).text();
  expect(metrics).toMatch(/^protodata_push_clients 1$/m);
  expect(metrics).toMatch(/^protodata_reloads_total [1-9]/m);
  expect(metrics).toMatch(/^process_resident_memory_bytes \d+$/m);
});

test('the OpenAPI document validates', async () => {
  const { body } = await (await start()).call('/api/v1/openapi.json');
  expect(await new Validator().validate(body)).toEqual({ valid: true });
  expect(body.paths['/api/v1/expand'].post.requestBody.content['application/json'].schema.required).toEqual(['text']);
});
