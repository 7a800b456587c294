/** A snapshot is of one moment, though it reads its files on first use. */
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { nextSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { checkProject, createServer, loadSnapshot } from '../server/index.ts';
import { runCli } from './support/cli.ts';
import { lamp } from './support/lamps.ts';
import { tempProject, writeFiles } from './support/temp-project.ts';

const page = 'guidebook/deep/page.xml';
/** File times are coarser than the clock. */
const aTick = () => setTimeout(30);

test('a file that is edited before its first use is reported, and never mixed in', async () => {
  const root = tempProject({
    'prototypes/a.yml': `${lamp(1)}- {type: guideEntry, id: Page, name: Page, priority: 0, text: /${page}}`,
    [page]: '<Document>old</Document>',
  });
  const snapshot = await loadSnapshot(root);
  await aTick();
  writeFiles(root, { [page]: '<Document>new</Document>' });
  expect(snapshot.files.get(page)?.text).not.toContain('new');
  expect(await checkProject(snapshot)).toContainEqual(expect.objectContaining({ code: 'file-changed', file: page }));

  const next = await nextSnapshot(snapshot, snapshot.files.reread(['']));
  expect(next.files.get(page)?.text).toContain('new');
  expect(await checkProject(next)).toEqual([]);
});

test('a command whose files change under it says so, and fails', async () => {
  const root = tempProject({
    'prototypes/a.yml': lamp(1),
    'notes.txt': 'old',
    // Its check edits a file between the listing and the first reading.
    'edit.mjs': `import { writeFileSync } from 'node:fs';
      const edit = ({ files }) => {
        for (const until = Date.now() + 30; Date.now() < until; );
        writeFileSync(new URL('notes.txt', import.meta.url), 'new');
        files.get('notes.txt').text;
        return [];
      };
      export default { checks: { 'fork/editing': { severity: 'note', summary: 'Edits a page.', hint: 'None.', project: edit } } };`,
  });
  const result = await runCli(['check', '--root', root, '--extensions', join(root, 'edit.mjs')]);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('Run the command again.') });
});

test.skipIf(process.platform === 'win32').each([undefined, 25])(
  'a root that is a link is followed to each new release (poll: %s)',
  async (poll) => {
    const parent = tempProject({ 'v1/prototypes/a.yml': lamp(1), 'v2/prototypes/a.yml': lamp(2) });
    symlinkSync('v1', join(parent, 'current'));
    const server = await createServer({ root: join(parent, 'current'), port: 0, poll });
    onTestFinished(() => server.close());
    const radius = () => server.snapshot.dictionary.get({ prototype: 'Lamp', component: 'Light', member: 'Radius' });

    symlinkSync('v2', join(parent, 'next'));
    renameSync(join(parent, 'next'), join(parent, 'current'));
    rmSync(join(parent, 'v1'), { recursive: true });
    await expect.poll(radius).toMatchObject({ value: 2 });
    writeFiles(parent, { 'v2/prototypes/a.yml': lamp(3) });
    await expect.poll(radius).toMatchObject({ value: 3 });
  },
);
