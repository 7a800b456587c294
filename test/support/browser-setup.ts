/** Launches the one browser that all of a project's tests share, or says plainly that they can't run. */
import { type BrowserServer, chromium, firefox } from 'playwright-core';
import type { TestProject } from 'vitest/node';
import { chromiumFlags, findChromium, findFirefox } from './find-browser.ts';
import { firefoxEnvironment, firefoxPreferences } from './firefox-preferences.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    browserName: 'chromium' | 'firefox';
    browserAddress?: string;
  }
}

const host = '127.0.0.1';

export async function setup(project: TestProject): Promise<() => unknown> {
  const name = project.name === 'firefox' ? 'firefox' : 'chromium';
  project.provide('browserName', name);
  const server = await (name === 'firefox' ? launchFirefox() : launchChromium());
  if (server) {
    project.provide('browserAddress', server.wsEndpoint());
    return () => server.close();
  }
  const missing = `No ${name} was found (install it, or set ${name.toUpperCase()}_PATH)`;
  if (process.env.NO_SKIPS) throw new Error(`${missing}, and its tests may not be skipped here.`);
  return () => console.warn(`${missing}: ITS TESTS WERE SKIPPED.`);
}

function launchChromium(): Promise<BrowserServer> | undefined {
  const executablePath = findChromium();
  return executablePath ? chromium.launchServer({ executablePath, args: chromiumFlags, host }) : undefined;
}

/**
 * The `moz-firefox` channel drives an ordinary Firefox over WebDriver BiDi, in place of Playwright's patched one.
 * playwright-core is pinned because 1.66 sends `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 lacks.
 */
function launchFirefox(): Promise<BrowserServer> | undefined {
  const executablePath = findFirefox();
  if (!executablePath) return undefined;
  const env = { ...process.env, ...firefoxEnvironment };
  return firefox.launchServer({
    channel: 'moz-firefox',
    executablePath,
    firefoxUserPrefs: firefoxPreferences,
    env,
    host,
  });
}
