import { join } from 'node:path';
import { buildSite } from '../../server/features/export/build-site.tsx';
import { writeSite } from '../../server/features/export/write-site.ts';
import { loadSnapshot } from '../../server/game/snapshot/build-snapshot.ts';
import { type Files, tempProject } from '../support/temp-project.ts';

/** Exports a project of these files, and returns the site's folder. */
export async function exportedSite(files: Files): Promise<string> {
  const snapshot = await loadSnapshot(tempProject(files));
  const folder = join(tempProject({}), 'наш сайт');
  await writeSite(folder, buildSite(snapshot, snapshot.locales.available));
  return folder;
}
