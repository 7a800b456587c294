/** A project in an editor, where some files differ from what is saved. */
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { whyNotPage } from '../../guide/pages/page-file.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';

export interface EditedProject {
  readonly saved: Snapshot;
  /** With the unsaved sources laid over it. Pages are not: they are read from `drafts`. */
  readonly snapshot: Snapshot;
  /** The paths of those sources, the most recently edited last. */
  readonly unsaved: readonly string[];
  /** The open pages, by path. */
  readonly drafts: ReadonlyMap<string, SourceFile>;
}

/** Every page, as the editor has it. */
export function editedPages({ snapshot, drafts }: EditedProject): SourceFile[] {
  const closed = pageFiles(snapshot).filter(({ path }) => !drafts.has(path));
  return [...closed, ...drafts.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** A new file counts before it is first saved. A text file counts only where a guide entry shows it. */
export function isPage(snapshot: Snapshot, path: string): boolean {
  const file = snapshot.files.get(path);
  if (whyNotPage(snapshot, file ?? { path, realPath: path })) return false;
  const isListed = path.endsWith('.xml') && isBelow(snapshot.project.folders.guidebook, path);
  return isListed || pageFiles(snapshot).some((page) => page === file);
}

/** Whether an edit to this file can change what a page shows. Maps, which are YAML too and very large, cannot. */
export function isSource({ project: { folders } }: Snapshot, path: string): boolean {
  return (
    path.endsWith('.cs') ||
    (path.endsWith('.yml') && isBelow(folders.prototypes, path)) ||
    (path.endsWith('.ftl') && isBelow(folders.locales, path)) ||
    path === folders.keybinds ||
    path === 'protodata.yml' ||
    path === factsFileName
  );
}

/** Whether it is a prototype or Fluent file, which may hold descriptions. */
export function mayDescribe({ project: { folders } }: Snapshot, path: string): boolean {
  return isDescriptionFile({ path }) && isBelow(path.endsWith('.yml') ? folders.prototypes : folders.locales, path);
}

function isBelow(folder: string, path: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`);
}
