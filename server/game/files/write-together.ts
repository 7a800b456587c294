/** Changes several files, all or none. Everything is written aside first, so that only renames are left to fail. */
import { constants, existsSync, readFileSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { access, mkdir, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { temporaryBeside, writeDurably } from './write-atomically.ts';

export interface FileWrite {
  readonly diskPath: string;
  readonly bytes: Uint8Array;
  /** What the file must still hold. Undefined for a new file, which must not exist. */
  readonly expected: Uint8Array | undefined;
}

interface Staged extends FileWrite {
  readonly target: string;
  readonly temporary: string;
  /** Holds the old content, so that putting it back needs no room on the disk. */
  readonly backup: string;
}

/**
 * Rejects with the system's error, having changed nothing.
 * @returns False, with nothing written, if any file is not as expected by now.
 */
export async function writeTogether(writes: readonly FileWrite[]): Promise<boolean> {
  const staged: Staged[] = [];
  const madeFolders: string[] = [];
  try {
    for (const write of writes) {
      const { diskPath, bytes, expected } = write;
      const target = expected ? await realpath(diskPath) : diskPath;
      // A rename asks only the folder's permission, and would replace a file that was made read-only.
      if (expected) await access(target, constants.W_OK);
      else await makeFolder(dirname(target), madeFolders);
      const like = expected && (await stat(target));
      const [temporary, backup] = [temporaryBeside(target), temporaryBeside(target)];
      staged.push({ ...write, target, temporary, backup });
      await writeDurably(temporary, bytes, like);
      if (expected) await writeDurably(backup, expected, like);
    }
    if (!staged.every(isAsExpected)) return false;
    renameAll(staged);
    madeFolders.length = 0;
    return true;
  } finally {
    for (const { temporary, backup } of staged) for (const path of [temporary, backup].filter(existsSync)) rmSync(path);
    for (const folder of madeFolders.reverse()) rmdirSync(folder);
  }
}

async function makeFolder(folder: string, made: string[]): Promise<void> {
  if (existsSync(folder)) return;
  await makeFolder(dirname(folder), made);
  await mkdir(folder);
  made.push(folder);
}

function isAsExpected({ target, expected }: Staged): boolean {
  return expected ? readFileSync(target).equals(expected) : !existsSync(target);
}

/** Synchronous, so that no other save of this process comes between the look at the files and the last rename. */
function renameAll(staged: readonly Staged[]): void {
  const done: Staged[] = [];
  try {
    for (const file of staged) {
      renameSync(file.temporary, file.target);
      done.push(file);
    }
  } catch (error) {
    for (const { target, expected, backup } of done.reverse()) {
      if (expected) renameSync(backup, target);
      else rmSync(target);
    }
    throw error;
  }
}
