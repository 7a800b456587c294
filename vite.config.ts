/** Builds the web app into dist/web, and beside it the one script of an exported site. */
import { fileURLToPath } from 'node:url';
import { build, defineConfig, type Plugin } from 'vite';

const root = fileURLToPath(new URL('client/app', import.meta.url));
const outDir = fileURLToPath(new URL('dist/web', import.meta.url));

export default defineConfig({
  root,
  // Relative URLs work under whatever sub-path a proxy gives the app.
  base: './',
  publicDir: false,
  build: { outDir, emptyOutDir: false, modulePreload: { polyfill: false }, chunkSizeWarningLimit: 1000 },
  plugins: [staticSiteScript()],
});

/** A build of its own, as a classic script: a page opened from a disk may not load modules. */
function staticSiteScript(): Plugin {
  return {
    name: 'static-site-script',
    apply: 'build',
    async writeBundle(): Promise<void> {
      const output = { format: 'iife', entryFileNames: 'static/site.js' } as const;
      await build({
        configFile: false,
        root,
        logLevel: 'warn',
        publicDir: false,
        build: { outDir, emptyOutDir: false, rolldownOptions: { input: `${root}/static-site.tsx`, output } },
      });
    },
  };
}
