import axe from 'axe-core';
import { expect } from 'vitest';
import { pageHtml } from '../server/guide/pages/page-html.tsx';
import { colorNames } from '../shared/markup/color-names.ts';
import { parsePage } from '../shared/page/parse-page.ts';
import type { RenderContext } from '../shared/render/context.ts';
import { browserTest, newPage } from './support/browser.ts';

const context: RenderContext = {
  answers: {},
  locale: 'en-US',
  valueAt: () => undefined,
  t: (id) => id,
  linkTo: (id) => id,
  sheetUrl: ({ path }) => path,
};

async function show(source: string, width = 1000) {
  const page = await newPage({ viewport: { width, height: 800 } });
  await page.setContent(pageHtml('Title', parsePage(source), context));
  return page;
}

browserTest('boxes and tables place their children as the game does', async () => {
  const page =
    await show(`<Box>one\n\ntwo</Box><Box HorizontalAlignment="Right" Orientation="Vertical">three\n\nfour</Box>
    <Table Columns="2"><ColorBox>low</ColorBox><ColorBox>tall\\n\\n\\n.</ColorBox><ColorBox>below</ColorBox></Table>`);
  const boxOf = async (selector: string) => (await page.locator(selector).boundingBox())!;
  const [one, two, three, four] = await Promise.all(
    ['one', 'two', 'three', 'four'].map((text) => boxOf(`text=${text}`)),
  );
  expect(two!.y).toBe(one!.y);
  expect((one!.x + two!.x + two!.width) / 2).toBeCloseTo(500, 0);
  expect(four!.y).toBeGreaterThan(three!.y);
  expect(three!.x).toBeGreaterThan(850);
  const [low, tall, below] = await Promise.all([0, 1, 2].map((index) => boxOf(`.pd-panel >> nth=${index}`)));
  expect(low!.height).toBe(tall!.height);
  expect(below!.x).toBe(low!.x);
});

browserTest('on a phone a wide table pans by keyboard, and the page does not', async () => {
  const page = await show(
    `<Table Columns="8">${'<ColorBox>Considerable</ColorBox>'.repeat(8)}</Table>${'x'.repeat(200)}`,
    360,
  );
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => page.locator('.pd-table').evaluate((table) => table.scrollLeft)).toBeGreaterThan(0);
});

browserTest('every colour is legible on any panel', async () => {
  const text = [...colorNames.keys()].map((name) => `[color=${name}]${name}[/color]`).join(' ');
  const panels = ['#fff', '#777', '#c00', '#ff08'].map(
    (fill) => `<ColorBox Color="${fill}">## Panel\nPlain [textlink="link" link="A"] ${text}<Other/></ColorBox>`,
  );
  const page = await show(`# Colours\n${text} [broken\n${panels.join('')}`);
  await page.evaluate(axe.source);
  expect(await page.evaluate('axe.run().then((result) => result.violations)')).toEqual([]);
});
