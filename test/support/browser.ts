/** Pages in the real browser that the global set-up launched. */
import { type Browser, type BrowserContextOptions, chromium, firefox, type Page } from 'playwright-core';
import { expect, inject, onTestFinished, test } from 'vitest';

const address = inject('browserAddress');
const failedRequest = /^(Failed to load resource|WebSocket connection|Firefox can’t establish a connection)/;
let browser: Promise<Browser> | undefined;

/** `test`, skipped where there is no browser. The global set-up says so, or fails if skips are not allowed. */
export const browserTest = test.skipIf(!address);

/** A page in a fresh profile. An uncaught error or a console error, other than a failed request, fails the test. */
export async function newPage(options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= { chromium, firefox }[inject('browserName')].connect(address ?? '');
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const errors: string[] = [];
  const report = (text: string) => failedRequest.test(text) || errors.push(text);
  context.on('weberror', (event) => report(String(event.error().stack)));
  context.on('console', (message) => message.type() === 'error' && report(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return context.newPage();
}
