/** For tests that hold the live reader and an exported site to the same behaviour. */
import type { Files } from '../support/temp-project.ts';
import { testPair } from '../support/test-pair.ts';
import { exportedSite } from './exported-site.ts';
import { staticHost } from './hosts.ts';

export const bothSites = ['live', 'exported'] as const;

/** Publishes a project for readers, and returns the address of each guide entry's page. */
export async function publish(site: (typeof bothSites)[number], files: Files): Promise<(id: string) => string> {
  if (site === 'live') {
    const { server } = await testPair({ files, readOnly: true });
    return (id) => `${server.url}/?page=${id}`;
  }
  const url = await staticHost(await exportedSite(files));
  return (id) => `${url}${id}.html`;
}
