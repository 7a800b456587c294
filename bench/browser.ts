import { chromium, type Page } from 'playwright-core';
import { chromiumFlags, findChromium } from '../test/support/find-browser.ts';

/** Runs `use` on a page with an empty cache. */
export async function withPage<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('This measure needs Chromium: install it, or set CHROMIUM_PATH.');
  const browser = await chromium.launch({ executablePath, args: chromiumFlags });
  try {
    return await use(await browser.newPage({ viewport: { width: 1280, height: 800 } }));
  } finally {
    await browser.close();
  }
}
