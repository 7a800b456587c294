/** Small guidebooks for the reader's tests, and ways to look at them in a browser. */
import axe from 'axe-core';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { newPage } from '../support/browser.ts';
import type { Files } from '../support/temp-project.ts';

export const phone: BrowserContextOptions = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

export const powerTag = '[protodata="Lamp.Light.Power:N0"/]';

export function lamp(power: number, range = 3): Files {
  const component = `  - type: Light\n    power: !guidebook ${power}\n    range: !guidebook ${range}\n`;
  return { 'prototypes/lamp.yml': `- type: entity\n  id: Lamp\n  name: lamp\n  components:\n${component}` };
}

/** A root entry for each page, in order, titled by its id. The first is in `guidebook/0.xml`. */
export function guidebook(...pages: (readonly [id: string, text: string])[]): Files {
  const entries = pages.map(([id], index) => {
    const quoted = JSON.stringify(id);
    return `- type: guideEntry\n  id: ${quoted}\n  name: ${quoted}\n  priority: ${index}\n  text: /guidebook/${index}.xml\n`;
  });
  const files = pages.map(([, text], index) => [`guidebook/${index}.xml`, `<Document>\n${text}\n</Document>\n`]);
  return { 'prototypes/guide.yml': entries.join(''), ...Object.fromEntries(files) };
}

/** Enough paragraphs to fill several screens. */
export const filler = Array.from({ length: 60 }, (_, index) => `Paragraph ${index} says little.`).join('\n\n');

export async function open(url: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(options);
  await page.goto(url);
  await page.locator('h1').first().waitFor();
  return page;
}

export const titleOf = (page: Page) => (): Promise<string> => page.locator('main h1').first().innerText();

export const scrollOf = (page: Page) => (): Promise<number> => page.evaluate(() => Math.round(scrollY));

export const focusOf = (page: Page) => (): Promise<string | null | undefined> =>
  page.evaluate(() => document.activeElement?.getAttribute('aria-label') ?? document.activeElement?.textContent);

export function isOnScreen(page: Page, selector: string): Promise<boolean> {
  return page.locator(selector).evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= (document.querySelector('header')?.offsetHeight ?? 0) && bottom > top && bottom <= innerHeight;
  });
}

export async function seriousViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}
