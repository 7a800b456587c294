import { expect } from 'vitest';
import type { Progress } from '../../shared/protocol/desk-review.ts';
import { phone, seriousViolations } from '../reader/screen.ts';
import { browserTest } from '../support/browser.ts';
import {
  animals,
  dinosaurs,
  expectCurrent,
  expectListed,
  expectOutcome,
  factsPath,
  fish,
  openZoo,
  paths,
  press,
} from './audit.ts';
import { button, expectText } from './desk.ts';

browserTest('the overview shows progress and results as they come, and then the share, worst first', async () => {
  const { page, url } = await openZoo();
  // The zoo takes no time, so the server's second answer is split into the two that a larger project would give.
  let rest: Progress | undefined;
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  await page.route(
    '**/desk/review?cursor*',
    async (route) => {
      if (rest) return finished.then(() => route.fulfill({ json: rest }));
      const answer: Progress = await (await route.fetch()).json();
      rest = answer;
      const work = { kind: 'page', done: 1, total: 2 };
      await route.fulfill({ json: { ...answer, files: answer.files.slice(0, 1), work } });
    },
    { times: 2 },
  );
  await page.goto(url);
  await expectText(page, '.desk-progress').toBe('Auditing pages: 1 of 2');
  await expectText(page, '.desk-overview tbody th').toMatch(/^\w+$/);
  await expectText(page, '.desk-overview h1').toContain('audited so far');
  finish();
  await expectText(page, '.desk-overview h1').toMatch(/0% settled\s+0 of 11 numbers/);
  await expectText(page, '.desk-overview tbody tr').toMatch(/^Dinosaurs\s+1\s+2\s+3\s+0%.*Fish\s+2\s+2\s+0%/s);
  await expectText(page, '.desk-overview li').toMatch(/Agrees\s+5\s+It equals.*Tied\s+0\s+Its source is recorded/s);
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: /^Descriptions/ }).click();
  await expectText(page, '.desk-overview tbody th').toBe('prototypes/animals.yml');
});

browserTest('a page is accepted in one step, after a preview, and one undo takes it all back', async () => {
  const { page, read } = await openZoo('');
  await button(page, 'Accept 3 in “Dinosaurs”').click();
  await expectText(page, '.desk-step-preview .desk-sentence').toBe(
    'Max health: 120 145\nMax health: 310\nMax health: 425',
  );
  expect(await seriousViolations(page)).toEqual([]);
  expect(read(paths.dinosaurs)).toBe(dinosaurs);
  await page.getByRole('checkbox', { name: /425/ }).uncheck();
  await button(page, 'Save 2 decisions').click();
  await expectOutcome(page).toBe('Tied 2 numbers in “Dinosaurs”, and corrected 1 of them.');
  await expectText(page, '.desk-overview h1').toMatch(/18% settled\s+2 of 11/);
  expect(read(paths.dinosaurs)?.match(/\d+(?=\[\/fact)/g)).toEqual(['145', '310']);
  await press(page, 'u');
  await expectText(page, '.desk-overview h1').toContain('0 of 11');
  expect(read(paths.dinosaurs)).toBe(dinosaurs);
});

browserTest('in bulk, a correction from a source that is not very likely waits for a tick', async () => {
  const { page, read, url } = await openZoo();
  await page.route('**/desk/review?*', async (route) => {
    const body = await (await route.fetch()).text();
    await route.fulfill({ json: JSON.parse(body.replace(/"probability":[\d.]+/g, '"probability":0.7')) });
  });
  await page.goto(url);
  await button(page, 'Accept 3 in “Dinosaurs”').click();
  await expectText(page, '.desk-step-preview').toMatch(/^CHECK THE SOURCE.*120 145.*70% likely\s+TO TIE\s+2/s);
  await button(page, 'Save 2 decisions').waitFor();
  await page.getByRole('checkbox', { name: 'To tie' }).uncheck();
  await page.getByRole('checkbox', { name: /^Check the source/ }).check();
  await button(page, 'Save 1 decision').click();
  await expectOutcome(page).toBe('Changed 120 to 145 in “Dinosaurs”, and tied it.');
  expect(read(paths.dinosaurs)?.match(/\[fact=/g)).toHaveLength(1);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

browserTest('a selection is tied or ruled out beside the text, and its undo keeps later entries', async () => {
  const { page, read } = await openZoo('&page=Fish');
  await page.getByRole('checkbox', { name: 'Beside the text' }).check();
  await press(page, 'Shift+ArrowDown', 'a');
  await button(page, 'Save 2 decisions').waitFor();
  await press(page, 'Enter');
  await expectListed(page).toBe('77\n19');
  await page.locator('.desk-tick').first().click();
  await press(page, 's', 'Space', 'x');
  await button(page, 'Save 2 decisions').click();
  await expectOutcome(page).toBe('Ruled out 2 numbers in “Fish”.');
  expect(read(factsPath)?.match(/\b(no)?fact: .*/g)).toHaveLength(4);

  await button(page, 'History').click();
  await page.getByRole('listitem').filter({ hasText: 'Tied 2' }).getByRole('button').click();
  await expectListed(page).toBe('65\n35');
  expect(read(factsPath)?.match(/\b(no)?fact: .*/g)).toEqual(['nofact: true', 'nofact: true']);
  expect(read(paths.fish)).toBe(fish);
});

browserTest('"all like this" covers one field in every file, and carries a picked source to other mobs', async () => {
  const { page, read } = await openZoo('&page=Dinosaurs');
  await press(page, 'l');
  await button(page, 'Save 6 decisions').click();
  await expectOutcome(page).toBe('Tied 6 numbers in 3 files, and corrected 1 of them.');
  expect(read(paths.yaml)).toBe(animals());
  expect(read(factsPath)).toContain('fact: MobCarp.Body.MaxHealth');
  await expectCurrent(page).toBe('9');

  await press(page, 'l');
  await expectText(page, '.desk-step-preview').toMatch(/^TO RULE OUT\s+3/);
  await press(page, 'Escape', 'f');
  await page.getByRole('dialog').getByRole('combobox').fill('stride');
  await press(page, 'Enter');
  await button(page, 'Write 5.5 and tie it').waitFor();
  await press(page, 'l');
  await expectText(page, '.desk-step-preview .desk-sentence').toBe('Zoom: 9 5.5\nZoom: 7 2.25\nZoom: 8 3.25');
  await button(page, 'Save 3 decisions').click();
  await expectText(page, '.desk-empty').toContain('Nothing is left');
  expect(read(paths.dinosaurs)).toContain('[fact="MobTrike.Body.Stride"]3.25[/fact]');

  await press(page, 'u', 'u');
  await expectOutcome(page).toMatch(/^Undone: Tied 6 numbers/);
  expect([paths.dinosaurs, paths.fish, factsPath].map(read)).toEqual([dinosaurs, fish, undefined]);
});

browserTest('a correction that is in doubt is made only once the writer has read why, also on a phone', async () => {
  const { page, read } = await openZoo('', { [paths.yaml]: animals(0) }, phone);
  const fitsTheScreen = async (): Promise<void> =>
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  await fitsTheScreen();
  await page.locator('.desk-overview').getByRole('link', { name: 'Dinosaurs' }).tap();
  await page.getByRole('option', { name: /120/ }).tap();
  await button(page, 'Find a source…').tap();
  await page.getByRole('dialog').getByRole('combobox').fill('health');
  await page
    .getByRole('dialog')
    .getByRole('option', { name: /MobRaptor/ })
    .tap();
  await button(page, 'All like this…').tap();
  await expectText(page, '.desk-step-preview section:first-of-type').toMatch(/^READ BEFORE YOU CORRECT\s+1.*zero/s);
  expect(await page.getByRole('checkbox', { name: /120/ }).isChecked()).toBe(false);
  await button(page, 'Cancel').tap();

  await button(page, 'Write 0 and tie it').tap();
  await button(page, 'Save 1 decision').waitFor();
  expect(read(paths.dinosaurs)).toBe(dinosaurs);
  await fitsTheScreen();
  await button(page, 'Save 1 decision').tap();
  await expectOutcome(page).toBe('Changed 120 to 0 in “Dinosaurs”, and tied it.');
});
