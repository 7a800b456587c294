import { expect } from 'vitest';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest, newPage } from '../support/browser.ts';
import { testPair } from '../support/test-pair.ts';
import { button, editor, expectText, openStation, pagePath } from './desk.ts';

const files = { [pagePath]: 'It holds [protodata="PortableGeneratorPacman.FuelGenerator.FuelCapacity"/] bricks.' };

browserTest('a value says where it comes from on hover and on focus, with a link for the chosen editor', async () => {
  const { page, server, root } = await openStation({ files });
  await page.goto(`${server.url}/?page=Charges`);
  const value = page.getByRole('button', { name: '25' });
  const card = page.getByRole('dialog', { name: 'Where it comes from' });
  const link = card.getByRole('link', { name: /generators\.yml:\d+/ });
  await value.hover();
  await expectText(page, '.desk-popover').toMatch(
    /standard generator.*FuelCapacity int.*fuelCapacity: 25\nPortableGeneratorPacman\nBasePortableGenerator/s,
  );
  const line = Number((await link.innerText()).split(':')[1]);
  expect(server.snapshot.files.get('prototypes/generators.yml')?.lines.line(line)).toContain('fuelCapacity: 25');
  expect(await link.getAttribute('href')).toContain(`vscode://file${root}/prototypes/generators.yml:${line}:`);
  expect(await seriousViolations(page)).toEqual([]);
  await page.mouse.move(0, 0);
  await card.waitFor({ state: 'detached' });

  await value.focus();
  await link.waitFor();
  await page.keyboard.press('Enter');
  await expectText(page, ':focus').toBe(`generators.yml:${line}`);
  await page.keyboard.press('Escape');
  await card.waitFor({ state: 'detached' });
  await expectText(page, ':focus').toBe('25');

  await page.getByRole('link', { name: 'Problems' }).click();
  await button(page, 'Links to source files').click();
  await page.getByRole('radio', { name: 'Rider' }).check();
  await page.goto(`${server.url}/?page=Charges`);
  await value.focus();
  await expect.poll(() => link.getAttribute('href')).toContain(`&path=prototypes/generators.yml:${line - 1}:`);
});

browserTest(
  'the browser tries a format, copies the tag, compares, and leads to the pages that use a value',
  async () => {
    const { page, server } = await openStation({ files }, { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.goto(`${server.url}/?view=values`);
    await page.getByRole('combobox', { name: /Find a prototype/ }).fill('STANDARD gen');
    await page.locator('.desk-prototypes [aria-selected="true"] svg.pd-picture').waitFor();
    await page.getByRole('option', { name: /FuelCapacity\s*25/ }).click();
    await page.getByRole('textbox', { name: 'Any .NET format' }).fill('D4');
    await expectText(page, '.desk-own-format output').toBe('0025');
    await button(page, 'Copy tag').click();
    await button(page, 'Copied').waitFor();
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
      '[protodata="PortableGeneratorPacman.FuelGenerator.FuelCapacity:D4"/]',
    );

    await button(page, 'Compare').click();
    await expectText(page, '.desk-amount').toBe('25\n25\n10');
    await page.getByRole('columnheader', { name: 'Value' }).getByRole('button').click();
    await expectText(page, '.desk-amount').toBe('10\n25\n25');
    const [short, long] = await Promise.all(
      [0, 1].map((row) => page.locator('.desk-bar > span').nth(row).boundingBox()),
    );
    expect(short!.width / long!.width).toBeCloseTo(10 / 25, 1);
    expect(await seriousViolations(page)).toEqual([]);

    await button(page, 'Tag').click();
    await page.getByRole('link', { name: 'Timed charges, line 1' }).click();
    await page.locator('.cm-focused').waitFor();
    await page.keyboard.type('just ');
    expect(await editor(page).innerText()).toContain('It holds just [protodata');
  },
);

browserTest('of 20,000 prototypes only those in sight are drawn, and the last is in reach', async () => {
  const children = Array.from({ length: 20_000 }, (_, n) => `- type: entity\n  id: E${n + 10_000}\n  parent: Base\n`);
  const base = '- { type: entity, id: Base, abstract: true, components: [{ type: Light, power: !guidebook 5 }] }\n';
  const { server } = await testPair({ prototypes: base + children.join('') });
  const page = await newPage();
  await page.goto(`${server.url}/?view=values`);
  await expectText(page, '.desk-prototypes .desk-summary').toBe('20,000 prototypes');
  await button(page, 'Compare').click();
  for (const list of ['.desk-prototypes .desk-rows', '.desk-comparison .desk-rows']) {
    await page.locator(list).evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expectText(page, list).toContain('E29999');
    expect(await page.locator(`${list} > *`).count()).toBeLessThan(50);
  }
});

browserTest('the problems of the whole project are live, and lead to their place', async () => {
  const { page, server, edit } = await openStation();
  await page.goto(`${server.url}/?view=problems`);
  await expectText(page, '.desk-problems').toContain('No problems in this project.');
  await edit({ [pagePath]: 'Fine.\n\n[textlink="x" link="Nowhere"]', 'prototypes/broken.yml': '- a: [' });
  await expectText(page, '.desk-problem small').toMatch(/charges\.xml:3:.*broken\.yml:1:/s);
  await expectText(page, 'header .ui-badge').toBe('2');
  expect(await page.getByRole('link', { name: /broken\.yml/ }).getAttribute('href')).toMatch(/^vscode:/);
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('link', { name: /Nowhere/ }).click();
  await expectText(page, '.cm-focused .cm-activeLine').toContain('Nowhere');
  await edit({ 'prototypes/broken.yml': null });
  await expectText(page, 'header .ui-badge').toBe('1');
});
