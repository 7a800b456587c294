import { expect, onTestFinished, test } from 'vitest';
import type { ValueChange } from '../client/index.ts';
import { createServer } from '../server/hosts/http/create-server.ts';
import { writeFiles } from '../server/testing/write-files.ts';
import { testPair } from './support/test-pair.ts';

const lamp = (radius: number) => `
- type: entity
  id: Lamp
  components:
  - type: PointLight
    radius: !guidebook ${radius}
    energy: !guidebook 2000
`;

test('an edit reaches the client as the one value that changed', async () => {
  const { client, edit } = await testPair({ prototypes: lamp(7.5), locale: 'de-DE' });
  const changes: ValueChange[] = [];
  client.subscribe((batch) => changes.push(...batch));
  await edit({ 'prototypes/inline.yml': lamp(8.25) });
  expect(changes).toMatchObject([{ path: { member: 'Radius' }, before: { value: 7.5 }, after: { value: 8.25 } }]);
  expect(client.expand('[protodata="Lamp.PointLight.Radius"/], [protodata="Lamp.PointLight.Energy:N0"/]')).toEqual({
    text: '8,25, 2.000',
    diagnostics: [],
  });
});

test('the client keeps its data while the server is down, and catches up when it is back', async () => {
  const { client, server, root } = await testPair({ prototypes: lamp(7.5) });
  await server.close();
  await expect.poll(() => client.status).toBe('offline');
  expect(client.text('Lamp.PointLight.Radius')).toBe('7.5');
  writeFiles(root, { 'prototypes/inline.yml': lamp(9.5) });
  const restarted = await createServer({ root, port: Number(new URL(server.url).port) });
  onTestFinished(() => restarted.close());
  await expect.poll(() => client.status).toBe('online');
  expect(client.text('Lamp.PointLight.Radius')).toBe('9.5');
});
