import type { Page } from 'playwright-core';
import { describe, expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { bothSites, publish } from './both-sites.ts';
import { filler, guidebook } from './guidebook.ts';
import { isOnScreen, open, titleOf } from './screen.ts';

const reagent = (id: string, group: string, desc: string) =>
  `- { type: reagent, id: ${id}, name: ${id}, group: ${group}, desc: ${desc} }\n`;
const reaction = (id: string, product: string, ...reactants: string[]) =>
  `- { type: reaction, id: ${id}, reactants: { ${reactants.map((name) => `${name}: { amount: 1 }`)} }, products: { ${product}: 1 } }\n`;
const numbered = (stem: string) => Array.from({ length: 12 }, (_, index) => `${stem}${index}`);

const book = guidebook(
  ['Drinks', `# Drinks\n${filler}\n<GuideReagentGroupEmbed Group="Drinks"/>\n${filler}`],
  ['Spices', '# Spices\n<GuideReagentGroupEmbed Group="Spices"/>'],
);
// Aqua stands above Punch and has many recipes, so unfolding it moves Punch by more than a screen.
const files = {
  ...book,
  'prototypes/guide.yml': String(book['prototypes/guide.yml']).replace('  priority: 0', '  filterEnabled: true\n$&'),
  'prototypes/reagents.yml': [
    reagent('Aqua', 'Drinks', 'Plain'),
    reagent('Punch', 'Drinks', 'Fruity'),
    reagent('Salt', 'Spices', 'Grainy'),
    reaction('Punch', 'Punch', 'Aqua', 'Salt'),
    ...numbered('Juice').flatMap((id) => [reagent(id, 'Drinks', 'Fruity'), reaction(id, 'Aqua', id, 'Salt')]),
  ].join(''),
};

const card = (id: string) => `[id="reagent.${id}"]`;
const unfold = (page: Page, id: string) =>
  page
    .locator(`${card(id)} summary`)
    .first()
    .click();

/** What a reader would notice: where Punch is, what is unfolded, and what the filter has and leaves. */
const arrangement = (page: Page) => async () => {
  await page.locator(card('Punch')).waitFor({ state: 'attached' });
  return page.evaluate(
    (punch) => ({
      top: Math.round(document.querySelector(punch)?.getBoundingClientRect().top ?? Number.NaN),
      unfolded: [...document.querySelectorAll('.pd-card:has([open])')].map(({ id }) => id),
      filter: document.querySelector<HTMLInputElement>('.site-filter input')?.value,
      cards: document.querySelectorAll('.pd-card:not([hidden])').length,
    }),
    card('Punch'),
  );
};

/** Unfolds Punch and follows one of its ingredients. Returns how the page was left. */
async function followIngredient(page: Page, name: string) {
  await unfold(page, 'Punch');
  const link = page.locator(card('Punch')).getByRole('link', { name });
  await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const left = await arrangement(page)();
  await link.click();
  await expect.poll(() => isOnScreen(page, card(name))).toBe(true);
  return left;
}

describe.each(bothSites)('in the %s reader', (site) => {
  const openDrinks = async () => open((await publish(site, files))('Drinks'));

  browserTest.for(['', 'fruity'])(
    'Back and Forward keep the card, sections and filter %j in a page',
    async (filter) => {
      const page = await openDrinks();
      await page.getByRole('searchbox').fill(filter);
      const left = await followIngredient(page, 'Aqua');
      expect(left).toMatchObject({ unfolded: ['reagent.Punch'], filter, cards: filter ? 13 : 14 });
      await unfold(page, 'Aqua');
      const followed = await arrangement(page)();
      expect(followed).toMatchObject({ unfolded: ['reagent.Aqua', 'reagent.Punch'], filter: '' });

      await page.goBack();
      await expect.poll(arrangement(page)).toEqual(left);
      expect(await page.evaluate('document.activeElement.id')).toBe('reagent.Punch');
      await page.goForward();
      await expect.poll(arrangement(page)).toEqual(followed);
    },
  );

  browserTest('Back from another page keeps them too, as do a reload and a narrower window', async () => {
    const page = await openDrinks();
    await page.getByRole('searchbox').fill('fruity');
    const left = await followIngredient(page, 'Salt');
    expect(await titleOf(page)()).toBe('Spices');
    await page.goBack();
    await expect.poll(arrangement(page)).toEqual(left);
    await page.reload();
    await expect.poll(arrangement(page)).toEqual(left);

    await page.goForward();
    await page.locator(card('Salt')).waitFor();
    await page.setViewportSize({ width: 390, height: 780 });
    await page.goBack();
    await expect.poll(arrangement(page)).toEqual(left);
  });

  browserTest('Back closes search', async () => {
    const page = await openDrinks();
    await followIngredient(page, 'Aqua');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('dialog').waitFor();
    await page.goBack();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await isOnScreen(page, card('Punch'))).toBe(true);
  });
});
