import type { Page } from 'playwright-core';
import { describe, expect } from 'vitest';
import { browserTest, newPage } from '../support/browser.ts';
import { rsi, sheet } from '../support/sprite-files.ts';
import { sampleStation, testPair } from '../support/test-pair.ts';
import { bothSites, publish } from './both-sites.ts';
import { guidebook } from './guidebook.ts';
import { isOnScreen, narrow, open, scrollOf } from './screen.ts';

const russian = { 'protodata.yml': 'locale: ru-RU\n' };
const brokenEmbed = guidebook(['Guns', '# Guns\nAbove\n<GuideEntityEmbed Entity="Blunderbuss"/>\nBelow']);

async function search(page: Page, query: string): Promise<void> {
  await page.locator('.site-search').click();
  await page.getByRole('dialog').getByRole('combobox').fill(query);
}

/** A sheet of two frames, encoded by the browser. */
async function encodedSheet(type: string): Promise<Buffer> {
  const url = await (await newPage()).evaluate((type) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 16, height: 8 });
    canvas.getContext('2d')?.fillRect(0, 0, 16, 8);
    return canvas.toDataURL(type);
  }, type);
  return Buffer.from(url.split(',')[1] ?? '', 'base64');
}

describe.each(bothSites)('in the %s reader', (site) => {
  browserTest('a sheet is drawn and served as what its bytes are, whatever its name', async () => {
    const states = {
      png: { png: sheet(['ff0000', '00ff00']) },
      webp: { png: await encodedSheet('image/webp'), delays: [[1, 1]] },
      jpeg: { png: await encodedSheet('image/jpeg'), delays: [[1, 1]] },
    };
    const layers = Object.keys(states).map((state) => `{ state: ${state} }`);
    const urlOf = await publish(site, {
      ...guidebook(['Lockers', '# Lockers\n<GuideEntityEmbed Entity="Locker"/>']),
      ...rsi('guidebook/textures/locker.rsi', states),
      'prototypes/locker.yml': `- { type: entity, id: Locker, components: [{ type: Sprite, sprite: locker.rsi, layers: [${layers}] }] }`,
    });
    const page = await open(urlOf('Lockers'));
    const drawn = await page.locator('.pd-picture image').evaluateAll((layers) =>
      Promise.all(
        layers.map(async (layer) => {
          const image = Object.assign(new Image(), { src: layer.getAttribute('href') });
          await image.decode();
          return { url: image.src, widths: [image.width, Number(layer.getAttribute('width'))] };
        }),
      ),
    );
    expect(drawn.map(({ widths }) => widths)).toEqual(Array(3).fill([16, 16]));
    const types = await Promise.all(drawn.map(async ({ url }) => (await fetch(url)).headers.get('content-type')));
    expect(types).toEqual(['image/png', 'image/webp', 'image/jpeg']);
  });

  browserTest("a broken embed is a quiet placeholder in the reader's language, which search ignores", async () => {
    const page = await open((await publish(site, { ...brokenEmbed, ...russian }))('Guns'));
    expect(await page.innerText('.pd-page')).toMatch(/Above\s+Не удалось показать\s+Below$/);
    await search(page, 'above');
    await expect.poll(() => page.locator('.search-hits small').allInnerTexts()).toEqual(['Above · Below']);
  });

  browserTest('a card is found by any form of its name, and filtered without the dots of ё', async () => {
    const book = guidebook(
      ['Pens', '# Медипены\nРецепт медипена требует бикаридина.'],
      ['Drugs', '# Лекарства\n<GuideReagentGroupEmbed Group="Drugs"/>'],
    );
    const urlOf = await publish(site, {
      ...book,
      ...russian,
      'guidebook/locale/ru-RU/cards.ftl': 'guidebook-reagent-recipes-header = Рецепт\n',
      'prototypes/guide.yml': `${book['prototypes/guide.yml']}  filterEnabled: true\n`,
      'prototypes/reagents.yml': `
- { type: reagent, id: Bicaridine, name: бикаридин, group: Drugs }
- { type: reagent, id: Oil, name: чёрное масло, group: Drugs }
- { type: reaction, id: Bicaridine, reactants: { Oil: { amount: 1 } }, products: { Bicaridine: 1 } }
- { type: reagent, id: Salt, name: соль, group: Drugs }`,
    });
    const page = await open(urlOf('Drugs'));
    await page.getByRole('searchbox').fill('ЧЕРНОЕ');
    await expect.poll(() => page.innerText('.site-filter output')).toBe('2 из 3');
    await search(page, 'рецепт бикаридина');
    await expect
      .poll(() => page.locator('.search-hits strong').allInnerTexts())
      .toEqual(['Drugs › Бикаридин', 'Pens › Медипены']);
  });

  browserTest('on a phone a narrow column keeps its words whole, and a long card title is all there', async () => {
    const list = '<ColorBox><Box Orientation="Vertical" HorizontalAlignment="Left">\n- pistol\n</Box></ColorBox>';
    const prose = `<ColorBox>${'Some more words. '.repeat(20)}</ColorBox>`;
    const urlOf = await publish(site, {
      ...guidebook([
        'Guns',
        `# Guns\n<Table Columns="3">${list}${prose}${prose}</Table><GuideReagentEmbed Reagent="A"/>`,
      ]),
      'prototypes/reagents.yml': `- { type: reagent, id: A, name: ${'trinitro'.repeat(6)} }`,
    });
    const page = await open(urlOf('Guns'), narrow);
    const lines = await page.locator('.pd-list > li').evaluate((item) => {
      const range = new Range();
      range.selectNodeContents(item);
      return range.getClientRects().length;
    });
    expect(lines).toBe(1);
    expect(await page.locator('.pd-card').evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0);
  });
});

browserTest('a writer is told what is wrong with an embed', async () => {
  const page = await open((await testPair({ files: brokenEmbed })).server.url);
  await page.getByText('There is no entity "Blunderbuss"').waitFor();
});

browserTest('the live reader does not offer a language that translates no title', async () => {
  const files = { ...sampleStation(), 'guidebook/locale/nl-NL/stub.ftl': 'zzzz-the = de\n' };
  const page = await open((await publish('live', files))('Generators'));
  expect(await page.locator('.site-language option').allTextContents()).toEqual(['English', 'Русский']);
});

browserTest("an exported site's language menu fits a phone, closes, and keeps the anchor", async () => {
  const urlOf = await publish('exported', sampleStation());
  const page = await open(`${urlOf('Chemistry')}#reagent.Salt`, narrow);
  const [button, menu] = [page.locator('.site-language summary'), page.locator('.site-language .ui-popup')];
  // In Firefox, `button.click()` would itself scroll the page, to centre the button.
  const { x, y } = (await button.boundingBox())!;
  const pressButton = () => page.mouse.click(x + 10, y + 10);
  const scroll = await scrollOf(page)();
  await pressButton();
  expect(await menu.evaluate((popup) => popup.scrollWidth - popup.clientWidth)).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
  await page.mouse.click(50, 400);
  await menu.waitFor({ state: 'hidden' });
  await pressButton();
  await page.keyboard.press('Escape');
  await menu.waitFor({ state: 'hidden' });
  expect(await scrollOf(page)()).toBe(scroll);

  await pressButton();
  await menu.getByText('Русский').click();
  await page.waitForURL(/ru-RU\/Chemistry\.html#reagent\.Salt$/);
  expect(await isOnScreen(page, '[id="reagent.Salt"] .pd-card-title')).toBe(true);
});
