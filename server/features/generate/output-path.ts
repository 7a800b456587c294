/** Where an output may lie, and which files are ours to replace. */
import { posix } from 'node:path';
import type { FileSet } from '../../game/files/file-set.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

/**
 * Lists the files that we have written, one a line. CSV, JSON and older games' pages have no comments, so the files
 * can't say it themselves. It holds no hashes, on which any two branches that regenerate would conflict.
 */
export const manifestPath = 'protodata.generated.txt';

export function listedOutputs(files: FileSet): string[] {
  const lines = files.get(manifestPath)?.text.split(/\r?\n/) ?? [];
  return lines.filter((line) => line !== '' && !line.startsWith('# '));
}

export function manifestText(outputs: Iterable<string>): string {
  const head = '# "protodata generate" wrote these files, and may replace them. Commit this list with them.';
  return `${[head, ...[...new Set(outputs)].sort()].join('\n')}\n`;
}

export function whyNotOutput({ files, project }: Snapshot, path: string): string | undefined {
  if (isHidden(path)) return `${path} is hidden, or in a hidden folder. Other tools keep their settings there.`;
  if (path === manifestPath || project.generate.some(({ template }) => template === path))
    return `${path} is read by "protodata generate", so no template can write it.`;
  if (files.hasFolder(path)) return `${path} is a folder.`;
  const spelling = files.spellingOf(path);
  if (spelling !== undefined && spelling !== path) return `${path} is spelt ${spelling} on disk.`;
  const realPath = realPlace(files, path);
  if ((files.get(path)?.realPath ?? realPath) !== realPath) return `${path} is a link to another file.`;
  if (isHidden(realPath)) return `${path} leads into a hidden folder.`;
  // This finds a link on the way that leads out of the project.
  const [obstacle] = files.diagnosticsBelow(path);
  return obstacle && `${path} can't be written. ${obstacle.file}: ${obstacle.message}`;
}

function isHidden(path: string): boolean {
  return path.split('/').some((name) => name.startsWith('.'));
}

/** Where a file at this path would lie, once the links among the folders that exist are followed. */
function realPlace(files: FileSet, path: string): string {
  const folder = posix.dirname(path);
  return posix.join(files.realPathOf(folder) ?? realPlace(files, folder), posix.basename(path));
}
