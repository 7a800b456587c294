import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest, newPage } from '../support/browser.ts';
import { generatorGame, generators, generatorsPath } from '../support/generator-game.ts';
import { testPair } from '../support/test-pair.ts';
import { button, expectSource, expectText, openEditor, typeAtEnd } from './desk.ts';

browserTest(
  'a number is tied and ruled out beside the text, and is marked as its fact holds or goes stale',
  async () => {
    const source = '<GuideEntityEmbed Entity="NFSolarPanel"/>\nIts output is 750 W';
    const { server, root, edit } = await testPair({ files: generatorGame(source) });
    const page = await openEditor(await newPage(), `${server.url}/?view=edit&page=Power`);
    await typeAtEnd(page, '');
    for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
    await page.getByRole('checkbox', { name: 'Beside' }).check();
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole('button', { name: /^Tie/ }).click();
    await expectText(page, '.cm-content .desk-beside.desk-fact-holds').toBe('750');
    await expectText(page, '.desk-cursor-bar').toMatch(/holds.*protodata.facts.yml:8/s);
    await expectSource(page).toBe(source);

    await typeAtEnd(page, '. Buy 7');
    await button(page, 'Rule out').click();
    await expectText(page, '.desk-cursor-bar').toContain('7 is ruled out');
    expect(readFileSync(join(root, 'protodata.facts.yml'), 'utf8')).toMatch(/Buy <7>\s+nofact.*Its output is <750> W/s);

    await edit({ [generatorsPath]: generators.replace('750', '800') });
    await page.locator('.cm-content .desk-fact-stale').hover();
    await page.getByRole('button', { name: 'Write 800' }).click();
    await expectText(page, '.cm-content .desk-fact-holds').toBe('800');
  },
);
