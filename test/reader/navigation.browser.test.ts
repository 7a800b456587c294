import { describe, expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { sampleStation, testPair } from '../support/test-pair.ts';
import { filler, guidebook } from './guidebook.ts';
import { focusOf, isOnScreen, open, phone, scrollOf, seriousViolations, tap, titleOf } from './screen.ts';

const longPages = guidebook(
  ['One', `# One\n${filler}\n\n[textlink="Onward" link="Two"]\n\n${filler}`],
  ['Two', `# Two\n${filler}\n\n## Топливо и вода\n${filler}`],
);

describe('addresses', () => {
  browserTest('back, forward and reload each return to where the page was left', async () => {
    const { server } = await testPair({ files: longPages });
    const page = await open(server.url);
    await page.getByText('Onward').scrollIntoViewIfNeeded();
    const left = await scrollOf(page)();
    expect(left).toBeGreaterThan(1000);
    await page.getByText('Onward').click();
    await expect.poll(titleOf(page)).toBe('Two');
    expect([await scrollOf(page)(), await page.title(), page.url()]).toEqual([
      0,
      'Two · Guidebook',
      `${server.url}/?page=Two`,
    ]);

    await page.evaluate('scrollTo(0, 700)');
    await page.goBack();
    await expect.poll(titleOf(page)).toBe('One');
    await expect.poll(scrollOf(page)).toBe(left);
    await page.goForward();
    await expect.poll(scrollOf(page)).toBe(700);
    await page.evaluate('scrollTo(0, 900)');
    await page.reload();
    await expect.poll(scrollOf(page)).toBe(900);
  });

  browserTest('a heading has a URL that opens at it', async () => {
    const { server } = await testPair({ files: longPages });
    const page = await open(`${server.url}/?page=Two`);
    await page.locator('h2 .pd-anchor').click();
    expect(decodeURI(page.url())).toBe(`${server.url}/?page=Two#топливо-и-вода`);
    expect(await isOnScreen(await open(page.url()), 'h2')).toBe(true);
  });

  browserTest('any id is a page', async () => {
    const ids = ['__proto__', 'constructor', 'a.b/c d', 'Кухня', '50% & #1?', '007', 'search', '..'];
    const { server } = await testPair({
      files: guidebook(...ids.map((id, index) => [id, `# Page ${index}`] as const)),
    });
    const page = await open(server.url);
    for (const [index, id] of ids.entries()) {
      await page.locator('.site-tree').getByRole('link', { name: id, exact: true }).click();
      await expect.poll(titleOf(page)).toBe(`Page ${index}`);
      await page.reload();
      await expect.poll(titleOf(page)).toBe(`Page ${index}`);
    }
  });

  browserTest('an unknown page offers the nearest, and an entry with no file says so', async () => {
    const { server } = await testPair({ files: sampleStation() });
    const page = await open(`${server.url}/?page=Generator#%`);
    expect(await titleOf(page)()).toBe('There is no such page');
    await page.locator('main').getByRole('link', { name: 'Generators' }).click();
    await expect
      .poll(() => page.locator('.site-breadcrumbs li').allInnerTexts())
      .toEqual(['Guidebook', 'Engineering', 'Generators']);

    const lost = await testPair({
      prototypes: '- type: guideEntry\n  id: Lost\n  name: Lost\n  text: /guidebook/lost.xml\n',
    });
    await page.goto(lost.server.url);
    await page.getByText('This entry has no page').waitFor();
  });
});

browserTest('the keyboard skips to the page, walks the tree and opens an entry', async () => {
  const { server } = await testPair({ files: sampleStation(), readOnly: true });
  const page = await open(server.url);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    return focusOf(page)();
  };
  expect(await press('Tab')).toBe('Skip to the page');
  await press('Enter');
  await expect.poll(() => page.evaluate('document.activeElement.tagName')).toBe('MAIN');

  await page.locator('.site-tree a').first().focus();
  expect(await press('ArrowDown', 'ArrowRight')).toBe('Generators');
  expect(await press('ArrowLeft', 'ArrowLeft')).toBe('Engineering');
  expect(await page.locator('.site-tree >> text=Generators').isVisible()).toBe(false);
  await press('ArrowRight', 'ArrowDown', 'Enter');
  await expect.poll(titleOf(page)).toBe('Generators');
  expect(await press('Tab')).toBe('Guidebook');
  expect(await page.innerText('.site-tree [aria-current]')).toBe('Generators');
});

browserTest('on a phone the tree is a drawer, and a wide table pans inside the page', async () => {
  const cells = Array.from({ length: 12 }, () => '<ColorBox>Unbreakable</ColorBox>').join('\n');
  const files = guidebook(['Start', '# Start'], ['Wide', `# Wide\n<Table Columns="12">\n${cells}\n</Table>`]);
  const { server } = await testPair({ files });
  const page = await open(server.url, phone);
  const drawer = page.getByRole('navigation', { name: 'Contents' });
  const menu = page.getByRole('button', { name: 'Contents' });
  expect(await drawer.isVisible()).toBe(false);
  const next = (await page.locator('[rel=next]').boundingBox())!;
  await tap(menu);
  await tap(page.locator('html'), { x: next.x + next.width - 5, y: next.y + 10 });
  await drawer.waitFor({ state: 'hidden' });
  expect(await page.evaluate('location.search')).toBe('');

  await tap(menu);
  await tap(drawer.getByText('Wide'));
  await expect.poll(titleOf(page)).toBe('Wide');
  expect(await drawer.isVisible()).toBe(false);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  expect(await page.locator('.pd-table').evaluate((table) => table.scrollWidth - table.clientWidth)).toBeGreaterThan(
    300,
  );
});

browserTest('the language switch changes titles, embeds, numbers and the app, and is remembered', async () => {
  const { server } = await testPair({ files: sampleStation() });
  const page = await open(`${server.url}/?page=Languages`);
  const value = () => page.locator('.pd-value').first().textContent();
  expect(await value()).toBe('50,000.00');
  const caption = await page.locator('.pd-entity').textContent();
  expect(caption).not.toMatch(/[а-я]/);

  await page.getByLabel('Language').selectOption({ label: 'Русский' });
  await expect.poll(value).toBe('50\u00a0000,00');
  await expect.poll(() => page.title()).toBe('Языки · Руководство');
  expect(await page.locator('.pd-entity').textContent()).toMatch(/[а-я]/);
  expect(await page.getAttribute('html', 'lang')).toBe('ru-RU');
  await page.reload();
  await expect.poll(value).toBe('50\u00a0000,00');

  await page.goto(`${server.url}/?page=Languages&locale=klingon`);
  await expect.poll(value).toBe('50,000.00');
});

browserTest('axe finds nothing serious on any screen', async () => {
  const { server } = await testPair({ files: sampleStation() });
  const page = await open(server.url);
  for (const link of await page.locator('.site-tree a').all()) {
    await link.click();
    await expect.poll(() => page.title()).toContain(await link.innerText());
    expect(await seriousViolations(page)).toEqual([]);
  }
  await page.keyboard.press('/');
  await page.keyboard.type('the');
  await page.locator('.search-hits a').first().waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  const small = await open(`${server.url}/?page=Missing`, { ...phone, reducedMotion: 'reduce' });
  expect(await seriousViolations(small)).toEqual([]);
  await tap(small.getByRole('button', { name: 'Contents' }));
  expect(await seriousViolations(small)).toEqual([]);
});
