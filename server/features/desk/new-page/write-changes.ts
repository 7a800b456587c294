/** Puts a new page's files on the disk, and nothing outside the project. */
import { join, posix, relative } from 'node:path';
import { limits } from '../../../../shared/limits.ts';
import { type FileWrite, writeTogether } from '../../../game/files/write-together.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { guideOf } from '../../../guide/pages/guide.ts';
import { whyNotPage } from '../../../guide/pages/page-file.ts';
import { resourcePath } from '../../../guide/pages/read-entries.ts';
import { etagOf, notAPage, realPathOf, writeRefusal } from '../page-source.ts';
import { Refusal } from '../refusal.ts';

export interface FileChange extends Pick<FileWrite, 'expected'> {
  /** From the project's root. */
  readonly path: string;
  readonly bytes: Buffer;
}

/** Refuses a path that is taken, in any letter case, or that does not lead to where pages belong. */
export function newPageFile(snapshot: Snapshot, path: string, text: string): FileChange {
  const taken = snapshot.files.spellingOf(path);
  if (taken !== undefined) throw new Refusal('conflict', `The file ${taken} exists already.`);
  if (whyNotPage(snapshot, { path, realPath: futureRealPath(snapshot, path) })) throw notAPage(snapshot, path);
  const bytes = Buffer.from(text);
  if (bytes.length > limits.fileBytes)
    throw new Refusal('too-large', `A page may have at most ${limits.fileBytes} bytes.`);
  return { path, bytes, expected: undefined };
}

export async function writeChanges(snapshot: Snapshot, changes: readonly FileChange[]): Promise<void> {
  const { root } = snapshot.files;
  const outside = changes.find(({ path }) => futureRealPath(snapshot, path).startsWith('..'));
  if (outside) throw new Refusal('forbidden', `Nothing was changed: ${outside.path} leads out of the project.`);
  const writes = changes.map((change) => ({ ...change, diskPath: join(root, change.path) }));
  const isWritten = await writeTogether(writes).catch((error: NodeJS.ErrnoException) => {
    const failed = changes.find(({ path }) => join(root, path) === error.path)?.path;
    const place = failed ?? (error.path && relative(root, join(error.path, '..'))) ?? 'a file';
    throw writeRefusal(`Nothing was changed, since ${place} cannot be written`, error);
  });
  if (!isWritten)
    throw new Refusal('conflict', 'Nothing was changed: one of the files has just changed on disk. Try again.');
}

/** Makes the file that a guide entry names, where there is none. */
export async function createMissingFile(
  snapshot: Snapshot,
  id: string,
  text: string,
): Promise<{ path: string; etag: string }> {
  const prototype = guideOf(snapshot).entries.get(id)?.prototype;
  if (!prototype) throw new Refusal('missing', `There is no guide entry ${id}.`);
  const written = snapshot.fields(prototype).text('text');
  const path = written && resourcePath(snapshot, written.replaceAll('\\', '/'));
  if (!path) throw new Refusal('forbidden', `Guide entry ${id} names no file among the resources: correct its text.`);
  const page = newPageFile(snapshot, path, text);
  await writeChanges(snapshot, [page]);
  return { path, etag: etagOf(page.bytes) };
}

/** Where a file that may not exist yet will be, once the links among its folders are followed. */
function futureRealPath(snapshot: Snapshot, path: string): string {
  const real = realPathOf(snapshot, path) ?? (path === '.' ? '' : undefined);
  return real ?? posix.join(futureRealPath(snapshot, posix.dirname(path)), posix.basename(path));
}
