/**
 * Seeded sequences of typing, changes on disk, saves, reverts and undos, in the real editor. Each word is unique and
 * is put in whole, so a word that nobody wrote is a scrambled one, and a missing word can be looked for everywhere.
 */
import fc from 'fast-check';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { propertyRuns } from '../support/property.ts';
import { button, editor, openEditor, openStation, pagePath, sourceText, storedDrafts } from './desk.ts';

const kinds = [
  'append',
  'retype',
  'addLine',
  'diskChange',
  'diskAddLine',
  'diskRevert',
  'save',
  'takeBack',
  'undo',
  'redo',
  'reload',
] as const;
const step = fc.record({
  kind: fc.constantFrom(...kinds, 'append', 'diskChange', 'save', 'undo'),
  line: fc.nat(5),
  choice: fc.nat(2),
});
const original = ['stone', 'notes', 'onset', 'tones', 'seton'].join('\n');
const wordsIn = (text: string) => text.split(/\s+/).filter(Boolean);

/** Words share many letters, which is what tempts a diff to take them apart. */
function newWord(count: number): string {
  return `${['rest', 'tres', 'ster', 'erst'][count % 4]}${count}${['one', 'eon', 'neo'][count % 3]}`;
}

async function goToEndOfLine(page: Page, line: number): Promise<void> {
  await editor(page).focus();
  for (const key of ['ControlOrMeta+Home', ...Array(line).fill('ArrowDown'), 'End']) await page.keyboard.press(key);
}

async function save(page: Page, choice: number): Promise<void> {
  const saved = page.locator('.desk-save-state[data-state=saved]');
  await page.keyboard.press('ControlOrMeta+s');
  await saved.or(page.getByRole('dialog')).first().waitFor();
  if (!(await page.getByRole('dialog').isVisible())) return;
  if (choice === 0) return await choose(page, 'Use the version on disk');
  if (choice === 1) await button(page, 'Take this change into your text').first().press('Enter');
  await choose(page, 'Save mine');
  await saved.waitFor();
}

async function choose(page: Page, name: string): Promise<void> {
  await button(page, name).click();
  await page.locator('.desk-panes .cm-focused').waitFor();
}

const { seed, numRuns } = propertyRuns(4);
for (const [run, steps] of fc
  .sample(fc.array(step, { minLength: 30, maxLength: 30 }), { seed, numRuns, unbiased: true })
  .entries()) {
  browserTest(`random edits lose and scramble no word (run ${run})`, { timeout: 180_000 }, async () => {
    const { page, editorUrl, edit, onDisk } = await openStation({ files: { [pagePath]: original } });
    page.on('dialog', (dialog) => dialog.accept());
    await openEditor(page, editorUrl);
    const written = new Set(wordsIn(original));
    const everSaved = new Set(written);
    const mine = new Set<string>();
    const stored = async () => (await storedDrafts(page)).flatMap(({ text }) => wordsIn(String(text)));
    const changeDisk = async (text: string) => {
      const read = page.waitForResponse(
        async (answer) => answer.url().endsWith('/source') && (await answer.text()) === text,
      );
      await edit({ [pagePath]: text });
      await read;
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
    };

    for (const [index, { kind, line, choice }] of steps.entries()) {
      const story = JSON.stringify(steps.slice(0, index + 1).map(Object.values));
      const before = { shown: await sourceText(page), disk: onDisk() };
      const word = newWord(index);
      written.add(word);
      if (kind === 'append' || kind === 'retype' || kind === 'addLine') {
        mine.add(word);
        await goToEndOfLine(page, line);
        if (kind === 'retype') await page.keyboard.press('Shift+Home');
        await page.keyboard.insertText({ append: ' ', retype: '', addLine: '\n' }[kind] + word);
      } else if (kind === 'diskChange' || kind === 'diskAddLine') {
        await changeDisk(
          before.disk
            .split('\n')
            .toSpliced(line, Number(kind === 'diskChange'), word)
            .join('\n'),
        );
      } else if (kind === 'diskRevert' && before.disk !== original) await changeDisk(original);
      else if (kind === 'save') await save(page, choice);
      else if (kind === 'takeBack' && before.shown !== before.disk) {
        await button(page, 'Changes').click();
        await choose(
          page,
          (await button(page, 'Take back all').isVisible()) ? 'Take back all' : 'Use the version on disk',
        );
      } else if (kind === 'undo') await editor(page).press('ControlOrMeta+z');
      else if (kind === 'redo') await editor(page).press('ControlOrMeta+Shift+z');
      else if (kind === 'reload') {
        if (before.shown !== before.disk)
          await expect.poll(async () => (await storedDrafts(page)).map(({ text }) => text)).toContain(before.shown);
        await openEditor(page, editorUrl);
        expect(await sourceText(page), story).toBe(before.shown);
      }

      const present = wordsIn(`${await sourceText(page)} ${onDisk()}`);
      expect(
        present.filter((each) => !written.has(each)),
        `scrambled after ${story}`,
      ).toEqual([]);
      for (const each of wordsIn(onDisk())) everSaved.add(each);
      // Retyping, undo and redo are how a writer removes words on purpose.
      if (kind === 'retype' || kind === 'undo' || kind === 'redo') continue;
      const unsaved = wordsIn(before.shown).filter((each) => mine.has(each) && !everSaved.has(each));
      const lost = async () => {
        const kept = [...present, ...(await stored())];
        return unsaved.filter((each) => !kept.includes(each));
      };
      await expect.poll(lost, { message: `lost after ${story}` }).toEqual([]);
    }

    // However tangled the history is by now, every step back gives whole words.
    for (let count = 0; count < 12; count++) {
      await editor(page).press('ControlOrMeta+z');
      expect(wordsIn(await sourceText(page)).filter((each) => !written.has(each))).toEqual([]);
    }
  });
}
