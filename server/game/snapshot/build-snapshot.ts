/** The pipeline from files to a snapshot. Each stage is handed its previous result, and redoes only what differs. */

import { Pacer } from '../../base/pacer.ts';
import type { ReadContext } from '../components/component-model.ts';
import { loadComponents } from '../components/load-components.ts';
import { indexAhead } from '../csharp/index-ahead.ts';
import { loadCSharp } from '../csharp/program.ts';
import { initCSharpParser } from '../csharp/syntax/parser.ts';
import { buildDictionary } from '../dictionary/dictionary.ts';
import type { FileSet } from '../files/file-set.ts';
import { type Locales, loadLocales } from '../locale/locales.ts';
import { describeProject, openProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { loadPrototypes, type PrototypeStore } from '../prototypes/prototype-store.ts';
import { chooseCultures } from './cultures.ts';
import { type Snapshot, type SnapshotOptions, snapshotOf } from './snapshot.ts';

/**
 * Reads a project once.
 * @param root By default, the nearest project at or above the current folder.
 */
export async function loadSnapshot(root?: string, options: SnapshotOptions = {}): Promise<Snapshot> {
  const { project, files } = openProject(root);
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
  { locale, extensions }: SnapshotOptions,
  previous?: Snapshot,
): Promise<Snapshot> {
  const pacer = new Pacer();
  const csharp = loadCSharp(project, files, previous?.csharp);
  const [, , prototypes] = await Promise.all([
    csharp === previous?.csharp ? undefined : indexAhead(csharp.folders.flatMap((folder) => folder.files)),
    initCSharpParser(),
    loadPrototypes(project, files, previous?.prototypes, pacer),
  ]);
  await pacer.pause();
  const components = loadComponents(project, csharp, prototypes, previous?.components, files);
  const cultures = chooseCultures(project, csharp, locale);
  const locales = loadLocales(project, files, cultures, previous?.locales, { prototypes, components });
  const sources = { prototypes, components, readContext: contextFor(prototypes, locales, cultures.locale) };
  const dictionary = await buildDictionary(sources, previous, pacer);
  const options = { locale, extensions };
  return snapshotOf({ ...sources, options, project, files, csharp, cultures, locales, dictionary });
}

function contextFor(prototypes: PrototypeStore, locales: Locales, locale: string): ReadContext {
  return { prototypes, locale, translations: (id) => locales.translations(id) };
}
