/** The fixture is a browser's database as version 0.1 left it, but for the project's path. Never edit it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { guidebook, lamp, powerTag } from '../reader/guidebook.ts';
import { browserTest, newPage } from '../support/browser.ts';
import { testPair } from '../support/test-pair.ts';
import { button, expectText, openEditor } from './desk.ts';

browserTest('drafts of version 0.1 open whole, and save with no conflict', async () => {
  const stored = JSON.parse(readFileSync(new URL('../fixtures/release-0.1.0/drafts.json', import.meta.url), 'utf8'));
  const { server, root } = await testPair({ files: { ...lamp(1), ...guidebook(['Lamps', `# Lamps\n${powerTag}`]) } });
  const page = await newPage();
  await page.goto(server.url);
  await page.evaluate(
    ({ database, version, store, keyPath, records, project }) =>
      new Promise((resolve) => {
        const opening = indexedDB.open(database, version);
        opening.onupgradeneeded = () => {
          const drafts = opening.result.createObjectStore(store, { keyPath });
          for (const record of records) drafts.put({ ...record, project });
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    { ...stored, project: root.replaceAll('\\', '/') },
  );
  await openEditor(page, `${server.url}/?view=edit&page=Lamps`);
  await button(page, 'Save').click();
  await expect.poll(() => readFileSync(join(root, 'guidebook/0.xml'), 'utf8')).toBe(stored.records[0].text);
  await openEditor(page, `${server.url}/?view=edit&scratch=1`);
  await expectText(page, '.cm-content').toContain('Scratch notes.');
});
