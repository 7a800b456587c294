import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest } from '../support/browser.ts';
import { button, expectText, openEditor, openStation, pagePath, typeAtEnd } from './desk.ts';

browserTest('a writer starts a page under a chosen parent, and types straight into it', async () => {
  const { page, editorUrl, root } = await openStation();
  await openEditor(page, editorUrl);
  await button(page, 'New page').click();
  await page.getByRole('dialog', { name: 'New page' }).waitFor();
  await page.keyboard.type('Galley');
  await expectText(page, '.desk-new-outcome').toBe('There is a guide entry Galley already.');
  await page.getByRole('textbox', { name: 'Title' }).fill('Солнечные panels');
  await page.getByRole('combobox', { name: 'Listed under' }).selectOption('Engineering');
  await expectText(page, '.desk-new-outcome').toMatch(/Makes\s+guidebook\/solnechnye-panels.xml.*\.ftl.*guide\.yml/s);
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Create page').click();

  await expectText(page, '.desk-preview').toBe('Солнечные panels');
  await page.locator('.cm-focused').waitFor();
  await page.keyboard.type('They need light.');
  await page.keyboard.press('ControlOrMeta+s');
  await expect
    .poll(() => readFileSync(join(root, 'guidebook/solnechnye-panels.xml'), 'utf8'))
    .toBe('<Document>\n# Солнечные panels\n\nThey need light.\n</Document>\n');
  await expectText(page, '.desk-status-bar').toContain('No problems here');
  await page.getByRole('link', { name: 'Read', exact: true }).click();
  await expectText(page, 'main').toMatch(/Engineering.*They need light/s);
  expect(await page.locator('header .ui-badge').count()).toBe(0);
});

browserTest('an entry whose file is missing can be written and saved', async () => {
  const { page, editorUrl, edit, onDisk } = await openStation();
  await edit({ [pagePath]: null });
  await typeAtEnd(await openEditor(page, editorUrl), 'First.');
  await expectText(page, '.desk-notices').toContain('Saving will make it');
  await button(page, 'Save').click();
  await expectText(page, '.desk-notices').toBe('');
  await typeAtEnd(page, ' Second.');
  await button(page, 'Save').click();
  await expect.poll(onDisk).toBe('First. Second.');
});
