import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { clientBundle } from '../test/support/client-bundle.ts';

test('the library bundles to at most 20 kB gzipped, with no dependency', async () => {
  const { code, moduleIds } = await clientBundle();
  expect(moduleIds.filter((id) => id.includes('node_modules'))).toEqual([]);
  expect(gzipSync(code).length).toBeLessThanOrEqual(20_000);
});
