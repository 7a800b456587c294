import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const browserTests = '**/*.browser.test.ts';
/** These pack, install or deploy the product, and are left to `npm run test:deployment`. */
const deploymentTests = ['test/package.test.ts', 'test/replicas.test.ts'];
/** The main ways through the reader and the editor, which `npm run test:firefox` runs again in a second browser. */
const firefoxTests = [
  'test/reader/{back,card-links,finding,navigation,reading}.browser.test.ts',
  'test/desk/{editor,story}.browser.test.ts',
];

export default defineConfig({
  test: {
    globalSetup: 'test/support/cache-setup.ts',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000, interval: 20 } },
    maxWorkers: Math.min(availableParallelism(), 8),
    // A worker loads the sources and the C# grammar once for all its files, so a test must undo what it stubs.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{shared,server,client,test}/**/*.test.{ts,tsx}'],
          exclude: [browserTests, ...deploymentTests],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [`{client,test}/${browserTests}`],
          globalSetup: 'test/support/browser-setup.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'firefox',
          include: firefoxTests,
          testTimeout: 120_000,
          // With two Firefox windows at work, the editor's completion list closes before a test can pick from it.
          fileParallelism: false,
          globalSetup: 'test/support/browser-setup.ts',
        },
      },
      { extends: true, test: { name: 'deployment', include: deploymentTests } },
    ],
  },
});
