import { expect, onTestFinished } from 'vitest';
import { createServer } from '../../server/hosts/http/create-server.ts';
import { browserTest } from '../support/browser.ts';
import {
  button,
  expectStored,
  expectText,
  openEditor,
  openStation,
  pagePath,
  storedDrafts,
  typeAtEnd,
} from './desk.ts';

const files = { [pagePath]: 'Base.' };

browserTest('a draft of version 1 opens, and records that this release does not know are left alone', async () => {
  const { page, server, root, editorUrl, onDisk } = await openStation({ files });
  // Browsers hold records like these. Never change them: add a test for a new version.
  const project = root.replaceAll('\\', '/');
  const etag = (await fetch(`${server.url}/api/v1/pages/Charges/source`)).headers.get('etag');
  const stored = {
    version: 1,
    id: 'a',
    project,
    page: 'Charges',
    text: 'Черновик.',
    etag,
    editedAt: 1_700_000_000_000,
  };
  const others = [
    { ...stored, id: 'b', text: 'Set aside.', setAside: 'disk' },
    { ...stored, id: 'c', text: 'Scratch.', page: null, etag: null },
    { ...stored, id: 'd', text: 'Another project.', project: '/elsewhere' },
    { version: 2, id: 'e', project, page: 'Charges', chunks: [] },
  ];
  await page.goto(server.url);
  await page.evaluate(
    (records) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('protodata-drafts', 1);
        opening.onupgradeneeded = () => {
          const store = opening.result.createObjectStore('drafts', { keyPath: 'id' });
          for (const record of records) store.put(record);
        };
        opening.onsuccess = () => resolve(null);
      }),
    [stored, ...others],
  );
  await openEditor(page, editorUrl);
  await expectText(page, '.desk-notices').toMatch(/draft from Nov 1\d, 2023.* was recovered.*saved over/s);
  expect(await storedDrafts(page)).toContainEqual({ ...stored, id: expect.any(String), editedAt: expect.any(Number) });
  await button(page, 'Save').click();
  await expect.poll(onDisk).toBe('Черновик.');
  await expect.poll(() => storedDrafts(page)).toEqual(others);
  await page.getByRole('combobox', { name: 'Page' }).selectOption({ label: 'Scratch page' });
  await expectText(page, '.desk-preview').toBe('Scratch.');
});

browserTest('a draft outlives a crash, and remembers which version it was based on', async () => {
  const { page, editorUrl, edit, onDisk } = await openStation({ files });
  await typeAtEnd(await openEditor(page, editorUrl), ' Mine.');
  await expectStored(page).toEqual(['Base. Mine.']);
  const crash = page.waitForEvent('crash');
  (await page.context().newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crash;
  await edit({ [pagePath]: 'Theirs.' });
  const next = await openEditor(await page.context().newPage(), editorUrl);
  await expectText(next, '.desk-preview').toBe('Base. Mine.');
  await button(next, 'Save').click();
  await next.getByRole('dialog', { name: 'The file has changed on disk' }).waitFor();
  expect(onDisk()).toBe('Theirs.');
});

browserTest('editing goes on while the server is down, and the draft is saved after a restart', async () => {
  const { page, server, root, editorUrl, onDisk } = await openStation({ files });
  await openEditor(page, editorUrl);
  await server.close();
  await typeAtEnd(page, ' Offline.');
  await expectText(page, '.desk-preview').toBe('Base. Offline.');
  await button(page, 'Save').click();
  await expectText(page, '.desk-notices').toContain('Not saved. The server is not answering.');
  const restarted = await createServer({ root, port: Number(new URL(server.url).port) });
  onTestFinished(() => restarted.close());
  await expectText(page, '.desk-notices').toBe('');
  await button(page, 'Save').click();
  await expect.poll(onDisk).toBe('Base. Offline.');
});

browserTest('a draft whose file is gone can still be read', async () => {
  const { page, editorUrl, edit } = await openStation({ files });
  await typeAtEnd(await openEditor(page, editorUrl), ' Mine.');
  await edit({ [pagePath]: null });
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expectText(page, '.desk-notices').toContain('does not exist');
  await expectText(page, '.desk-preview').toBe('Base. Mine.');
});

browserTest('without locks, as on plain HTTP, a second tab does not cost the first its draft', async () => {
  const { page, editorUrl } = await openStation({ files });
  await page.context().addInitScript('delete Navigator.prototype.locks');
  await typeAtEnd(await openEditor(page, editorUrl), ' One.');
  await expectStored(page).toEqual(['Base. One.']);
  await typeAtEnd(await openEditor(await page.context().newPage(), editorUrl), ' Two.');
  await expectStored(page).toEqual(['Base. One.', 'Base. One. Two.']);
});

const faults = {
  'is full': `IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError') }`,
  'blocks storage': `for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { get() { throw new DOMException('', 'SecurityError') } })`,
};

for (const [words, script] of Object.entries(faults)) {
  browserTest(`a browser that ${words} says so, and the tab keeps the text`, async () => {
    const { page, editorUrl, onDisk } = await openStation({ files });
    await page.addInitScript(script);
    await typeAtEnd(await openEditor(page, editorUrl), ' Mine.');
    await expectText(page, '.desk-notices').toContain(words);
    const picker = page.getByRole('combobox', { name: 'Page' });
    await picker.selectOption('Galley');
    await expectText(page, '.desk-preview').not.toContain('Mine');
    await picker.selectOption('Charges');
    await expectText(page, '.desk-preview').toBe('Base. Mine.');
    await button(page, 'Save').click();
    await expect.poll(onDisk).toBe('Base. Mine.');
  });
}
