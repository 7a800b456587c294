/** A small zoo to audit, and the ways in which the audit view's tests look at it. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import type { Files } from '../../server/testing/index.ts';
import { guidebook } from '../reader/guidebook.ts';
import { newPage } from '../support/browser.ts';
import { testPair } from '../support/test-pair.ts';
import { expectText } from './desk.ts';

const animal = (id: string, health: number, stride: number, more = ''): string => `- type: entity
  id: Mob${id}
  name: ${id.toLowerCase()}
${more}  components:
  - type: Body
    maxHealth: ${health}
    stride: ${stride}
`;

export const animals = (raptorHealth = 145): string =>
  animal('Raptor', raptorHealth, 5.5) +
  animal('Stego', 310, 2.25) +
  animal('Trike', 425, 3.25) +
  animal('Carp', 65, 4.75, '  description: A fish with a max health of 65.\n') +
  animal('Eel', 35, 6.5);

const entry = (id: string, health: number, pace: number): string =>
  `<GuideEntityEmbed Entity="Mob${id}"/>\n\nMax health: ${health}\n\nZoom: ${pace}\n\n`;

/** The raptor's health is stale. Nothing says that "zoom" is a stride, and each zoom is out of date. */
export const dinosaurs = `# Dinosaurs\n\n${entry('Raptor', 120, 9)}${entry('Stego', 310, 7)}${entry('Trike', 425, 8)}`;

export const fish = `# Fish
<GuideEntityEmbed Entity="MobCarp"/>

Max health: 65

<GuideEntityEmbed Entity="MobEel"/>

Max health: 35

They were first caught 77 years ago, by 19 sailors.`.replaceAll('\n', '\r\n');

export const paths = { fish: 'guidebook/0.xml', dinosaurs: 'guidebook/1.xml', yaml: 'prototypes/animals.yml' };
export const factsPath = 'protodata.facts.yml';

export const zoo = (): Files => ({
  ...guidebook(['Fish', ''], ['Dinosaurs', '']),
  [paths.fish]: fish,
  [paths.dinosaurs]: dinosaurs,
  [paths.yaml]: animals(),
});

/** @param query What follows `view=audit` in the address. With none, nothing is opened yet. */
export async function openZoo(query?: string, files: Files = {}, options?: BrowserContextOptions) {
  const pair = await testPair({ files: { ...zoo(), ...files } });
  const page = await newPage(options);
  const url = `${pair.server.url}/?view=audit`;
  const read = (path: string): string | undefined =>
    existsSync(join(pair.root, path)) ? readFileSync(join(pair.root, path), 'utf8') : undefined;
  if (query !== undefined) {
    await page.goto(url + query);
    await page.locator('.desk-finding, .desk-overview tbody').waitFor();
    await page.locator('.desk-progress').waitFor({ state: 'detached' });
  }
  return { ...pair, page, url, read };
}

export const expectListed = (page: Page) => expectText(page, '.desk-numbers mark');
export const expectCurrent = (page: Page) => expectText(page, '.desk-finding blockquote mark');
export const expectOutcome = (page: Page) => expectText(page, '.desk-outcome-bar > p');

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Keeps the requests that `matches` picks from the server, until the function that it returns is called. */
export async function hold(page: Page, matches: (url: URL) => boolean): Promise<() => void> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route(matches, (route) => released.then(() => route.continue()).catch(() => undefined));
  return release;
}
