import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect } from 'vitest';
import { browserTest } from '../support/browser.ts';
import { runCli } from '../support/cli.ts';
import { tempProject, writeFiles } from '../support/temp-project.ts';
import { sampleStation } from '../support/test-pair.ts';
import { exportedSite } from './exported-site.ts';
import { guidebook, isOnScreen, lamp, open, phone, powerTag, seriousViolations, titleOf } from './guidebook.ts';
import { staticHost } from './hosts.ts';

const noScript = { javaScriptEnabled: false };
const fromDisk = async (folder: string) => `${pathToFileURL(folder)}/`;

describe.each([
  ['under a sub-path', staticHost],
  ['from a disk', fromDisk],
])('an exported site %s', (_, host) => {
  browserTest('reads without JavaScript on a phone: drawer, values, sprites, languages and credits', async () => {
    const page = await open(`${await host(await exportedSite(sampleStation()))}index.html`, {
      ...phone,
      ...noScript,
      reducedMotion: 'reduce',
    });
    const loaded: string[] = [];
    page.on('response', (response) => loaded.push(`${response.status()} ${response.url()}`));
    expect(await page.getByRole('button', { name: 'Search' }).isVisible()).toBe(false);
    await page.getByRole('button', { name: 'Contents' }).tap();
    await page.locator('.site-tree >> text=Generators').tap();
    await page.waitForURL(/Generators\.html$/);
    expect(await page.innerText('article')).toContain('from 10,000 to 50,000 W');

    await page.locator('.site-language summary').tap();
    await page.getByRole('link', { name: 'Русский' }).tap();
    await page.waitForURL(/ru-RU\/Generators\.html$/);
    expect(await page.textContent('article')).toContain('from 10\u00a0000 to 50\u00a0000 W');
    await page.getByRole('button', { name: 'Содержание' }).tap();
    await page.getByRole('link', { name: 'Авторы' }).tap();
    expect(await page.innerText('section:has-text("generator.rsi")')).toMatch(
      /CC0-1\.0\s+Drawn for the sample station/,
    );
    expect(loaded.filter((line) => line.endsWith('.png'))).not.toEqual([]);
    expect(loaded.filter((line) => !/^(200|304) /.test(line))).toEqual([]);
  });

  browserTest('searches and filters with JavaScript', async () => {
    const page = await open(`${await host(await exportedSite(sampleStation()))}index.html`);
    await page.keyboard.press('/');
    await page.getByRole('combobox').fill('grainy');
    await page.locator('.search-hits a').click();
    await page.waitForURL(/Chemistry\.html/);
    await expect.poll(() => page.evaluate(`[...(CSS.highlights.get('found') ?? [])].map(String)`)).toEqual(['grainy']);
    expect(await isOnScreen(page, '.pd-card >> text=grainy')).toBe(true);
    await page.getByLabel('Filter this page').fill('grainy');
    expect(await page.locator('.pd-card:visible').count()).toBe(1);
  });
});

browserTest("axe finds nothing serious on an exported site's own pages", async () => {
  const url = await staticHost(await exportedSite(sampleStation()));
  for (const file of ['index.html', 'credits.html', 'ru-RU/Galley.html']) {
    expect(await seriousViolations(await open(url + file))).toEqual([]);
  }
});

browserTest('every id gets a file of its own that its links reach', async () => {
  const ids = ['index', 'Power', 'power', 'CON', '../up', 'a b?#%', 'Кухня', '__proto__'];
  const folder = await exportedSite(guidebook(...ids.map((id, index) => [id, `# Page ${index}`] as const)));
  const page = await open(await staticHost(folder), noScript);
  for (const [index, id] of ids.entries()) {
    await page.locator('.site-tree').getByRole('link', { name: id, exact: true }).click();
    await expect.poll(titleOf(page)).toBe(`Page ${index}`);
  }
  expect(readdirSync(join(folder, '..'))).toEqual(['наш сайт']);
});

describe('the export command', () => {
  const secret = '- type: entity\n  id: Safe\n  components:\n  - type: Lock\n    code: swordfish\n';
  const book = guidebook(['Lamps', `<!-- swordfish -->\n# Lamps\n${powerTag}`], ['Old', '# Old']);
  const project = { ...lamp(8000), ...book, 'prototypes/safe.yml': secret };

  browserTest('writes the dictionary, and no source path, comment or untagged field', async () => {
    const root = tempProject(project);
    const site = tempProject({});
    expect(await runCli(['export', site, '--root', root])).toMatchObject({ code: 0, stderr: '' });
    expect(readFileSync(join(site, 'data.json'), 'utf8')).toBe((await runCli(['dump', '--root', root])).stdout);
    const paths = readdirSync(site, { recursive: true, encoding: 'utf8' }).map((path) => join(site, path));
    const everything = paths
      .filter((path) => statSync(path).isFile())
      .map((path) => readFileSync(path, 'utf8'))
      .join();
    expect(everything).toContain('8,000');
    for (const hidden of [root, 'swordfish', 'lamp.yml', '0.xml']) expect(everything).not.toContain(hidden);
  });

  browserTest('updates and prunes its own files, and stops at one that is not', async () => {
    const root = tempProject(project);
    const site = tempProject({ 'index.html': 'mine', CNAME: 'mine' });
    const run = () => runCli(['export', site, '--root', root]);
    expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('holds index.html') });
    expect(readdirSync(site).sort()).toEqual(['CNAME', 'index.html']);

    writeFiles(site, { 'index.html': null });
    await run();
    writeFiles(site, { 'site.css': 'mine now' });
    writeFiles(root, { ...lamp(9000), ...guidebook(['Lamps', `${powerTag} [protodata="No.Such.Value"/]`]) });
    const { code, stderr } = await run();
    expect(code).toBe(0);
    expect(stderr).toMatch(/^site\.css has been changed.*\nSome pages show an error or \?\?\?/);
    expect(readFileSync(join(site, 'Lamps.html'), 'utf8')).toContain('9,000');
    expect(readFileSync(join(site, 'site.css'), 'utf8')).toBe('mine now');
    expect([existsSync(join(site, 'Old.html')), existsSync(join(site, 'CNAME'))]).toEqual([false, true]);
  });

  browserTest('writes one language alone when asked', async () => {
    const site = tempProject({});
    await runCli(['export', site, '--root', tempProject(sampleStation()), '--locale', 'ru-RU', '--single-language']);
    expect(readFileSync(join(site, 'Generators.html'), 'utf8')).toContain('<title>Генераторы · Руководство</title>');
    expect(existsSync(join(site, 'en-US'))).toBe(false);
  });
});
