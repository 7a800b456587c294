/** The pipeline from files to a snapshot. Each stage is handed its previous result, and redoes only what differs. */

import { loadLiquid } from '../../base/liquid.ts';
import { Pacer } from '../../base/pacer.ts';
import { loadComponents } from '../components/load-components.ts';
import { indexAhead } from '../csharp/index-ahead.ts';
import { loadCSharp } from '../csharp/program.ts';
import { initCSharpParser } from '../csharp/syntax/parser.ts';
import { buildDictionary, type Dictionary } from '../dictionary/dictionary.ts';
import type { FileSet } from '../files/file-set.ts';
import { type Locales, loadLocales } from '../locale/locales.ts';
import { describeProject, openProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { loadPrototypes } from '../prototypes/prototype-store.ts';
import { chooseCultures } from './cultures.ts';
import { cacheFolderOf, type Snapshot, type SnapshotOptions, type Stages, snapshotOf } from './snapshot.ts';

/**
 * Reads a project once.
 * @param root By default, the nearest project at or above the current folder.
 */
export async function loadSnapshot(root?: string, options: SnapshotOptions = {}): Promise<Snapshot> {
  const { project, files } = openProject(root, undefined, cacheFolderOf(options));
  return buildSnapshot(project, files, options);
}

/**
 * The same project a moment later. Files that the two sets share are not read again, and one that no longer parses
 * keeps its last good content.
 */
export function nextSnapshot(previous: Snapshot, files: FileSet): Promise<Snapshot> {
  return buildSnapshot(describeProject(files, previous.project), files, previous.options, previous);
}

/** What a fresh load of `files` would give, such as another revision's, reusing the work done for `similar`. */
export async function snapshotOfOtherFiles(similar: Snapshot, files: FileSet): Promise<Snapshot> {
  const project = describeProject(files);
  const snapshot = await buildSnapshot(project, files, similar.options, similar);
  return keepsLastGoodContent(snapshot) ? buildSnapshot(project, files, similar.options) : snapshot;
}

function keepsLastGoodContent({ csharp, prototypes, files }: Snapshot): boolean {
  const inUse = prototypes.sources.contents.values().flatMap(({ definitions }) => definitions[0]?.file ?? []);
  return csharp.lastGood.size > 0 || inUse.some((file) => files.get(file.path) !== file);
}

export async function buildSnapshot(
  project: Project,
  files: FileSet,
  { locale, extensions, cacheFolder }: SnapshotOptions,
  previous?: Snapshot,
): Promise<Snapshot> {
  const pacer = new Pacer();
  const csharp = loadCSharp(project, files, previous?.csharp);
  const [, , prototypes] = await Promise.all([
    csharp === previous?.csharp ? undefined : indexAhead(csharp),
    Promise.all([initCSharpParser(), project.generate.length > 0 && loadLiquid()]),
    pacer.run(loadPrototypes(project, files, previous?.prototypes)),
  ]);
  const components = loadComponents(project, csharp, prototypes, previous?.components, files);
  const cultures = chooseCultures(project, csharp, locale);
  const locales = loadLocales(project, files, cultures, previous?.locales, { prototypes, components });
  const options = { locale, extensions, cacheFolder };
  const { snapshot, late } = assemble({ options, project, files, prototypes, csharp, components, cultures }, locales);
  late.dictionary = await pacer.run(buildDictionary(snapshot, previous));
  return snapshot;
}

/** This is separate from `buildSnapshot`, so that its closures do not keep the previous snapshot alive. */
function assemble(stages: Stages, locales: Locales): { snapshot: Snapshot; late: { dictionary?: Dictionary } } {
  const late: { dictionary?: Dictionary } = {};
  const dictionary = (): Dictionary => {
    if (!late.dictionary) throw new Error('The dictionary is not built yet.');
    return late.dictionary;
  };
  return { snapshot: snapshotOf({ ...stages, locales: () => locales, dictionary }), late };
}
