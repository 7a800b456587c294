/** The project's pages, whether or not a guide entry uses them. */

import { cached } from '../../../shared/cache.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { question } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { entryForFile, entryTitle } from './entry-titles.ts';
import { guideOf } from './guide.ts';
import { hasPageName, listedPages } from './page-file.ts';
import { resourcePath, type WrittenEntry } from './read-entries.ts';

export { pageOf } from './parsed-page.ts';

/** The first entry that uses each file. */
const entriesByFile = cached((snapshot: Snapshot) => {
  const found = new Map<SourceFile, WrittenEntry>();
  for (const entry of guideOf(snapshot).entries.values()) {
    if (entry.file && !found.has(entry.file)) found.set(entry.file, entry);
  }
  return found;
});

/** The id and the path of each entry that has a page, in reading order. */
export const guidePages = question('guide-pages', (snapshot: Snapshot) =>
  [...guideOf(snapshot).entries.values()].flatMap(({ id, file }) => (file ? [[id, file.path] as const] : [])),
);

export const entryIds = question('entry-ids', (snapshot: Snapshot) => [...guideOf(snapshot).entries.keys()]);

/** Undefined where the guide has no such entry. */
export const titleOfEntry = question('entry-title', (snapshot: Snapshot, [id, locale]: [string, string]) => {
  const entry = guideOf(snapshot).entries.get(id);
  return entry && entryTitle(snapshot, entry, locale);
});

/** What the guide says of the page at a path. Its chapters are the ids of the entries above it, the nearest first. */
export const placeOfPage = question('page-place', (snapshot: Snapshot, path: string) => {
  const { entries } = guideOf(snapshot);
  const entry = findPage(snapshot, path);
  const chapters: string[] = [];
  for (let id = entries.get(entry?.id ?? '')?.parent; id !== undefined; id = entries.get(id)?.parent) chapters.push(id);
  return entry && { id: entry.id, title: entryTitle(snapshot, entry), ruleEntry: entry.ruleEntry, chapters };
});

export function pageFiles(snapshot: Snapshot): SourceFile[] {
  return [...entriesByFile(snapshot).keys(), ...unusedPageFiles(snapshot)];
}

export function unusedPageFiles(snapshot: Snapshot): SourceFile[] {
  const used = entriesByFile(snapshot);
  return listedPages(snapshot).filter((file) => !used.has(file));
}

/** By an entry's id, or by a path from the root, from the resources folder or from the guidebook's. A draft may lie anywhere. */
export function findPage(snapshot: Snapshot, idOrPath: string): WrittenEntry | undefined {
  const entry = guideOf(snapshot).entries.get(idOrPath);
  if (entry) return entry;
  const path = idOrPath.replaceAll('\\', '/');
  const file = [path, resourcePath(snapshot, path), `${snapshot.project.folders.guidebook}/${path}`]
    .map((candidate) => (candidate === undefined ? undefined : snapshot.files.get(candidate)))
    .find((candidate) => candidate && hasPageName(candidate.path) && hasPageName(candidate.realPath));
  return file && (entriesByFile(snapshot).get(file) ?? entryForFile(snapshot, file));
}
