import { defineConfig } from 'vitest/config';

const browserTests = '**/*.browser.test.ts';

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000, interval: 20 } },
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['{shared,server,client,test}/**/*.test.{ts,tsx}'], exclude: [browserTests] },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: [`{client,test}/${browserTests}`],
          globalSetup: 'test/support/browser-setup.ts',
        },
      },
    ],
  },
});
