import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { guidebook } from '../reader/guidebook.ts';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest, newPage } from '../support/browser.ts';
import { testPair } from '../support/test-pair.ts';
import { button, expectText } from './desk.ts';

const pump = `- type: entity
  id: Pump
  name: pump
  components:
  - type: Pump
    maxPressure: 4500
    flowRate: 250
`;

const text = `# Pumps
<GuideEntityEmbed Entity="Pump"/>

The pump has a flow rate of 250 litres.

It was first built 77 years ago.

The pump has a max pressure of 4 000 kPa.`.replaceAll('\n', '\r\n');

browserTest('the audit is reviewed from the keyboard, stale first, and each decision is saved at once', async () => {
  const files = { 'prototypes/pump.yml': pump, ...guidebook(['Pumps', text]) };
  const { server, root, edit } = await testPair({ files });
  const onDisk = () => readFileSync(join(root, 'guidebook/0.xml'), 'utf8');
  const before = onDisk();
  const page = await newPage();
  const listed = () => expectText(page, '[role="listbox"] mark');
  await page.goto(`${server.url}/?view=audit`);
  await listed().toBe('4 000\n250\n77');
  await expectText(page, '.desk-finding').toMatch(/Stale.*4 500.*MaxPressure.*pump\.yml:6/s);
  expect(await seriousViolations(page)).toEqual([]);

  await page.keyboard.press('s');
  await page.keyboard.press('a');
  await listed().toBe('4 000\n77');
  expect(await button(page, 'Tie it').isDisabled()).toBe(true);
  await page.keyboard.press('x');
  await listed().toBe('4 000');
  await page.keyboard.press('u');
  await listed().toBe('4 000\n77');
  expect(onDisk()).not.toContain('nofact');
  await page.keyboard.press('x');
  await listed().toBe('4 000');

  await page.reload();
  await listed().toBe('4 000');
  // An edit that the view has not seen yet is never saved over.
  await page.route('**/desk/audit', (route) => route.abort());
  await edit({ 'guidebook/0.xml': `<!-- Checked. -->${onDisk()}` });
  await page.keyboard.press('a');
  await expectText(page, '.desk-outcome-bar').toContain('Nothing was saved. The page has changed on disk.');
  await page.unrouteAll();
  await page.reload();
  await button(page, 'Write 4 500 and tie it').click();
  await expectText(page, '.desk-empty').toContain('Nothing is left');
  const expected = before
    .replace('250', '[fact="Pump.Pump.FlowRate"]250[/fact]')
    .replace('77', '[nofact]77[/nofact]')
    .replace('4 000', '[fact="Pump.Pump.MaxPressure"]4 500[/fact]');
  expect(onDisk()).toBe(`<!-- Checked. -->${expected}`);
});
