/** Pages in the real browser that the global set-up launched. */
import { type Browser, type BrowserContextOptions, chromium, firefox, type Page } from 'playwright-core';
import { expect, inject, onTestFinished, test } from 'vitest';

const address = inject('browserAddress');
let browser: Promise<Browser> | undefined;

/** `test`, skipped where there is no browser. The global set-up says so, or fails if skips are not allowed. */
export const browserTest = test.skipIf(!address);

/** A page in a fresh profile. An uncaught error or a console error, other than a failed request, fails the test. */
export async function newPage(options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= { chromium, firefox }[inject('browserName')].connect(address ?? '');
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const errors: string[] = [];
  context.on('weberror', (event) => {
    const stack = String(event.error().stack);
    // Firefox reports a refused socket as an uncaught error.
    if (!stack.startsWith('Firefox can’t establish a connection to the server at ws:')) errors.push(stack);
  });
  context.on('console', (message) => {
    const failedRequest = /^(Failed to load resource|WebSocket connection)/.test(message.text());
    if (message.type() === 'error' && !failedRequest) errors.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  return context.newPage();
}
