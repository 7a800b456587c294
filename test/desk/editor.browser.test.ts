import type { Page } from 'playwright-core';
import { expect, inject } from 'vitest';
import { phone, seriousViolations, tap } from '../reader/screen.ts';
import { browserTest, newPage } from '../support/browser.ts';
import { generators, generatorsPath } from '../support/generator-game.ts';
import { fact, mothGame } from '../support/moth-game.ts';
import { testPair } from '../support/test-pair.ts';
import { button, editor, expectText, openEditor, openStation, pagePath, typeAtEnd } from './desk.ts';

/** Types, then takes the completion that shows this text. */
async function complete(page: Page, typed: string, offer: RegExp): Promise<void> {
  await page.keyboard.type(typed);
  const list = page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
  await list.getByRole('option').filter({ hasText: offer }).first().click();
}

browserTest('completion leads from a name to a formatted value, and knows controls, entities and links', async () => {
  const { page, editorUrl } = await openStation({ files: { [pagePath]: '' } });
  await typeAtEnd(await openEditor(page, editorUrl), 'In ');
  await complete(page, '[pro', /protodata/);
  await page.getByRole('option', { name: /Wrench/ }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await complete(page, 'mining', /MiningBomb\s*mining bomb/);
  await complete(page, '', /TimerTrigger/);
  await complete(page, 'del', /^Delay\s*00:0\d:\d\d · TimeSpan/);
  await complete(page, '', /^m\\:ss\s*\d:\d\d/);
  await complete(page, ' see [textl', /textlink/);
  await complete(page, 'dispens', /Chemistry\s*The dispensary/);
  await complete(page, '\n<Bo', /^Box$/);
  await complete(page, '<GuideEnt', /GuideEntityEmbed/);
  await complete(page, 'camping', /PortableGeneratorJunior/);
  await expectText(page, '.cm-line').toBe(
    'In [protodata="MiningBomb.TimerTrigger.Delay:m\\:ss"/] see [textlink="The dispensary" link="Chemistry"/]\n' +
      '<Box><GuideEntityEmbed Entity="PortableGeneratorJunior"/></Box>',
  );
  await expectText(page, '.desk-preview').toMatch(/In \d:\d\d see The dispensary\s+camping generator/);
});

browserTest(
  "in a game checkout both ways of inserting use the game's spelling, and a fix respells the other",
  async () => {
    const { server } = await testPair({
      files: {
        'Content.Shared/Lamp.cs':
          '[RegisterComponent] public sealed partial class LampComponent : Component {\n' +
          '[DataField, GuidebookData] public int Watts = 1200;\n[DataField] public int Bulbs = 3; }',
        'Resources/Prototypes/a.yml': '- { type: entity, id: Desk.Lamp, name: lamp, components: [{ type: Lamp }] }',
      },
    });
    const page = await openEditor(await newPage(), `${server.url}/?view=edit`);
    const tag = '[protodata="Desk.Lamp" comp="Lamp" member="Watts" format="N0"/]';
    await editor(page).fill('');
    await complete(page, '[protodata="Desk.Lamp.La', /^Lamp/);
    await complete(page, '', /^Watts/);
    await complete(page, '', /^N0\s*1,200/);
    await expectText(page, '.cm-line').toBe(tag);

    await editor(page).fill('');
    await button(page, 'Insert value').click();
    await page.getByRole('option', { name: /Bulbs/ }).click();
    await expectText(page, '.desk-caution').toBe(
      "A tag can't show this yet. Add [GuidebookData] at Lamp.cs:3\n[DataField] public int Bulbs = 3; }",
    );
    await page.getByRole('option', { name: /Watts/ }).click();
    await page.getByRole('radio', { name: /N0/ }).check();
    await button(page, 'Insert').click();
    await expectText(page, '.cm-line').toBe(tag);

    await editor(page).fill('[protodata="Desk.Lamp.Lamp.Watts:N0"/]');
    await page.locator('.cm-lintRange').first().hover();
    // The card comes from the server, and moves the button when it does.
    await page.locator('.desk-hover').waitFor();
    await page.locator('.cm-diagnosticAction').click();
    await expectText(page, '.cm-line').toBe(tag);
  },
);

browserTest('problems are underlined as they are typed, follow the project, and are fixed by keyboard', async () => {
  const { page, editorUrl, edit } = await openStation({ files: { [pagePath]: 'Text.\n' } });
  await typeAtEnd(await openEditor(page, editorUrl), '');
  await page.keyboard.insertText('[protodata="MiningBomb.Explosive.Radios"/] [protodata="New.Light.Power"/]');
  await expectText(page, '.cm-lintRange').toBe('Radios\nNew');
  await edit({
    'prototypes/new.yml': '- { type: entity, id: New, components: [{ type: Light, power: !guidebook 77 }] }',
  });
  await expectText(page, '.cm-lintRange').toBe('Radios');
  await expectText(page, '.desk-preview').toContain('??? 77');
  await page.keyboard.press('F8');
  await page.keyboard.press('ControlOrMeta+.');
  await complete(page, '', /Radius/);
  await expectText(page, '.desk-status-bar').toContain('No problems here');
  await expectText(page, '.cm-content').toContain('Explosive.Radius"');
});

browserTest('a typed number is tied with one key, found by value or ruled out, and its fact is watched', async () => {
  const text = '<GuideEntityEmbed Entity="NFSolarPanel"/>\nIts output is 750 W.\n\n# Else\nSome 115 things, or 7.';
  const { server, edit } = await testPair({ files: mothGame(text) });
  const page = await openEditor(await newPage(), `${server.url}/?view=edit&page=Power&at=2:16`);
  await expectText(page, '.desk-cursor-bar').toMatch(/NFSolarPanel.Generator.Output\s*= 750/);
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press('Alt+Enter');
  await expectText(page, '.cm-content').toContain(`is ${fact('NFSolarPanel.Generator.Output', '750')} W`);
  await expectText(page, '.cm-content .desk-fact-holds').toBe('750');
  await expectText(page, '.desk-cursor-bar').toMatch(/holds.*generators.yml:18\s*output: 750/s);

  await edit({ [generatorsPath]: generators.replace('750', '800') });
  await expectText(page, '.desk-cursor-bar').toMatch(/stale.*= 800/s);
  await page.locator('.cm-content .desk-fact-stale').hover();
  await expectText(page, '.desk-hover').toMatch(/800.*stale.*output: 800/s);
  await page.getByRole('button', { name: 'Write 800' }).click();
  await expectText(page, '.cm-content .desk-fact-holds').toBe('800');

  await typeAtEnd(page, '');
  await page.keyboard.press('ArrowLeft');
  await button(page, 'Rule out').click();
  await expectText(page, '.desk-cursor-bar').toContain('7 is ruled out');
  for (const key of ['Home', ...Array(6).fill('ArrowRight'), 'Alt+Enter']) await page.keyboard.press(key);
  await page.getByRole('combobox', { name: /Add words/ }).fill('mains');
  await page.getByRole('option', { name: /Grid.Mains/ }).click();
  await expectText(page, '.cm-content').toContain(`Some ${fact('Grid.Mains', '115')} things, or [nofact]7[/nofact].`);
});

browserTest('a click in the preview goes to the same word or tag in the source', async () => {
  const tag = '[protodata="MiningBomb.Explosive.Radius"/]';
  const source = `# Title\r\n\r\nA bold [bold]bold[/bold] [fact="'ab'[0]" is="a"]of[/fact] of ${tag}\r\n[textlink="away" link="Galley"]`;
  const { page, editorUrl } = await openStation({ files: { [pagePath]: source } });
  await openEditor(page, editorUrl);
  const typeAfterClick = async (selector: string, text: string) => {
    await page.locator(`.desk-preview ${selector}`).click({ position: { x: 1, y: 8 } });
    await page.locator('.cm-focused').waitFor();
    await page.keyboard.type(text);
  };
  await typeAfterClick('strong', '1');
  await typeAfterClick('.pd-value', '2');
  await typeAfterClick('.desk-fact', '4');
  await typeAfterClick('a', '3');
  await expectText(page, '.cm-content').toContain(
    `A bold [bold]1bold[/bold] [fact="'ab'[0]" is="a"]4of[/fact] of 2\n[textlink="3away"`,
  );
});

browserTest('several lines put in at once, far down a page, change nothing else', async () => {
  const source = Array.from({ length: 300 }, (_, line) => `Line ${line}.\n\n`).join('');
  const { page, editorUrl, onDisk } = await openStation({ files: { [pagePath]: source } });
  await typeAtEnd(await openEditor(page, editorUrl), '');
  await page.locator('.cm-line', { hasText: 'Line 299.' }).waitFor();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.insertText('\nOne.');
  await button(page, 'Save').click();
  await expect.poll(onDisk).toBe(`${source}One.\n`);
});

browserTest('pane sizes and the open page are remembered', async () => {
  const { page, server, editorUrl } = await openStation();
  await openEditor(page, editorUrl);
  const splitter = page.getByRole('separator', { name: 'Width of the source' });
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(384, 400);
  await page.mouse.up();
  await splitter.press('ArrowRight');
  await openEditor(page, `${server.url}/?view=edit`);
  expect(page.url()).toBe(editorUrl);
  expect((await page.locator('.cm-editor').boundingBox())?.width).toBeCloseTo(1280 * 0.32, 0);
  expect(await seriousViolations(page)).toEqual([]);
});

browserTest('a page in a legacy code page says at once that it cannot be saved', async () => {
  const { page, editorUrl } = await openStation({ files: { [pagePath]: Buffer.from([0xcf, 0xf0, 0xe8]) } });
  await openEditor(page, editorUrl);
  await expectText(page, '.desk-notices').toMatch(/cannot be saved.*legacy code page/);
});

browserTest('on a phone a value is found, inserted and seen', async () => {
  const { page, editorUrl } = await openStation({ files: { [pagePath]: '' } }, phone);
  await openEditor(page, editorUrl);
  await tap(button(page, 'Insert value'));
  await tap(page.getByRole('option', { name: /heavy generator/ }));
  await tap(page.getByRole('option', { name: /MaxTargetPower/ }));
  await tap(button(page, 'Insert'));
  await expectText(page, '.cm-content').toContain('MaxTargetPower');
  await tap(button(page, 'Preview'));
  const value = page.locator('.desk-preview').getByText('50000');
  // Firefox gets no touches, and a mouse's click on a value would go to its source.
  await (inject('browserName') === 'firefox' ? value.hover() : value.tap());
  await expectText(page, '.desk-popover').toContain('maxTargetPower: 50000');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  expect(await seriousViolations(page)).toEqual([]);
});
