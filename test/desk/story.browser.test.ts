import { expect } from 'vitest';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest } from '../support/browser.ts';
import { button, editor, expectStored, expectText, openEditor, openStation, pagePath, typeAtEnd } from './desk.ts';

browserTest('find, insert, preview, save, conflict, recover a draft, two tabs', { timeout: 180_000 }, async () => {
  const { page, server, editorUrl, edit, onDisk } = await openStation({
    files: { [pagePath]: '# Charges\r\n\r\nIt gives' },
  });
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto(`${server.url}/?page=Charges`);
  await page.getByRole('link', { name: 'Edit', exact: true }).waitFor();
  expect(scripts.join()).not.toContain('editor-screen');
  await page.getByRole('link', { name: 'Edit', exact: true }).click();

  // Find and insert, by keyboard alone.
  await typeAtEnd(page, ' ');
  expect(scripts.join()).toContain('editor-screen');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('option', { name: /heavy generator/ }).waitFor();
  await page.keyboard.type('heavy max target');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expectText(page, '.desk-formats > label:has(:focus)').toBe('50000\ndefault');
  await page.keyboard.press('ArrowDown');
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expectText(page, '.desk-preview p').toBe('It gives 50,000');
  await page.keyboard.type(' W.');

  // Save.
  const saved =
    '# Charges\r\n\r\nIt gives [protodata="PortableGeneratorSuperPacman.FuelGenerator.MaxTargetPower:N0"/] W.';
  await page.keyboard.press('ControlOrMeta+s');
  await expectText(page, '.desk-save-state').toBe('Saved');
  expect(onDisk()).toBe(saved);
  await expectStored(page).toEqual([]);

  // With nothing unsaved, the editor follows the disk. With something, a save is refused.
  await edit({ [pagePath]: 'Base.' });
  await expectText(page, '.cm-content').toBe('Base.');
  await typeAtEnd(page, ' Mine.');
  await edit({ [pagePath]: 'Base. Theirs.' });
  const refusal = page.waitForResponse((response) => response.request().method() === 'PUT');
  await button(page, 'Save').click();
  expect((await refusal).status()).toBe(412);
  await expectText(page, '.cm-merge-a .cm-content').toBe('Base. Theirs.');
  await expectText(page, '.cm-merge-b .cm-content').toBe('Base. Mine.');
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Save mine').click();
  await expect.poll(onDisk).toBe('Base. Mine.');
  await expectStored(page).toEqual(['Base. Theirs.']);
  await button(page, 'Discard').click();

  // Leaving warns, and the draft comes back.
  await typeAtEnd(page, ' First tab.');
  const warnings: string[] = [];
  page.on('dialog', (dialog) => {
    warnings.push(dialog.type());
    void dialog.accept();
  });
  await page.reload();
  await expectText(page, '.desk-notices').toContain('was recovered');
  await expectText(page, '.desk-preview').toBe('Base. Mine. First tab.');
  expect(warnings).toEqual(['beforeunload']);

  // A second tab has its own draft, and its save costs the first tab nothing.
  const second = await openEditor(await page.context().newPage(), editorUrl);
  await expectText(second, '.desk-notices').toContain('Another tab has unsaved changes');
  await typeAtEnd(second, ' Second tab.');
  await expectStored(page).toEqual(['Base. Mine. First tab.', 'Base. Mine. Second tab.']);
  await button(second, 'Save').click();
  await expectText(page, '.desk-notices').toContain('changed on disk');
  expect(await editor(page).innerText()).toBe('Base. Mine. First tab.');
  await button(page, 'Save').click();
  await button(page, 'Use the version on disk').click();
  await expectText(page, '.desk-preview').toBe('Base. Mine. Second tab.');

  // What lost can still be taken up. The notice of the other tab's draft goes a moment after its save.
  await expectText(page, '.desk-notice p').toMatch(/^Your earlier text was set aside.*$/);
  await button(page, 'Compare').click();
  await button(page, 'Use the other version').click();
  await button(page, 'Save').click();
  await expect.poll(onDisk).toBe('Base. Mine. First tab.');
  await expectText(second, '.desk-preview').toBe('Base. Mine. First tab.');
});
