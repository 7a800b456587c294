import { expect } from 'vitest';
import { browserTest, newPage } from '../test/support/browser.ts';
import { clientBundle } from '../test/support/client-bundle.ts';
import { testPair } from '../test/support/test-pair.ts';

const lamp = (radius: number) =>
  `- type: entity\n  id: Lamp\n  components:\n  - type: PointLight\n    radius: !guidebook ${radius}\n`;

browserTest('a page with the bundled library follows an edit', async () => {
  const { server, edit } = await testPair({ prototypes: lamp(7.5) });
  const page = await newPage({ bypassCSP: true, locale: 'de-DE' });
  await page.goto(`${server.url}/healthz`);
  await page.addScriptTag({ content: (await clientBundle()).code });
  await page.evaluate(`{
    const client = protodata.connect('/');
    client.subscribe(() => (document.title = client.expand('[protodata="Lamp.PointLight.Radius:F2"/] m').text));
  }`);
  await expect.poll(() => page.title()).toBe('7.50 m');
  await edit({ 'prototypes/inline.yml': lamp(8.25) });
  await expect.poll(() => page.title()).toBe('8.25 m');
});
