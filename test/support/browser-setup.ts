/** Launches the one Chromium that all browser tests share, or says plainly that they can't run. */
import { chromium } from 'playwright-core';
import type { TestProject } from 'vitest/node';
import { chromiumFlags, findChromium } from './find-chromium.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    browserAddress?: string;
  }
}

export async function setup(project: TestProject): Promise<() => unknown> {
  const executablePath = findChromium();
  if (executablePath) {
    const server = await chromium.launchServer({ executablePath, args: chromiumFlags, host: '127.0.0.1' });
    project.provide('browserAddress', server.wsEndpoint());
    return () => server.close();
  }
  const missing = 'No Chromium was found (install it, or set CHROMIUM_PATH)';
  if (process.env.NO_SKIPS) throw new Error(`${missing}, and the browser tests may not be skipped here.`);
  return () => console.warn(`${missing}: THE BROWSER TESTS WERE SKIPPED.`);
}
