/** The page that a command's argument names. */
import { existsSync, realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { findPage } from '../../guide/pages/pages.ts';
import type { WrittenEntry } from '../../guide/pages/read-entries.ts';
import type { ExitCode } from './command.ts';
import { printDiagnostics, printLoadErrors } from './print-diagnostics.ts';
import { printable } from './terminal/printable.ts';

/** By an entry's id, or by a path in the project or from the current folder. */
export function namedPage(snapshot: Snapshot, name: string): WrittenEntry | undefined {
  return findPage(snapshot, name) ?? findPage(snapshot, projectPath(snapshot, name));
}

/** From the project's root. A path that names nothing there is taken from the current folder. */
export function projectPath({ files }: Snapshot, path: string): string {
  const inProject = path.replaceAll('\\', '/');
  const isInProject = !/^\.\.?(?:\/|$)/.test(inProject) && (files.get(inProject) || files.hasFolder(inProject));
  if (isInProject || !existsSync(path)) return files.get(inProject)?.path ?? inProject;
  return relative(files.root, realpathSync.native(path)).replaceAll(sep, '/');
}

/** For a name that gave no entry, or one with no file. */
export function explainNoPage(snapshot: Snapshot, name: string, entry: WrittenEntry | undefined): ExitCode {
  const { entries, diagnostics } = guideOf(snapshot);
  const text = entry?.prototype && (snapshot.fields(entry.prototype).get('text') ?? entry.prototype.own).location;
  printDiagnostics(diagnostics.filter(({ file, line }) => file === text?.file && line === text.line));
  const message = entry
    ? `The guide entry ${name} has no page to render.`
    : snapshot.files.get(name)
      ? `${name} is not a page: a page is an .xml or .txt file, and no link to anything else.`
      : `${name} is neither a guide entry nor a file in the project. ${didYouMean(nearestNames(name, entries.keys())) ?? ''}`;
  process.stderr.write(`${printable(message).trim()}\n`);
  if (!entry) printLoadErrors(snapshot);
  return 1;
}
