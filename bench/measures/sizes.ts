/** Gzipped bytes: of the client library, and of all that a reader's browser fetches for its first page. */
import { gzipSync } from 'node:zlib';
import { clientBundle } from '../../test/support/client-bundle.ts';
import { withPage } from '../browser.ts';
import type { Measure } from '../measure.ts';
import { withServer } from '../processes.ts';

function firstLoadBytes(url: string): Promise<number> {
  return withPage(async (page) => {
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.locator('.pd-page').waitFor();
    return page.evaluate(() =>
      ['navigation', 'resource']
        .flatMap((type) => performance.getEntriesByType(type) as PerformanceResourceTiming[])
        .reduce((sum, entry) => sum + entry.encodedBodySize, 0),
    );
  });
}

export const sizes: Measure = async function* ({ root }) {
  const library = gzipSync((await clientBundle()).code).length;
  yield { what: 'client library, gzipped', ours: library / 1000, unit: 'kB', atMost: 20 };
  const firstLoad = await withServer(root, firstLoadBytes, '--read-only');
  yield { what: "reader's first load, gzipped", ours: firstLoad / 1000, unit: 'kB', atMost: 90 };
};
