import { describe, expect } from 'vitest';
import { browserTest, newPage } from '../support/browser.ts';
import { sampleStation, testPair } from '../support/test-pair.ts';
import { filler, guidebook, lamp, powerTag } from './guidebook.ts';
import { subPathProxy } from './hosts.ts';
import { open, phone, scrollOf, titleOf } from './screen.ts';

const power = '[data-path="Lamp.Light.Power"]';
const lampPage = `# Lamps\n${filler}\n\nIt draws ${powerTag} W and lights [protodata="Lamp.Light.Range"/] m.\n\n${filler}`;
const lampBook = { ...lamp(8000), ...guidebook(['Lamps', lampPage], ['Other', '# Other']) };

describe('a saved file', () => {
  browserTest("changes the sample station's number with no page load", async () => {
    const files = sampleStation();
    const { server, edit } = await testPair({ files });
    const page = await open(server.url);
    const value = page.locator('[data-path="PortableGeneratorSuperPacman.FuelGenerator.MaxTargetPower"]');
    expect(await value.innerText()).toBe('50,000');
    await page.evaluate('window.sameLoad = true');

    const path = 'prototypes/generators.yml';
    await edit({ [path]: String(files[path]).replace('maxTargetPower: 50000', 'maxTargetPower: 61500') });
    await expect.poll(() => value.innerText()).toBe('61,500');
    expect(await page.evaluate('window.sameLoad')).toBe(true);
  });

  browserTest('redraws and flashes the changed value alone, and keeps the scroll position', async () => {
    const { server, edit } = await testPair({ files: lampBook, readOnly: true });
    const page = await open(server.url);
    await page.evaluate(`{
      scrollTo(0, 2000);
      window.touched = [];
      const note = ({ target }) => touched.push({ path: target.parentElement.dataset.path, flashes: document.getAnimations().map((flash) => flash.effect.target.textContent) });
      new MutationObserver((records) => records.forEach(note))
        .observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
    }`);
    const refetched = page.waitForResponse(/page\?id=Lamps/);
    await edit(lamp(9500));
    await refetched;
    await expect.poll(() => page.innerText(power)).toBe('9,500');
    expect(await page.evaluate('touched')).toEqual([{ path: 'Lamp.Light.Power', flashes: ['9,500'] }]);
    expect(await scrollOf(page)()).toBe(2000);
  });

  browserTest("changes a page's text in place, and the tree when entries come and go", async () => {
    const { server, edit } = await testPair({ files: lampBook });
    const page = await open(`${server.url}/?page=Lamps`);
    await page.evaluate('scrollTo(0, 2000)');
    await edit(guidebook(['Lamps', lampPage.replace('It draws', 'It burns')], ['Added', '# Added']));
    await page.getByText('It burns').waitFor();
    await expect.poll(() => page.locator('.site-tree a').allInnerTexts()).toEqual(['Lamps', 'Added']);
    expect(await scrollOf(page)()).toBe(2000);

    await edit(guidebook(['Lamp', lampPage]));
    await expect.poll(titleOf(page)).toBe('There is no such page');
    await edit(lampBook);
    await expect.poll(titleOf(page)).toBe('Lamps');
  });

  browserTest('changes a title and a sprite', async () => {
    const files = sampleStation();
    const { server, edit } = await testPair({ files });
    const page = await open(`${server.url}/?page=Chemistry`);
    const sheet = () => page.locator('[data-entity="Mint"] image').getAttribute('href');
    const before = await sheet();
    const titles = 'guidebook/locale/en-US/guide.ftl';
    const tomato = files['guidebook/textures/galley.rsi/tomato.png']!;
    await edit({
      [titles]: String(files[titles]).replace(/guide-chemistry = .*/, 'guide-chemistry = Potions'),
      'guidebook/textures/galley.rsi/mint.png': tomato,
    });
    await expect.poll(() => page.title()).toBe('Potions · Guidebook');
    await expect.poll(sheet).not.toBe(before);
    expect(await (await page.request.get(`${server.url}/${await sheet()}`)).body()).toEqual(tomato);
  });
});

describe('behind a proxy, under a sub-path', () => {
  browserTest('a lost connection is shown, and what was missed arrives with it', async () => {
    const { server, edit } = await testPair({ files: lampBook });
    const proxy = await subPathProxy(server.url);
    const page = await open(proxy.url);
    const notice = page.getByText('Connection lost');
    expect(await notice.count()).toBe(0);

    proxy.allow('nothing');
    await notice.waitFor();
    await edit({ ...lamp(120), ...guidebook(['Lamps', `# Lights\n${powerTag}`], ['Other', '# Other']) });
    await page.click('.site-tree >> text=Other');
    await expect.poll(titleOf(page)).toBe('This could not be loaded');
    await page.goBack();
    await expect.poll(() => page.innerText(power)).toBe('8,000');

    proxy.allow('all');
    await notice.waitFor({ state: 'detached' });
    await expect.poll(titleOf(page)).toBe('Lights');
    expect(await page.innerText(power)).toBe('120');
  });

  browserTest('pages still read when no WebSocket gets through', async () => {
    const { server } = await testPair({ files: lampBook });
    const proxy = await subPathProxy(server.url);
    proxy.allow('http');
    const page = await open(proxy.url);
    expect(await page.innerText(power)).toBe('8,000');
    await page.getByText('Connection lost').waitFor();
  });
});

describe('the first load', () => {
  browserTest('of a reader is at most 90 kB, all from the server, under a strict policy', async () => {
    const { server } = await testPair({ files: sampleStation(), readOnly: true });
    const page = await newPage();
    const headers = (await page.goto(server.url, { waitUntil: 'networkidle' }))!.headers();
    const loads: PerformanceResourceTiming[] = await page.evaluate(
      `performance.getEntries().filter((entry) => 'encodedBodySize' in entry).map((entry) => entry.toJSON())`,
    );
    const code = loads.filter(({ name }) => !name.includes('/api/'));
    expect(loads.filter(({ name }) => !name.startsWith(server.url))).toEqual([]);
    expect(code.some(({ name }) => name.endsWith('.js'))).toBe(true);
    expect(code.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)).toBeLessThanOrEqual(90_000);

    expect(headers['content-security-policy']).toContain("script-src 'self';");
    expect(headers['content-security-policy']).not.toContain('upgrade-insecure-requests');
    expect(headers['strict-transport-security']).toBeUndefined();
    expect((await fetch(`${server.url}/api/v1/data`)).headers.has('content-security-policy')).toBe(false);
    expect((await fetch(`${server.url}/assets/missing.js`)).status).toBe(404);
  });

  browserTest('of a project with no pages says so, until one is added', async () => {
    const { server, edit } = await testPair({ files: lamp(1) });
    const page = await open(server.url);
    expect(await titleOf(page)()).toBe('This guidebook has no pages yet');
    await edit(guidebook(['First', 'No heading here.']));
    await expect.poll(titleOf(page)).toBe('First');
  });
});

browserTest('a reader with the token can sign in and out, from the drawer of a phone', async () => {
  const { server } = await testPair({ files: lampBook, readOnly: true, token: 'open sesame' });
  const page = await open(`${server.url}/?view=edit`, phone);
  expect(await titleOf(page)()).toBe('This is for writers');
  await page.goto(server.url);
  const menu = page.getByRole('button', { name: 'Contents' });
  await menu.tap();
  await page.getByRole('button', { name: 'Sign in as a writer' }).click();
  await page.getByLabel("Writer's token").fill('wrong');
  await page.keyboard.press('Enter');
  await page.getByText('That is not the token.').waitFor();
  await page.getByLabel("Writer's token").fill('open sesame');
  await page.keyboard.press('Enter');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Sign out' }).click()]);
  await menu.tap();
  await page.getByRole('button', { name: 'Sign in as a writer' }).waitFor();
});
