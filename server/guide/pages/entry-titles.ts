/** What entries are called, and the order of the roots, which depends on it. */
import { posix } from 'node:path';
import { allBlocks } from '../../../shared/page/page.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { listedPages } from './page-file.ts';
import { pageOf } from './parsed-page.ts';
import type { WrittenEntry } from './read-entries.ts';

export function entryTitle(snapshot: Snapshot, { name, prototype }: WrittenEntry, locale?: string): string {
  return prototype ? snapshot.locales.localiser(locale).message(name) : name;
}

/** Rule entries, which the game keeps out of its tree, come last. */
export function sortRoots<Entry extends WrittenEntry>(
  roots: readonly Entry[],
  titleOf: (entry: Entry) => string,
): Entry[] {
  return roots.toSorted(
    (a, b) =>
      Number(a.ruleEntry) - Number(b.ruleEntry) ||
      (a.priority ?? 0) - (b.priority ?? 0) ||
      titleOf(a).localeCompare(titleOf(b), 'en'),
  );
}

/** A project with no guide entries gets one for each page, with an id made of the page's place in the guidebook. */
export function entriesForFiles(snapshot: Snapshot): WrittenEntry[] {
  const { project } = snapshot;
  const ids = new Set<string>();
  return listedPages(snapshot).map((file) => {
    const stem = posix.relative(`/${project.folders.guidebook}`, `/${file.path}`).slice(0, -'.xml'.length);
    let id = stem.replaceAll('/', '-');
    while (ids.has(id)) id += '_';
    ids.add(id);
    return entryForFile(snapshot, file, id);
  });
}

/** Stands in for the entry of a page that has none. Its title is the page's first heading. */
export function entryForFile(snapshot: Snapshot, file: SourceFile, id = posix.parse(file.path).name): WrittenEntry {
  const heading = allBlocks(pageOf(snapshot, file).blocks).find((block) => block.kind === 'heading');
  const words = heading?.inlines.map((inline) => (inline.kind === 'text' ? inline.text : '…')).join('');
  const unset = { filterEnabled: false, ruleEntry: false, priority: undefined, prototype: undefined };
  return { id, name: words || id, file, listed: [], ...unset };
}
