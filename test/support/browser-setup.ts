/** Runs once before the browser tests: says plainly if they can't run, and builds the web app that they open. */
import { build } from 'vite';
import { findChromium } from './find-chromium.ts';

export async function setup(): Promise<(() => void) | undefined> {
  if (findChromium()) {
    await build({ logLevel: 'warn' });
    return undefined;
  }
  const missing = 'No Chromium was found (install it, or set CHROMIUM_PATH)';
  if (process.env.NO_SKIPS) throw new Error(`${missing}, and the browser tests may not be skipped here.`);
  return () => console.warn(`${missing}: THE BROWSER TESTS WERE SKIPPED.`);
}
