import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { editor, expectText, openEditor, openStation, pagePath } from './desk.ts';

const source = `# Top

- one
- two
<Table Columns="2"><Box Margin="x">left</Box><ColorBox><Box>right</Box></ColorBox></Table>
last`;

browserTest('typing above other blocks leaves them untouched, and a click still finds their source', async () => {
  const { page, editorUrl } = await openStation({ files: { [pagePath]: source } });
  await openEditor(page, editorUrl);
  await expectText(page, '.desk-preview .pd-color-box').toBe('right');
  const changes = await page.locator('.desk-preview .pd-page').evaluateHandle((root) => {
    const touched: boolean[] = [];
    const watched = [...root.querySelectorAll('.pd-table, .pd-list')];
    const note = ({ target }: MutationRecord) => touched.push(watched.some((each) => each.contains(target)));
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((records) => records.forEach(note)).observe(root, everything);
    return () => ({
      any: touched.length > 0,
      inKept: touched.includes(true),
      kept: watched.every((each) => each.isConnected),
    });
  });
  await editor(page).focus();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('New\n\n');
  await expectText(page, '.desk-preview .pd-page > p').toBe('New\nlast');
  expect(await changes.evaluate((read) => read())).toEqual({ any: true, inKept: false, kept: true });

  await page.locator('.desk-preview .pd-color-box p').click({ position: { x: 1, y: 8 } });
  await page.keyboard.type('b');
  await expectText(page, '.desk-preview .pd-color-box').toBe('bright');
});

browserTest('a click in the preview gives the editor the focus before a key can come', async () => {
  const { page, editorUrl } = await openStation({ files: { [pagePath]: source } });
  await openEditor(page, editorUrl);
  const focused = await page.locator('.desk-preview .pd-color-box p').evaluate((block: HTMLElement) => {
    block.closest<HTMLElement>('.desk-preview')?.focus();
    // This timer is set first, so it stands for the earliest key.
    const next = new Promise((resolve) => setTimeout(() => resolve(document.activeElement?.ariaLabel)));
    block.click();
    return next;
  });
  expect(focused).toBe('Source');
});
