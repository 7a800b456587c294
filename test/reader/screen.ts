/** Ways to open the reader and look at what it shows. */
import axe from 'axe-core';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { inject } from 'vitest';
import { newPage } from '../support/browser.ts';

export const narrow: BrowserContextOptions = { viewport: { width: 390, height: 780 } };
export const phone: BrowserContextOptions = { ...narrow, hasTouch: true, isMobile: true };

/** Playwright sends no touches to an ordinary Firefox, so there the mouse stands in for the finger. */
export function tap(target: Locator, position?: { x: number; y: number }): Promise<void> {
  return inject('browserName') === 'firefox' ? target.click({ position }) : target.tap({ position });
}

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
