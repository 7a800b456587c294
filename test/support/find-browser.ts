/** Finds the browsers that are installed. Playwright's own builds are never downloaded. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const chromiumFlags = ['--disable-gpu', '--disable-quic'];

export function findChromium(): string | undefined {
  // The headless shell is the same engine without the browser's own windows, and opens a page far sooner.
  const commands = [
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'chrome.exe',
  ];
  return findProgram(process.env.CHROMIUM_PATH, commands, [
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
  ]);
}

export function findFirefox(): string | undefined {
  const commands = ['firefox-esr', 'firefox', 'firefox.exe'];
  return findProgram(process.env.FIREFOX_PATH, commands, [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ]);
}

/** The chosen path if there is one, or else the first of `commands` on the PATH, or else the first usual place. */
function findProgram(chosen: string | undefined, commands: string[], usualPlaces: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = folders.flatMap((folder) => commands.map((command) => join(folder, command)));
  return (chosen ? [chosen] : [...onPath, ...usualPlaces]).find((path) => existsSync(path));
}
