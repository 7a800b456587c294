/** Tells from a path alone whether `check` could read it, so that git's answers can be sifted before anything is loaded. */
import { posix } from 'node:path';
import { holdsNoProjects, skippedFolders } from '../../../game/csharp/projects.ts';
import type { Project } from '../../../game/project/project.ts';

/** The bulk of a game's resources. They change often, and no page depends on what they hold. */
const unreadResources = ['Maps', 'Audio', 'Changelog'];

/**
 * It errs towards yes. Letter case is ignored, because a folder in the wrong case is itself a problem.
 * @param path From the root. A folder's ends in a slash, and stands for all that it could hold.
 */
export function mayBeRead({ kind, folders, generate }: Project, path: string): boolean {
  const lowerPath = path.toLowerCase();
  const isIn = (folder: string): boolean => folder === '' || `${lowerPath}/`.startsWith(`${folder.toLowerCase()}/`);
  const holds = (folder: string): boolean => path.endsWith('/') && folder.toLowerCase().startsWith(lowerPath);
  const inResources = (name: string): string => posix.join(folders.resources, name);
  const { resources, ...content } = folders;
  const named = [
    ...Object.values(content),
    ...['IgnoredPrototypes', 'PartialPrototypes'].map(inResources),
    ...generate.flatMap(({ template, output }) => [template, output]),
    'RobustToolbox/Resources/Locale',
    'RobustToolbox/MSBuild',
    'protodata.yml',
    'protodata.facts.yml',
    'protodata.generated.txt',
  ];
  if (path === './' || named.some((place) => isIn(place) || holds(place))) return true;
  const parents = path.split('/').slice(0, -1);
  if (parents.some((name) => skippedFolders.includes(name))) return false;
  // A template may include another from any folder.
  if (generate.length > 0 && (path.endsWith('/') || path.endsWith('.liquid'))) return true;
  if (unreadResources.map(inResources).some(isIn)) return lowerPath.endsWith('.xml');
  const [top = ''] = parents;
  const mayBeCode =
    (path.endsWith('/') || path.endsWith('.cs')) && (top === 'RobustToolbox' || !holdsNoProjects.test(top));
  return kind === 'game' && (isIn(resources) || mayBeCode);
}
