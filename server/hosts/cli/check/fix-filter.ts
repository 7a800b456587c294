/** `check --fix-only`: which problems a run may repair. */
import { existsSync, realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { allCodes } from '../../../../shared/codes/index.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../../shared/nearest-names.ts';
import { UsageError } from '../../../base/usage-error.ts';
import type { Report } from '../check-reporters/report.ts';

/**
 * A problem must have one of the codes, if any are given, and be in one of the paths, if any are given.
 * @param names Codes, and paths from the current folder or from the root.
 */
export function fixFilter({ snapshot }: Report, names: readonly string[]): (problem: Diagnostic) => boolean {
  const { files, extensions } = snapshot;
  const known = new Set([...Object.keys(allCodes), ...Object.keys(extensions.checks ?? {})]);
  const codes = new Set<string>();
  const paths: string[] = [];
  const onDisk = (name: string): string | undefined =>
    [resolve(name), resolve(files.root, name)]
      .filter((path) => name !== '' && existsSync(path))
      .map((path) => realpathSync.native(path))
      .find((path) => (path + sep).startsWith(join(files.root, sep)));
  for (const name of names.flatMap((list) => (onDisk(list) ? list : list.split(',')))) {
    const path = onDisk(name);
    if (known.has(name)) codes.add(name);
    else if (path) paths.push(relative(files.root, path).replaceAll(sep, '/'));
    else {
      const advice = didYouMean(nearestNames(name, known)) ?? '';
      throw new UsageError(`"${name}" is neither a diagnostic code nor a path in the project. ${advice}`.trim());
    }
  }
  return ({ code, file }) => {
    const realPath = `${files.get(file)?.realPath ?? file}/`;
    const isInPaths = paths.length === 0 || paths.some((path) => path === '' || realPath.startsWith(`${path}/`));
    return isInPaths && (codes.size === 0 || codes.has(code));
  };
}
