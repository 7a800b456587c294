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

const armour = `- type: armour
  id: Padded
  layers:
  - { name: felt, blocks: { Heat: 1.2, Cold: 0.7 } }
`;

browserTest('any kind opens as a tree, whose expression can be copied, changed and made a fact', async () => {
  const more = { 'prototypes/armour.yml': armour };
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page, server, edit } = await openStation({ files: more }, { permissions });
  const expression = page.getByRole('textbox', { name: 'Expression' });
  const clipboard = () => expect.poll(() => page.evaluate('navigator.clipboard.readText()'));
  await page.goto(`${server.url}/?view=values`);
  await page.getByRole('combobox', { name: 'Kind' }).selectOption('armour');
  await page.getByRole('option', { name: /^Layers.*closed/ }).click();
  await page.getByRole('combobox', { name: /Filter components/ }).focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect.poll(() => expression.inputValue()).toBe('armour.Padded.Layers[0].Name');
  await page.keyboard.type('heat');
  await expectText(page, '.desk-members [aria-selected="true"]').toBe('Heat\n1.2');
  await button(page, 'Copy expression').click();
  await clipboard().toBe('armour.Padded.Layers[0].Blocks.Heat');
  await page.getByRole('radio', { name: /% more/ }).check();
  await button(page, 'Copy fact').click();
  await clipboard().toBe('[fact="(armour.Padded.Layers[0].Blocks.Heat - 1) * 100"]20[/fact]');
  await expectText(page, '.desk-member .desk-source').toBe('armour.yml:4');
  expect(await seriousViolations(page)).toEqual([]);

  await expect.poll(() => page.url()).toContain('Heat');
  await page.reload();
  await expectText(page, '.desk-members [aria-selected="true"]').toBe('Heat\n1.2');
  await expression.fill('armour.Paded.Layers[0].Blocks.Cold * 2');
  await expectText(page, '.desk-mistake mark').toBe('Paded');
  await button(page, 'Padded').click();
  await expectText(page, '.desk-outcome strong').toBe('1.4');
  await edit({ 'prototypes/armour.yml': armour.replace('0.7', '0.25') });
  await expectText(page, '.desk-outcome strong').toBe('0.5');
});

browserTest('a writer sees whether each fact holds, live, and a reader sees only its text', async () => {
  const source = 'It lets [fact="armour.Padded.Layers[0].Blocks.Cold * 100"]70[/fact]% through.';
  const { page, server, edit } = await openStation({ files: { 'prototypes/armour.yml': armour, [pagePath]: source } });
  await page.goto(`${server.url}/?page=Charges`);
  await expectText(page, '.desk-fact-count').toBe('1 fact holds');
  await page.getByRole('button', { name: '70' }).focus();
  await expectText(page, '.desk-popover').toMatch(/holds.*Blocks\.Cold \* 100.*armour\.yml:4/s);
  await edit({ 'prototypes/armour.yml': armour.replace('0.7', '0.5') });
  await expectText(page, '.desk-popover').toMatch(/stale\s+The page says\s+70\s+The game has\s+50/);
  await page.getByRole('button', { name: /70.*stale.*50/ }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  await page.setExtraHTTPHeaders({ 'x-forwarded-for': '127.0.0.9' });
  await page.reload();
  await expectText(page, '.pd-page').toBe('It lets 70% through.');
  expect(await page.content()).not.toMatch(/desk-fact|Padded/);
});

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

  const repeated = Array.from({ length: 60 }, (_, n) => `twice-${n} = a\ntwice-${n} = b\n`).join('');
  await edit({ [pagePath]: '[bold]a[bold]', 'guidebook/locale/en-US/twice.ftl': repeated });
  await page.getByRole('link', { name: 'Problems' }).first().click();
  await expectText(page, '.desk-problem-list').toMatch(
    /players can notice.*bold.*other warnings.*60 times in one file/is,
  );
  await page.locator('summary.desk-problem').click();
  await button(page, 'Show more (10 left)').click();
  await expect.poll(() => page.locator('.desk-repeat').count()).toBe(60);
});
