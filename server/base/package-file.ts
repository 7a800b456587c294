/** Files that ship with this package, found alike from the sources and from the build. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lazy } from '../../shared/memoize.ts';

const packageRoot = lazy(() => {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
});

/** @param path From the package's root, with forward slashes. */
export function packageFile(path: string): string {
  return join(packageRoot(), path);
}
