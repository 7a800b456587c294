import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { sampleStation, testPair } from '../support/test-pair.ts';
import { filler, guidebook, lamp, powerTag } from './guidebook.ts';
import { focusOf, isOnScreen, open, titleOf } from './screen.ts';

const hits = (page: Page) => () => page.locator('.search-hits strong').allInnerTexts();
const highlighted = (page: Page) => () => page.evaluate(`[...(CSS.highlights.get('found') ?? [])].map(String)`);

browserTest('search finds an expanded value on another page, goes to it, and follows edits', async () => {
  const text = `# Lamps\n${filler}\n\n## Power\n${filler}\n\nIt draws ${powerTag} W.\n\n${filler}`;
  const { server, edit } = await testPair({
    files: { ...lamp(8000), ...guidebook(['Start', '# Start'], ['Lamps', text]) },
  });
  const page = await open(server.url);
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('8000');
  await expect.poll(hits(page)).toEqual(['Lamps › Power']);
  expect(await page.innerText('.search-hits small')).toMatch(/^It draws 8,000 W\./);
  await page.keyboard.press('Enter');
  await expect.poll(titleOf(page)).toBe('Lamps');
  await expect.poll(highlighted(page)).toEqual(['8,000']);
  expect(await isOnScreen(page, '.pd-value')).toBe(true);

  await page.getByRole('button', { name: 'Search' }).click();
  await edit(lamp(9000));
  await page.getByText('Nothing found for “8000”').waitFor();
  await page.keyboard.type('9,000');
  await expect.poll(hits(page)).toEqual(['Lamps › Power']);
  await page.keyboard.press('Escape');
  await expect.poll(focusOf(page)).toBe('Search');
});

browserTest('search covers embeds and any script, and the arrow keys pick a hit', async () => {
  const { server } = await testPair({ files: sampleStation() });
  const page = await open(server.url);
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search' }).fill('ТЯЖЕЛЫЙ генер');
  await expect.poll(hits(page)).toEqual(['Languages › Добро пожаловать']);

  await page.getByRole('combobox', { name: 'Search' }).fill('mint oil');
  await expect.poll(async () => (await hits(page)()).length).toBeGreaterThan(1);
  const shelf = (await hits(page)()).findIndex((hit) => /› mint oil$/i.test(hit));
  expect(shelf).toBeGreaterThanOrEqual(0);
  await page.keyboard.press('ArrowUp');
  for (let step = 0; step <= shelf; step++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.url()).toMatch(/page=Chemistry#reagent\.MintOil$/);
  await expect.poll(() => isOnScreen(page, '.pd-card-title:has-text("mint oil")')).toBe(true);
});

browserTest('the filter hides embeds that lack its text, and holds through an edit and the way back', async () => {
  const files = sampleStation();
  const { server, edit } = await testPair({ files });
  const page = await open(`${server.url}/?page=Chemistry`);
  const shown = async () =>
    (await page.locator('.pd-card-title:visible').allInnerTexts()).map((title) => title.trim().toLowerCase());
  expect(await shown()).toHaveLength(4);
  await page.getByLabel('Filter this page').pressSequentially('GRAINY');
  await expect.poll(shown).toEqual(['salt']);
  expect(await page.innerText('.site-filter output')).toBe('1 of 4');

  const path = 'guidebook/chemistry.xml';
  await edit({ [path]: String(files[path]).replace('## For burns', 'A new line.\n\n## For burns') });
  await page.getByText('A new line.').waitFor();
  await expect.poll(shown).toEqual(['salt']);

  await page.click('.site-tree >> text=Generators');
  await expect.poll(titleOf(page)).toBe('Generators');
  expect(await page.getByLabel('Filter this page').count()).toBe(0);
  await page.goBack();
  await expect.poll(shown).toEqual(['salt']);
  await page.getByLabel('Filter this page').fill('no such thing');
  await page.getByText('Nothing matches').waitFor();
});
