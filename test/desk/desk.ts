/** Opens the desk on a copy of the sample station, and works it as a writer would. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { expect } from 'vitest';
import type { PairOptions } from '../../server/testing/index.ts';
import { newPage } from '../support/browser.ts';
import { sampleStation, testPair } from '../support/test-pair.ts';

export const pagePath = 'guidebook/charges.xml';

export async function openStation(options: PairOptions = {}, browser: BrowserContextOptions = {}) {
  const pair = await testPair({ ...options, files: { ...sampleStation(), ...options.files } });
  const page = await newPage(browser);
  const editorUrl = `${pair.server.url}/?view=edit&page=Charges`;
  return { ...pair, page, editorUrl, onDisk: () => readFileSync(join(pair.root, pagePath), 'utf8') };
}

export const editor = (page: Page) => page.getByRole('textbox', { name: 'Source' });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function openEditor(page: Page, url: string): Promise<Page> {
  await page.goto(url);
  await editor(page).waitFor();
  return page;
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

export function expectText(page: Page, selector: string) {
  return expect.poll(() =>
    page
      .locator(selector)
      .allInnerTexts()
      .then((texts) => texts.join('\n')),
  );
}

/** The text in the editor, which must be short enough to be drawn whole. */
export async function sourceText(page: Page): Promise<string> {
  return (await editor(page).locator('.cm-line').allTextContents()).join('\n');
}

export const expectSource = (page: Page) => expect.poll(() => sourceText(page));

/** Everything in the browser's store of drafts. */
export function storedDrafts(page: Page): Promise<Record<string, unknown>[]> {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('protodata-drafts');
        opening.onsuccess = () => {
          const all = opening.result.transaction('drafts').objectStore('drafts').getAll();
          all.onsuccess = () => resolve(all.result);
        };
      }),
  );
}

export function expectStored(page: Page) {
  return expect.poll(async () => (await storedDrafts(page)).map(({ text }) => text).sort());
}
