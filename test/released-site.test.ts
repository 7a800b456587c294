/** The fixture is part of a site as version 0.1 wrote it, with its whole manifest. Never edit it. */
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite } from '../server/features/export/build-site.tsx';
import { writeSite } from '../server/features/export/write-site.ts';
import { loadSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { guidebook, lamp, powerTag } from './reader/guidebook.ts';
import { tempProject } from './support/temp-project.ts';

test('an export of version 0.1 is updated and pruned', async () => {
  const site = tempProject({});
  cpSync(new URL('fixtures/release-0.1.0/export', import.meta.url), site, { recursive: true });
  const snapshot = await loadSnapshot(tempProject({ ...lamp(9000), ...guidebook(['Lamps', powerTag]) }));
  const plan = await writeSite(site, buildSite(snapshot, ['en-US']));
  expect(plan).toMatchObject({ edited: [], remove: ['Old.html'] });
  expect(readFileSync(join(site, 'Lamps.html'), 'utf8')).toContain('9,000');
  expect(existsSync(join(site, 'Old.html'))).toBe(false);
});
