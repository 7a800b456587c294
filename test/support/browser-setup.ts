/** Runs once before the browser tests, and says plainly if they can't run. */
import { findChromium } from './find-chromium.ts';

export function setup(): (() => void) | undefined {
  if (findChromium()) return undefined;
  const missing = 'No Chromium was found (install it, or set CHROMIUM_PATH)';
  if (process.env.NO_SKIPS) throw new Error(`${missing}, and the browser tests may not be skipped here.`);
  return () => console.warn(`${missing}: THE BROWSER TESTS WERE SKIPPED.`);
}
