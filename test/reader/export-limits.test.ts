import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../../server/features/export/build-site.tsx';
import { loadSnapshot } from '../../server/game/snapshot/build-snapshot.ts';
import { runCli } from '../support/cli.ts';
import { tempProject, writeFiles } from '../support/temp-project.ts';
import { guidebook, lamp, powerTag } from './guidebook.ts';

test('a page is no larger for there being twice as many root entries', async () => {
  const middlePage = async (count: number) => {
    const entry = (n: number) =>
      `- { type: guideEntry, id: E${n}, name: E${n}, priority: ${n}, text: /guidebook/a.xml }`;
    const entries = Array.from({ length: count }, (_, n) => entry(n)).join('\n');
    const root = tempProject({ 'prototypes/guide.yml': entries, 'guidebook/a.xml': 'Text.' });
    return String(buildSite(await loadSnapshot(root), ['en-US']).get('E300.html'));
  };
  const [some, many] = [await middlePage(510), await middlePage(1020)];
  expect(many.length).toBe(some.length);
  expect(many).toMatch(/href="E300.html" aria-current="page".*href="index.html">990 more/);
});

test('the exit code says that a page was left out of date, or cut short', async () => {
  const root = tempProject({ ...lamp(8000), ...guidebook(['Lamps', powerTag]) });
  const site = tempProject({});
  const run = () => runCli(['export', site, '--root', root]);
  await run();
  writeFiles(site, { 'Lamps.html': `${readFileSync(join(site, 'Lamps.html'))}<!-- mine -->` });
  expect((await run()).code).toBe(0);
  writeFiles(root, lamp(9000));
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('Left out of date: Lamps.html.') });

  writeFiles(site, { 'Lamps.html': null });
  writeFiles(root, guidebook(['Lamps', `# A\n# B\n# ${powerTag.replace('N0', 'F9999').repeat(1000)}`]));
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('expansion-too-large') });
  expect(readFileSync(join(site, 'Lamps.html')).length).toBeLessThan(5_000_000);
});
