import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { testPair } from '../support/test-pair.ts';
import { exportedSite } from './exported-site.ts';
import { filler, guidebook } from './guidebook.ts';
import { isOnScreen, open, titleOf } from './screen.ts';

const reagent = (id: string, group: string) => `- { type: reagent, id: ${id}, name: ${id}, group: ${group} }\n`;
const book = guidebook(
  ['Drinks', `# Drinks\n<GuideReagentGroupEmbed Group="Drinks"/>\n${filler}`],
  ['Spices', `# Spices\n${filler}\n<GuideReagentGroupEmbed Group="Spices"/>`],
);
const files = {
  ...book,
  'prototypes/guide.yml': String(book['prototypes/guide.yml']).replace('  priority: 0', '  filterEnabled: true\n$&'),
  'prototypes/reagents.yml': `${reagent('Brine', 'Drinks')}${reagent('Water', 'Drinks')}${reagent('Salt', 'Spices')}
- { type: reaction, id: Brine, reactants: { Water: { amount: 9 }, Salt: { amount: 1 } }, products: { Brine: 10 } }
- { type: reagent, id: Ice, name: Ice, group: Drinks, desc: Frosty }
- { type: reaction, id: Ice, reactants: { Water: { amount: 1 } }, products: { Ice: 1 } }
`,
};

browserTest.for(['live', 'exported'])('a link or a search result opens the card, %s', async (site) => {
  const start =
    site === 'live'
      ? (await testPair({ files })).server.url
      : `${pathToFileURL(await exportedSite(files))}/Drinks.html`;
  const page = await open(start);
  const card = (id: string) => `[id="reagent.${id}"]`;
  const follow = async (from: string, name: RegExp) => {
    await page
      .locator(`${card(from)} summary`)
      .first()
      .click();
    await page.locator(card(from)).getByRole('link', { name }).click();
  };
  const filter = page.getByRole('searchbox');

  await filter.fill('frosty');
  await page.locator(card('Water')).waitFor({ state: 'hidden' });
  await follow('Ice', /water/i);
  await expect.poll(() => isOnScreen(page, card('Water'))).toBe(true);
  expect(await filter.inputValue()).toBe('');

  await follow('Brine', /salt/i);
  await expect.poll(titleOf(page)).toBe('Spices');
  await expect.poll(() => isOnScreen(page, card('Salt'))).toBe(true);

  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: /Search/ }).fill('frosty');
  await page.getByRole('option', { name: /Drinks › Ice/ }).click();
  await expect.poll(() => page.url()).toMatch(/#reagent\.Ice$/);
  await expect.poll(() => isOnScreen(page, card('Ice'))).toBe(true);
  const marked = () => page.evaluate(() => [...(CSS.highlights.get('found') ?? [])].map(String));
  await expect.poll(marked).toEqual(['Frosty']);
});
