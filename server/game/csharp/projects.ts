/** Finds the C# projects of a game checkout, and which side of the game each belongs to. The engine's are never read. */
import type { FileSet } from '../files/file-set.ts';
import type { SourceFile } from '../files/source-file.ts';

export type Side = 'shared' | 'server' | 'client';

export const skippedFolders = ['bin', 'obj', '.git', '.vs', '.idea'];
/** Parts of the names of projects that the game does not load. */
const notLoaded =
  /^(?:.*Tests?|Benchmarks|Docfx|MapRenderer|Packaging|PatreonParser|Replay|Tools|YAMLLinter|Scripts|.*Analyzers|.*Generators?)$/;
export const holdsNoProjects = /^(?:\..*|Resources|RobustToolbox|bin|obj|node_modules|release|Tools)$/;

export interface CodeFolder {
  readonly side: Side;
  readonly files: readonly SourceFile[];
}

export function findCodeFolders(files: FileSet): CodeFolder[] {
  const paths = projectPaths(files, '', 3);
  return paths.flatMap((path) => {
    // A link to a project that is also found in its own place would declare every member twice.
    const realPath = files.realPathOf(path) ?? path;
    if (realPath !== path && paths.includes(realPath)) return [];
    const parts = path.slice(path.lastIndexOf('/') + 1).split('.');
    // The server's database project is mostly migrations, and holds nothing that a component uses.
    if (parts.some((part) => notLoaded.test(part)) || path.endsWith('.Server.Database')) return [];
    const side = parts.includes('Client') ? 'client' : parts.includes('Server') ? 'server' : 'shared';
    return { side, files: files.list(path, '.cs', skippedFolders) };
  });
}

/** Forks keep their own projects beside the game's, or a level or two down, as in `Modules/Name/Content.Name.Shared`. */
function projectPaths(files: FileSet, folder: string, depth: number): string[] {
  return files.folderNames(folder).flatMap((name) => {
    const path = folder ? `${folder}/${name}` : name;
    if (holdsNoProjects.test(name) || name.startsWith('Robust.')) return [];
    if (/^Content\.|\.(?:Shared|Server|Client|Common)$/.test(name)) return [path];
    return depth > 1 && !files.hasFolder(`${path}/Resources`) ? projectPaths(files, path, depth - 1) : [];
  });
}
