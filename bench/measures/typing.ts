/** From a key press in the editor until the frame that shows it in the preview is drawn. */
import { setTimeout } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { guideOf } from '../../server/guide/pages/guide.ts';
import { loadSnapshot } from '../../server/index.ts';
import { withPage } from '../browser.ts';
import { type Measure, percentile, repeat } from '../measure.ts';
import { visit, withServer } from '../processes.ts';

const twoFrames = 2000 / 60;
const keystrokes = 100;
const betweenKeys = 120;

async function longestPage(root: string): Promise<{ id: string; line: number }> {
  const pages = [...guideOf(await loadSnapshot(root)).entries.values()].map(({ id, file }) => ({
    id,
    text: file?.text ?? '',
  }));
  const { id, text } = pages.reduce((longest, page) => (page.text.length > longest.text.length ? page : longest));
  // Typing near the top moves everything after it.
  return { id, line: text.split('\n').findIndex((line) => /^\s*\p{L}/u.test(line)) + 1 };
}

async function timeKeystroke(page: Page, key: string): Promise<number> {
  const timing = await page.evaluateHandle(() => ({
    milliseconds: new Promise<number>((resolve, reject) => {
      window.setTimeout(() => reject(new Error('The preview did not show a keystroke.')), 5000);
      let pressed = 0;
      addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true, capture: true });
      new MutationObserver((_, observer) => {
        observer.disconnect();
        // A message posted from a frame's callback arrives once that frame is laid out and painted.
        const { port1, port2 } = new MessageChannel();
        port1.addEventListener('message', () => resolve(performance.now() - pressed));
        port1.start();
        requestAnimationFrame(() => port2.postMessage(null));
      }).observe(document.querySelector('.desk-preview') as Element, {
        subtree: true,
        childList: true,
        characterData: true,
      });
    }),
  }));
  await setTimeout(betweenKeys);
  await page.keyboard.press(key);
  await setTimeout(twoFrames * 2);
  return timing.evaluate(({ milliseconds }) => milliseconds);
}

export const typing: Measure = async function* ({ root }) {
  const { id, line } = await longestPage(root);
  const samples = await withServer(root, (url) =>
    withPage(async (page) => {
      await visit(url);
      await page.goto(`${url}/?${new URLSearchParams({ view: 'edit', page: id, at: `${line}:999` })}`, {
        waitUntil: 'networkidle',
      });
      await page.locator('.cm-focused').waitFor();
      // A space at the end of a line changes nothing in the preview, so only letters are timed.
      return repeat(keystrokes, async (index) => {
        if (index % 4 === 0) await page.keyboard.press('Space');
        return timeKeystroke(page, 'word'.charAt(index % 4));
      });
    }),
  );
  const what = `a keystroke on the longest page (${id}), 95th percentile`;
  yield { what, ours: percentile(samples, 0.95), unit: 'ms', atMost: Math.round(twoFrames) };
};
