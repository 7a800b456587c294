import { expect } from 'vitest';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest } from '../support/browser.ts';
import {
  animals,
  dinosaurs,
  expectCurrent,
  expectListed,
  expectOutcome,
  fish,
  hold,
  openZoo,
  paths,
  press,
} from './audit.ts';
import { button, editor, expectText } from './desk.ts';

browserTest('a page is reviewed from the keyboard, stale first, and each decision is saved at once', async () => {
  const { page, read } = await openZoo('');
  await page.getByRole('link', { name: 'Dinosaurs' }).last().click();
  await expectListed(page).toBe('120\n310\n425\n9\n7\n8');
  await expectText(page, '.desk-numbers small').toMatch(/^raptor · Dinosaurs, line \d+\nstego · /);
  await expectText(page, '.desk-finding').toMatch(/Stale.*another value.*raptor.*145.*MaxHealth.*animals\.yml:6/s);
  expect(await seriousViolations(page)).toEqual([]);

  // The list has the keys once a page is chosen, and whichever control was clicked last.
  await press(page, 'ArrowDown');
  await expectCurrent(page).toBe('310');
  await page.getByRole('radio').first().click();
  await press(page, 'ArrowUp');
  await expectCurrent(page).toBe('120');
  await page.getByRole('checkbox', { name: 'Beside the text' }).dblclick();
  await press(page, 'a', 's', 'a', 'x');
  await expectListed(page).toBe('310\n7\n8');
  await expectOutcome(page).toBe('Ruled out 9 in “Dinosaurs”.');
  expect(await button(page, 'Tie it').isDisabled()).toBe(true);
  expect(read(paths.dinosaurs)).toBe(
    dinosaurs
      .replace('120', '[fact="MobRaptor.Body.MaxHealth"]145[/fact]')
      .replace('425', '[fact="MobTrike.Body.MaxHealth"]425[/fact]')
      .replace('9', '[nofact]9[/nofact]'),
  );
});

browserTest('keys wait for a save and for the other sources, which are shown to be loading', async () => {
  const withSecondSource = animals().replace('stride: 5.5', 'stride: 5.5\n    armourHealth: 100');
  const { page, read, url } = await openZoo(undefined, { [paths.yaml]: withSecondSource });
  const releaseSources = await hold(page, ({ pathname }) => pathname.endsWith('/sources'));
  const releaseSaves = await hold(page, ({ pathname }) => pathname.endsWith('/decisions'));
  await page.goto(`${url}&page=Dinosaurs`);
  await expectText(page, '.desk-sources').toContain('Looking for more sources…');
  await press(page, '2', 'a', 'a', 's', 'x');
  await page.locator('.desk-finding[aria-busy="true"]').waitFor();
  releaseSources();
  await expect.poll(() => page.getByRole('radio').nth(1).isChecked()).toBe(true);
  const second = await page.locator('.desk-sources code').nth(1).innerText();
  expect(read(paths.dinosaurs)).toBe(dinosaurs);
  releaseSaves();
  await expectListed(page).toBe('425\n7\n8');
  expect(read(paths.dinosaurs)?.match(/\[(no)?fact[^\]]*\]/g)).toEqual([
    `[fact="${second}"]`,
    '[nofact]',
    '[fact="MobStego.Body.MaxHealth"]',
  ]);
});

browserTest('a decision is checked against the files as they are, and the view then shows them', async () => {
  const { page, read, edit } = await openZoo('&page=Dinosaurs');
  // The view does not hear of the changes until it tries to save.
  await hold(page, ({ pathname }) => pathname.endsWith('/review'));
  await edit({ [paths.yaml]: animals(150) });
  await button(page, 'Write 145 and tie it').click();
  await expectOutcome(page).toBe('Nothing was saved. The value in the game has changed since it was shown.');
  expect(read(paths.dinosaurs)).toBe(dinosaurs);
  await button(page, 'Write 150 and tie it').waitFor();

  await edit({ [paths.dinosaurs]: `<!-- Checked. -->\n${dinosaurs}` });
  const release = await hold(page, ({ pathname }) => pathname.endsWith('/decisions'));
  await press(page, 'a', 'x');
  release();
  await expectOutcome(page).toMatch(/The text has changed on disk\. The keys that you pressed after it were not/);
  await press(page, 'a');
  await expectOutcome(page).toBe('Changed 120 to 150 in “Dinosaurs”, and tied it.');
  const tied = dinosaurs.replace('120', '[fact="MobRaptor.Body.MaxHealth"]150[/fact]');
  expect(read(paths.dinosaurs)).toBe(`<!-- Checked. -->\n${tied}`);
});

browserTest('each undo stands alone and says what it undid, and any settled number can be opened again', async () => {
  const { page, read, edit } = await openZoo('&page=Fish');
  await press(page, 'a', 'a', 'x', 'x');
  await expectText(page, '.desk-empty').toMatch(/Nothing is left.*Next: Dinosaurs/s);
  const reword = (text = ''): string => text.replace('19', '20').replace('# Fish', '# Fish\r\n\r\nThey swim.');
  await edit({ [paths.fish]: reword(read(paths.fish)) });
  await press(page, 'u');
  await expectOutcome(page).toBe('Could not undo this: Ruled out 19 in “Fish”. The number has been changed since.');
  await press(page, 'u');
  await expectOutcome(page).toBe('Undone: Ruled out 77 in “Fish”.');
  await expectCurrent(page).toBe('77');

  await page.reload();
  await button(page, 'History').click();
  await page.getByRole('listitem').filter({ hasText: 'Tied 65' }).getByRole('button').click();
  await expectOutcome(page).toBe('Undone: Tied 65 in “Fish”.');
  expect(await seriousViolations(page)).toEqual([]);
  await press(page, 'Escape');
  expect(read(paths.fish)).toBe(
    reword(fish).replace('35', '[fact="MobEel.Body.MaxHealth"]35[/fact]').replace('20', '[nofact]20[/nofact]'),
  );

  await page.getByRole('button', { name: /^Ruled out/ }).click();
  await page.getByRole('button', { name: /^Tied/ }).click();
  await press(page, 'End');
  await button(page, 'Bring back').click();
  await expectOutcome(page).toBe('20 in “Fish” is open again.');
  await press(page, 'End', 'r');
  await expectOutcome(page).toBe('35 in “Fish” is open again.');
  await expectListed(page).toBe('65\n35\n77\n20');
  expect(read(paths.fish)).toBe(reword(fish));
});

browserTest('a source whose value differs is found by name, or typed as an expression', async () => {
  const { page, read } = await openZoo('&page=Dinosaurs&show=unknown');
  const search = async (query: string): Promise<void> => {
    await press(page, 'f');
    await page.getByRole('dialog').getByRole('combobox').fill(query);
  };
  await search('eel stride');
  await expectText(page, 'dialog [role="option"] code').toBe('MobEel.Body.Stride');
  expect(await seriousViolations(page)).toEqual([]);
  // The line's own mob need not be named, and Enter waits for the answer.
  await page.getByRole('dialog').getByRole('combobox').fill('stride');
  await press(page, 'Enter');
  await button(page, 'Write 5.5 and tie it').click();
  await expectCurrent(page).toBe('7');

  await search('MobStego.Body.Strid');
  await expectText(page, 'dialog [role="option"] code').toBe('MobStego.Body.Stride');
  await page.getByRole('dialog').getByRole('combobox').fill('MobStego.Body.Legs');
  await expectText(page, '.desk-summary').toContain('Legs');
  await page.getByRole('dialog').getByRole('combobox').fill('MobStego.Body.Stride * 2');
  await page.getByRole('dialog').getByRole('option', { name: /^4\.5/ }).click();
  await press(page, 'a');
  await expectListed(page).toBe('8');
  expect(read(paths.dinosaurs)).toMatch(/"MobRaptor\.Body\.Stride"\]5\.5\[.*"MobStego\.Body\.Stride \* 2"\]4\.5\[/s);
});

browserTest('Back from the editor keeps the place and the filter, in the audit and in Problems', async () => {
  const broken = Array.from({ length: 40 }, (_, index) => `[textlink="x" link="Lost${index}"/] [protodata="A.B.C"/]`);
  const { page } = await openZoo('&page=Dinosaurs', { [paths.fish]: broken.join('\n\n') });
  const editAndReturn = async (): Promise<void> => {
    await editor(page).waitFor();
    await page.goBack();
  };
  await page.getByRole('button', { name: /^Agrees/ }).click();
  await press(page, 's', 's', 'e');
  await editAndReturn();
  await expectListed(page).toBe('120\n9\n7\n8');
  await expectCurrent(page).toBe('7');
  await page.reload();
  await expectCurrent(page).toBe('7');

  await page.getByRole('link', { name: /^Problems/ }).click();
  await page.getByLabel('Filter problems').fill('0.xml');
  await button(page, 'Notes 0').click();
  for (const summary of await page.locator('.desk-problem-list summary').all()) await summary.click();
  const last = page.locator('a.desk-problem').last();
  await last.scrollIntoViewIfNeeded();
  const scrolled = (): Promise<number> => page.locator('.desk-problem-list').evaluate((list) => list.scrollTop);
  const [top, count] = [await scrolled(), await page.locator('a.desk-problem').count()];
  expect(top).toBeGreaterThan(500);
  await last.click();
  await editAndReturn();
  await expect.poll(() => page.locator('a.desk-problem').count()).toBe(count);
  expect(await scrolled()).toBe(top);
  expect(await page.getByLabel('Filter problems').inputValue()).toBe('0.xml');
  expect(await button(page, 'Notes 0').getAttribute('aria-pressed')).toBe('false');
});

browserTest('the evidence is in Russian in the Russian interface, but for a feature that has no message', async () => {
  const { page, url } = await openZoo(undefined, { 'protodata.yml': 'locale: ru-RU\n' });
  await page.goto(`${url}&page=Dinosaurs`);
  const evidence = '.desk-sources label:first-of-type small';
  await expectText(page, evidence).toMatch(/^вероятность \d+%\s*[а-яё][^a-z]+$/);
  await page.route('**/desk/review?*', async (route) => {
    const body = await (await route.fetch()).text();
    const unheardOf = '"evidence":"the value is equal; the moon is full","features":["equal","fullMoon"]';
    await route.fulfill({ json: JSON.parse(body.replace(/"evidence":"[^"]*","features":\[[^\]]*\]/g, unheardOf)) });
  });
  await page.reload();
  await expectText(page, evidence).toContain('значение совпадает; the moon is full');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
