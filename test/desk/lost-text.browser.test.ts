/** The ways in which a writer's words could be lost or scrambled. `random-edits.browser.test.ts` combines them. */
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { writeFiles } from '../../server/testing/write-files.ts';
import { browserTest, newPage } from '../support/browser.ts';
import { fact, mothGame } from '../support/moth-game.ts';
import { testPair } from '../support/test-pair.ts';
import {
  button,
  editor,
  expectSource,
  expectStored,
  expectText,
  openEditor,
  openStation,
  pagePath,
  typeAtEnd,
} from './desk.ts';

async function open(text: string, options = {}) {
  const station = await openStation({ files: { [pagePath]: text }, ...options });
  await openEditor(station.page, station.editorUrl);
  station.page.on('dialog', (dialog) => dialog.accept());
  return station;
}

async function retypeLastLine(page: Page, text: string): Promise<void> {
  await typeAtEnd(page, '');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.insertText(text);
}

browserTest('a change to the next line merges in a save, even if the editor had not heard of it', async () => {
  const { page, root, onDisk } = await open('One\r\nTwo', { poll: 3_600_000 });
  await typeAtEnd(page, ' mine');
  writeFiles(root, { [pagePath]: 'One theirs\r\nTwo' });
  await button(page, 'Save').click();
  await expect.poll(onDisk).toBe('One theirs\r\nTwo mine');
  await expectText(page, '.desk-notices').toBe('');
});

browserTest("a recovered draft merges, and undo leaves someone else's lines alone", async () => {
  const { page, editorUrl, edit } = await open('One\nTwo\nThree');
  await typeAtEnd(page, ' mine');
  await expectStored(page).toEqual(['One\nTwo\nThree mine']);
  await page.goto('about:blank');
  await edit({ [pagePath]: 'One theirs\nTwo\nThree' });
  await openEditor(page, editorUrl);
  await expectSource(page).toBe('One theirs\nTwo\nThree mine');
  await expectText(page, '.desk-notices').toContain('Those changes are now in your text');
  await typeAtEnd(page, '!');
  await edit({ [pagePath]: 'One theirs\nTwo theirs\nThree' });
  await expectSource(page).toBe('One theirs\nTwo theirs\nThree mine!');
  await page.keyboard.press('ControlOrMeta+z');
  await expectSource(page).toBe('One theirs\nTwo theirs\nThree mine');
});

browserTest('a conflict shows only the disputed line, and an arrow sets the text aside first', async () => {
  const { page, edit, onDisk } = await open('One\nTwo\nThree');
  await retypeLastLine(page, 'Mine\nMore of mine');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('My ');
  await edit({ [pagePath]: 'One\nTheir two\nTheirs' });
  await expectText(page, '.desk-notices').toContain('changed on disk');
  await button(page, 'Save').click();
  await expectText(page, '.desk-compare').toMatch(/changed the same lines.*Theirs, on disk\s+Yours/is);
  await expectText(page, '.cm-merge-a .cm-line').toBe('My One\nTheir two\nTheirs');
  await button(page, 'Take this change into your text').press('Enter');
  await button(page, 'Save mine').click();
  await expect.poll(onDisk).toBe('My One\nTheir two\nTheirs');
  await page.reload();
  await expectStored(page).toEqual(['My One\nTheir two\nMine\nMore of mine']);
});

browserTest('undo brings a sentence back after "Take back all", and after a revert on disk', async () => {
  const [original, retyped] = ['Title\nThe lamp needs a fresh cell.', 'Title\nEach lantern takes one charge.'];
  const { page, edit, onDisk } = await open(original);
  await retypeLastLine(page, 'Each lantern takes one charge.');
  await button(page, 'Changes').click();
  await button(page, 'Take back all').click();
  await expectSource(page).toBe(original);
  await page.locator('.cm-focused').waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  await expectSource(page).toBe(retyped);
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(onDisk).toBe(retyped);
  await edit({ [pagePath]: original });
  await expectSource(page).toBe(original);
  await page.keyboard.press('ControlOrMeta+z');
  await expectSource(page).toBe(retyped);
});

browserTest('what is typed after a tie stays out of the fact', async () => {
  const { server } = await testPair({ files: mothGame('<GuideEntityEmbed Entity="NFSolarPanel"/>\nIts output is') });
  const page = await openEditor(await newPage(), `${server.url}/?view=edit&page=Power`);
  await typeAtEnd(page, ' 750');
  await expectText(page, '.desk-cursor-bar').toContain('NFSolarPanel.Generator.Output');
  await page.keyboard.press('Alt+Enter');
  await expectText(page, '.desk-cursor-bar').toContain('holds');
  await page.keyboard.type(' W.');
  await expectSource(page).toContain(`is ${fact('NFSolarPanel.Generator.Output', '750')} W.`);
});

browserTest('Enter takes the highlighted completion while the list is being refreshed', async () => {
  const { page } = await open('');
  const list = page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
  const typeAndEnter = async (start: string, highlighted: RegExp, rest: string) => {
    await page.keyboard.insertText('<GuideEntityEmbed Entity=""/>');
    for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(start);
    await list.locator('[aria-selected]').filter({ hasText: highlighted }).waitFor();
    let resolve = () => {};
    const entered = new Promise<void>((done) => {
      resolve = done;
    });
    await page.route('**/completions*', (route) => entered.then(() => route.continue()));
    await page.keyboard.type(rest);
    await page.keyboard.press('Enter');
    resolve();
  };
  await editor(page).focus();
  await typeAndEnter('Wren', /Wrench/, 'c');
  await expectSource(page).toBe('<GuideEntityEmbed Entity="Wrench"/>');
  // The highlighted item no longer matches, so the best of the next list is taken.
  await editor(page).fill('');
  await typeAndEnter('generator', /Junior/, ' heavy');
  await expectSource(page).toBe('<GuideEntityEmbed Entity="PortableGeneratorSuperPacman"/>');
  await typeAtEnd(page, '[bold]');
  await page.keyboard.press('Enter');
  await expectSource(page).toMatch(/\[bold]\n/);
});

browserTest('a value is inserted only where text may stand', async () => {
  const { page } = await open('<Document>\n# Title\n</Document>');
  await button(page, 'Insert value').click();
  await page.getByRole('option', { name: /heavy generator/ }).click();
  await page.getByRole('option', { name: /MaxTargetPower/ }).click();
  await button(page, 'Insert').click();
  await expectSource(page).toMatch(/^<Document>\n\[protodata="[\w.:]+"\/]\n\n# Title\n<\/Document>$/);
});
