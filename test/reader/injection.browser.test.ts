import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { testPair } from '../support/test-pair.ts';
import { exportedSite } from './exported-site.ts';
import { guidebook } from './guidebook.ts';
import { staticHost } from './hosts.ts';
import { open, titleOf } from './screen.ts';

const markup = '</script></title><img src=x onerror=window.injected=1>';
const escaped = markup.replace(/[<>]/g, '\\$&');
const scriptUrl = 'javascript:window.injected=1';
const style = 'red;position:fixed;background:url(x)';

const text = `# Hostile
Prose ${escaped}

[color=${style}]bare[/color] [color="${style}"]quoted[/color]

[textlink="known" link="${scriptUrl}"] [textlink="unknown" link="${scriptUrl};2"] [cmdlink="run" command="${scriptUrl}"/]

Value [protodata="Trap.Sign.Text"/]

<ColorBox Color="${style}">boxed</ColorBox>
<GuideEntityEmbed Entity="Trap" Caption="Caption ${escaped}"/>`;

const files = {
  ...guidebook([markup, text], [scriptUrl, '# Only a page']),
  'prototypes/trap.yml': `- type: entity
  id: Trap
  name: "${markup}"
  description: "${markup}"
  components:
  - type: Sign
    text: !guidebook "${markup}"
`,
};

/** The policy is off, so that it is the escaping that is tried. */
const unguarded = { bypassCSP: true };

async function expectInert(page: Page): Promise<void> {
  expect(await page.title()).toBe(`${markup} · Guidebook`);
  const shown = await page.innerText('article');
  for (const place of ['Prose', 'Value', 'Caption']) expect(shown).toContain(`${place} ${markup}`);
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('onerror');
  await expect.poll(() => page.innerText('.search-hits')).toContain(markup);

  expect(await page.locator('img, body script, [onerror], [style*=fixed], [style*=url]').count()).toBe(0);
  const protocols = await page.evaluate('[...new Set([...document.links].map((link) => link.protocol))]');
  expect(protocols).toEqual(['http:']);
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'known', exact: true }).click();
  await expect.poll(titleOf(page)).toBe('Only a page');
  expect(await page.evaluate('window.injected')).toBeUndefined();
}

browserTest('text, titles, values, captions, colours and links stay inert in the live reader', async () => {
  const { server } = await testPair({ files });
  await expectInert(await open(server.url, unguarded));
});

browserTest('and in an exported site', async () => {
  const page = await open(await staticHost(await exportedSite(files)), unguarded);
  await page.locator('main a').first().click();
  await page.waitForLoadState();
  await expectInert(page);
});
