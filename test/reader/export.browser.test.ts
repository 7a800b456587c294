import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { sampleStation } from '../support/test-pair.ts';
import { exportedSite } from './exported-site.ts';
import { guidebook } from './guidebook.ts';
import { staticHost } from './hosts.ts';
import { isOnScreen, open, phone, seriousViolations, titleOf } from './screen.ts';

const noScript = { javaScriptEnabled: false };
const fromDisk = async (folder: string) => `${pathToFileURL(folder)}/`;

describe.each([
  ['under a sub-path', staticHost],
  ['from a disk', fromDisk],
])('an exported site %s', (_, host) => {
  browserTest('reads without JavaScript on a phone: drawer, values, sprites, languages and credits', async () => {
    const page = await open(`${await host(await exportedSite(sampleStation()))}index.html`, {
      ...phone,
      ...noScript,
      reducedMotion: 'reduce',
    });
    const loaded: string[] = [];
    page.on('response', (response) => loaded.push(`${response.status()} ${response.url()}`));
    expect(await page.getByRole('button', { name: 'Search' }).isVisible()).toBe(false);
    await page.getByRole('button', { name: 'Contents' }).tap();
    await page.locator('.site-tree >> text=Generators').tap();
    await page.waitForURL(/Generators\.html$/);
    expect(await page.innerText('article')).toContain('from 10,000 to 50,000 W');

    await page.locator('.site-language summary').tap();
    await page.getByRole('link', { name: 'Русский' }).tap();
    await page.waitForURL(/ru-RU\/Generators\.html$/);
    expect(await page.textContent('article')).toContain('from 10\u00a0000 to 50\u00a0000 W');
    await page.getByRole('button', { name: 'Содержание' }).tap();
    await page.getByRole('link', { name: 'Авторы' }).tap();
    expect(await page.innerText('section:has-text("generator.rsi")')).toMatch(
      /CC0-1\.0\s+Drawn for the sample station/,
    );
    expect(loaded.filter((line) => line.endsWith('.png'))).not.toEqual([]);
    expect(loaded.filter((line) => !/^(200|304) /.test(line))).toEqual([]);
  });

  browserTest('searches and filters with JavaScript', async () => {
    const page = await open(`${await host(await exportedSite(sampleStation()))}index.html`);
    await page.keyboard.press('/');
    await page.getByRole('combobox').fill('grainy');
    await page.locator('.search-hits a').click();
    await page.waitForURL(/Chemistry\.html/);
    await expect.poll(() => page.evaluate(`[...(CSS.highlights.get('found') ?? [])].map(String)`)).toEqual(['grainy']);
    expect(await isOnScreen(page, '.pd-card >> text=grainy')).toBe(true);
    await page.getByLabel('Filter this page').fill('grainy');
    expect(await page.locator('.pd-card:visible').count()).toBe(1);
  });
});

browserTest("axe finds nothing serious on an exported site's own pages", async () => {
  const url = await staticHost(await exportedSite(sampleStation()));
  for (const file of ['index.html', 'credits.html', 'ru-RU/Galley.html']) {
    expect(await seriousViolations(await open(url + file))).toEqual([]);
  }
});

browserTest('every id gets a file of its own that its links reach', async () => {
  const ids = ['index', 'Power', 'power', 'CON', '../up', 'a b?#%', 'Кухня', '__proto__'];
  const folder = await exportedSite(guidebook(...ids.map((id, index) => [id, `# Page ${index}`] as const)));
  const page = await open(await staticHost(folder), noScript);
  for (const [index, id] of ids.entries()) {
    await page.locator('.site-tree').getByRole('link', { name: id, exact: true }).click();
    await expect.poll(titleOf(page)).toBe(`Page ${index}`);
  }
  expect(readdirSync(join(folder, '..'))).toEqual(['наш сайт']);
});
