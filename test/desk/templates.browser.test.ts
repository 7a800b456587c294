/** Changing a generated page through its template, on the sample station. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest } from '../support/browser.ts';
import { button, editor, expectSource, expectText, openEditor, openStation, typeAtEnd } from './desk.ts';

const [template, output] = ['guidebook/lanterns.liquid', 'guidebook/lanterns.xml'];
const radius = '{{ "Lantern.PointLight.Radius" | value }}';

browserTest('a generated page leads to its template, which is previewed as it is typed', async () => {
  const { page, server, root } = await openStation();
  const read = (path: string) => readFileSync(join(root, path), 'utf8');
  await openEditor(page, `${server.url}/?view=edit&page=Lanterns`);
  await expectText(page, '.desk-notices').toContain(`generated from ${template}`);
  await typeAtEnd(page, 'lost');
  await expectSource(page).not.toContain('lost');

  await page.getByRole('link', { name: 'Edit the template' }).click();
  await expectSource(page).toContain('{%- for light in lights %}');
  await expectText(page, '.desk-output').toContain('3.25 m');
  await editor(page).fill(`It reaches ${radius} m.`);
  await expectText(page, '.desk-output').toBe('It reaches 7.5 m.');
  await page.keyboard.insertText('\n{{ nobody }}');
  await expectText(page, '.desk-output').toMatch(/^It reaches 7.5 m.\s+Line 2: Undefined variable: nobody/);
  expect(read(output)).toContain('3.25 m');

  await editor(page).fill(`It lights ${radius} m.`);
  await button(page, 'Save').click();
  await expect.poll(() => [read(template), read(output)]).toEqual([`It lights ${radius} m.`, 'It lights 7.5 m.']);
  await expectText(page, '.desk-notices').toBe('');
  await page.locator('.desk-output[aria-busy=false]').waitFor();
  await expect.poll(() => seriousViolations(page)).toEqual([]);
});

browserTest(
  'a template that is edited elsewhere is followed, and any other kind of output is shown as text',
  async () => {
    const config = 'generate: [{ template: t.liquid, output: out.md }]';
    const { page, editorUrl, root, edit } = await openStation({
      files: { 'protodata.yml': config, 't.liquid': 'Old' },
    });
    await openEditor(page, editorUrl);
    await page.getByRole('combobox', { name: 'Page' }).selectOption({ label: 'Template of out.md' });
    await expectText(page, '.desk-output pre').toBe('Old');
    await edit({ 't.liquid': `<b>${radius}</b>` });
    await expectText(page, '.desk-output pre').toBe('<b>7.5</b>');
    await expectText(page, '.desk-notices').toContain('out.md is not what this template now gives');
    await button(page, 'Generate').click();
    await expectText(page, '.desk-notices').toBe('');
    await expect.poll(() => readFileSync(join(root, 'out.md'), 'utf8')).toBe('<b>7.5</b>');
  },
);
