/** Says what a comparison had to leave out, so that no report claims more than it looked at. */
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../../guide/pages/pages.ts';
import { someOf } from '../../checks/missing-content/some-of.ts';
import type { Survey } from './survey.ts';

export interface Uncompared {
  /** Files that the project reads, but whose old content is not known. Both sides hold today's. */
  readonly uncomparedFiles: ReadonlySet<string>;
  /** What was left out and why, as sentences. */
  readonly notes: readonly string[];
}

export function uncompared(
  snapshot: Snapshot,
  survey: Survey,
  unrestored: readonly string[],
  isContent: (path: string) => boolean,
): Uncompared {
  const read = sourceFiles(snapshot);
  const unknown = read.filter(({ realPath }) => !survey.isKnown(realPath));
  const ignored = unknown.filter(({ realPath }) => !survey.isInSkippedSubmodule(realPath)).map(({ path }) => path);
  const note = (cause: string, paths: readonly string[]): string[] =>
    paths.length > 0 ? [`Not compared, since ${cause}: ${someOf(paths)}.`] : [];
  const notes = [
    ...(ignored.length > 0 && ignored.length === read.length
      ? [`Nothing was compared, since the repository that holds ${snapshot.files.root} ignores the project's files.`]
      : note('git ignores them', ignored)),
    ...[...survey.skippedSubmodules].map(
      ([path, reason]) => `The submodule ${path} ${reason}, so it was not compared.`,
    ),
    ...note('they changed outside this sparse checkout', survey.changedOffDisk.filter(isContent)),
    ...note("git's filter could not give their old content", unrestored),
  ];
  return { uncomparedFiles: new Set([...unknown.map(({ path }) => path), ...unrestored]), notes };
}

/** The files that values and sentences come from. */
function sourceFiles(snapshot: Snapshot): SourceFile[] {
  const { files, project, csharp, locales } = snapshot;
  return [
    ...files.list(project.folders.prototypes, '.yml'),
    ...pageFiles(snapshot),
    ...[...locales.catalogues.values(), ...csharp.folders].flatMap((folder) => folder.files),
    ...['protodata.yml', project.folders.keybinds].flatMap((path) => files.get(path) ?? []),
  ];
}
