/** Replaces a file in one step, so that a full disk, a crash or a kill leaves the old content or the new, whole. */
import { randomUUID } from 'node:crypto';
import { constants, readFileSync, renameSync, type Stats } from 'node:fs';
import { access, open, readdir, realpath, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { faultCode } from './fault.ts';

const abandonedAfterMilliseconds = 60_000;
const renameAttempts = 8;

/**
 * Puts `bytes` in place of an existing file, which keeps its mode and owner. A link stays one: its target is replaced.
 * Rejects with the system's error, having changed nothing.
 * @param expected What the file must still hold.
 * @returns False, with nothing written, if the file holds something else by now.
 */
export async function writeAtomically(diskPath: string, bytes: Uint8Array, expected: Uint8Array): Promise<boolean> {
  const target = await realpath(diskPath);
  // A rename asks only the folder's permission, and would replace a file that was made read-only.
  await access(target, constants.W_OK);
  const like = await stat(target);
  const isUnchanged = (): boolean => readFileSync(target).equals(expected);
  if (!(await replaceFile(target, (temporary) => writeDurably(temporary, bytes, like), isUnchanged))) return false;
  // The file is saved, whatever these do. Windows can't flush a folder at all.
  await Promise.allSettled([flushFolder(dirname(target)), removeAbandoned(dirname(target))]);
  return true;
}

/**
 * The one way in which a file is replaced or made: `fill` writes a temporary file, which is then renamed to `target`.
 * @param mayReplace Asked at the last moment. If it says no, nothing changes and the result is false.
 */
export async function replaceFile(
  target: string,
  fill: (temporary: string) => void | Promise<void>,
  mayReplace: () => boolean = () => true,
): Promise<boolean> {
  const temporary = temporaryBeside(target);
  let replaced = false;
  try {
    await fill(temporary);
    replaced = await rename(temporary, target, mayReplace);
    return replaced;
  } finally {
    if (!replaced) await rm(temporary, { force: true });
  }
}

export function temporaryBeside(target: string): string {
  return join(dirname(target), `.protodata-${randomUUID().slice(-12)}.tmp`);
}

/** The name is hidden, and has an ending that neither we nor the game load. */
export function isTemporaryName(name: string): boolean {
  return /^\.protodata-[\da-f]{12}\.tmp$/.test(name);
}

/** Makes a file, with the mode and owner of `like` if that is given, and waits until it is on the disk. */
export async function writeDurably(path: string, bytes: Uint8Array, like?: Stats): Promise<void> {
  const file = await open(path, 'wx', like?.mode);
  try {
    await file.writeFile(bytes);
    // Only root may give a file away, and some mounts have no owners or modes.
    if (like) await file.chown(like.uid, like.gid).catch(() => file.chown(-1, like.gid).catch(() => undefined));
    if (like) await file.chmod(like.mode).catch(() => undefined);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function rename(temporary: string, target: string, mayReplace: () => boolean): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    try {
      // Synchronous, so that no other save of this process comes between the look and the rename.
      if (!mayReplace()) return false;
      renameSync(temporary, target);
      return true;
    } catch (error) {
      // On Windows, virus scanners and indexers hold a new file for a moment.
      const held = process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(faultCode(error) ?? '');
      if (!held || attempt === renameAttempts) throw error;
      await setTimeout(25 * attempt);
    }
  }
}

async function flushFolder(path: string): Promise<void> {
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/** What a killed save left behind. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!isTemporaryName(name)) continue;
    const path = join(folder, name);
    if (Date.now() - (await stat(path)).mtimeMs > abandonedAfterMilliseconds) await rm(path);
  }
}
