/** What Chromium paints for an entity embed, with scripts off. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { browserTest, newPage } from './support/browser.ts';
import { embedsOver } from './support/embeds.ts';
import { rsi, sheet } from './support/sprite-files.ts';
import { tempProject } from './support/temp-project.ts';

const colors = sheet(['ff0000', '00ff00'], ['0000ff', 'ffffff']);
const states = {
  white: { png: sheet(['ffffff']) },
  facing: { png: colors, directions: 4 },
  slow: { png: colors, delays: [[100, 200, 300, 400]] },
};

async function open(layers: string, args = {}): Promise<Page> {
  const show = await embedsOver({
    'prototypes/a.yml': `- { type: entity, id: It, name: it, description: A thing., components: [{ type: Sprite, sprite: a.rsi, layers: ${layers} }] }`,
    ...rsi('guidebook/textures/a.rsi', states),
  });
  const css = ['page.css', 'embeds/embeds.css'].map((name) => readFileSync(packageFile(`shared/render/${name}`)));
  const html = `<!doctype html><style>${css.join('')}</style>${show('GuideEntityEmbed', { Entity: 'It', Scale: '4', ...args }).html}`;
  const site = tempProject({ 'index.html': html, ...rsi('api/v1/sprites/a.rsi', states) });
  const page = await newPage({ javaScriptEnabled: false });
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  return page;
}

/** Every colour in the picture, so a blurred edge or a neighbouring frame would show. */
async function paintedColors(page: Page): Promise<string[]> {
  const clip = (await page.locator('.pd-picture').boundingBox())!;
  const screenshot = [...(await page.screenshot({ clip }))];
  return (await newPage()).evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    canvas.drawImage(image, 0, 0);
    const pixels = new DataView(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
    const all = Array.from({ length: pixels.byteLength / 4 }, (_, index) => pixels.getUint32(index * 4) >>> 8);
    return [...new Set(all)].map((color) => color.toString(16).padStart(6, '0'));
  }, screenshot);
}

browserTest.each([
  ['0', 'ff0000'],
  ['180', '00ff00'],
  ['90', '0000ff'],
  ['-90', 'ffffff'],
])('Rotation %s picks its direction', async (Rotation, color) => {
  expect(await paintedColors(await open('[{ state: facing }]', { Rotation }))).toEqual([color]);
});

browserTest('a tint multiplies its layer, which covers the one below with a crisp edge', async () => {
  const page = await open('[{ state: facing }, { state: white, color: "#336699", scale: "0.5, 0.5" }]');
  expect(await paintedColors(page)).toEqual(['ff0000', '336699']);
});

browserTest('each frame of an animation lasts for its own delay', async () => {
  const page = await open('[{ state: slow }]');
  const seen = [];
  for (const seconds of [50, 250, 550, 900]) {
    await page.evaluate((time) => {
      for (const animation of document.getAnimations()) animation.currentTime = time;
    }, seconds * 1000);
    seen.push(...(await paintedColors(page)));
  }
  expect(seen).toEqual(['ff0000', '00ff00', '0000ff', 'ffffff']);
});

browserTest('the description shows on focus and on hover', async () => {
  const page = await open('[{ state: white }]');
  const tip = page.getByText('A thing.');
  expect(await tip.isVisible()).toBe(false);
  await page.keyboard.press('Tab');
  expect(await tip.isVisible()).toBe(true);
  await page.locator('.pd-entity').blur();
  expect(await tip.isVisible()).toBe(false);
  await page.hover('.pd-picture');
  expect(await tip.isVisible()).toBe(true);
});
