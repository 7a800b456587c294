/** What a page is. Nothing else is read as one, shown to a reader, exported or saved by the editor. */
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

type Place = Pick<Snapshot, 'project' | 'files'>;

/** Why the file is not a page, as a sentence for writers. Both its name and where its links lead must be a page's. */
export function whyNotPage(
  place: Place,
  { path, realPath }: Pick<SourceFile, 'path' | 'realPath'>,
): string | undefined {
  const realFolder = (folder: string): string => place.files.realPathOf(folder) ?? folder;
  const named = isPagePath(place, path, (folder) => folder);
  if (named && (realPath === path || isPagePath(place, realPath, realFolder))) return undefined;
  const rule = `pages are the .xml and .txt files in ${place.project.folders.guidebook}/`;
  return `${path} ${named ? 'does not lead to' : 'is not'} a guidebook page: ${rule}.`;
}

/** The `.xml` files in the guidebook's folder, but for links to what is not a page. */
export function listedPages(place: Place): SourceFile[] {
  return place.files.list(place.project.folders.guidebook, '.xml').filter((file) => !whyNotPage(place, file));
}

/** Whether it is named as a page is, wherever it lies. */
export function hasPageName(path: string): boolean {
  return /\.(xml|txt)$/i.test(path) && !path.split('/').some((name) => name.startsWith('.'));
}

function isPagePath({ project }: Place, path: string, resolve: (folder: string) => string): boolean {
  const isIn = (folder: string): boolean => `/${path}`.startsWith(`/${resolve(folder)}/`.replace('//', '/'));
  if (!hasPageName(path)) return false;
  // Forks keep pages in folders of their own, and a game's resources hold no other XML.
  return (
    isIn(project.folders.guidebook) ||
    (project.kind === 'game' && isIn(project.folders.resources) && /\.xml$/i.test(path))
  );
}
