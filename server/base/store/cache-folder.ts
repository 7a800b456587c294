/**
 * The folder that holds the cache's files. Nothing here throws: a file that can't be read or trusted is a miss, and one
 * that can't be written is left unwritten.
 */
import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

export const cacheLimits = { bytes: 256 * 1024 * 1024, files: 1000 };

const ending = '.protodata-cache';
const checksumLength = 32;
/** A link or a named pipe in a file's place must not be followed or waited for. */
const readFlags = fs.constants.O_RDONLY | (fs.constants.O_NOFOLLOW ?? 0) | (fs.constants.O_NONBLOCK ?? 0);

/** `PROTODATA_CACHE`, or else the system's place for a user's caches. Undefined for a user who has no home. */
export function defaultCacheFolder(env = process.env, platform = process.platform): string | undefined {
  if (env.PROTODATA_CACHE) return resolve(env.PROTODATA_CACHE);
  const named = platform === 'win32' ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  if (named && isAbsolute(named)) return join(named, 'protodata');
  const home = attempt(homedir);
  const usual = platform === 'win32' ? 'AppData/Local' : platform === 'darwin' ? 'Library/Caches' : '.cache';
  return home && isAbsolute(home) ? join(home, usual, 'protodata') : undefined;
}

export class CacheFolder {
  constructor(private readonly path: string) {}

  has(name: string): boolean {
    return fs.existsSync(this.pathOf(name));
  }

  /** What was written under this name, if it is whole and only this user can have written it. */
  read(name: string): Buffer | undefined {
    const descriptor = attempt(() => fs.openSync(this.pathOf(name), readFlags));
    if (descriptor === undefined) return undefined;
    const bytes = attempt(() => (isTrusted(fs.fstatSync(descriptor)) ? fs.readFileSync(descriptor) : undefined));
    // The time of last use decides which files go first.
    attempt(() => fs.futimesSync(descriptor, new Date(), new Date()));
    attempt(() => fs.closeSync(descriptor));
    const body = bytes?.subarray(checksumLength);
    return body && bytes?.subarray(0, checksumLength).equals(checksumOf(name, body)) ? body : undefined;
  }

  /** The file is replaced in one step, so another process reads either the old one or the new. */
  write(name: string, body: Buffer): void {
    const temporary = this.pathOf(randomUUID());
    try {
      fs.mkdirSync(this.path, { recursive: true, mode: 0o700 });
      fs.writeFileSync(temporary, checksumOf(name, body), { mode: 0o600, flag: 'wx' });
      fs.appendFileSync(temporary, body);
      fs.renameSync(temporary, this.pathOf(name));
    } catch {
      attempt(() => fs.unlinkSync(temporary));
    }
  }

  /** Removes the files that were used longest ago, until the rest are within the limits. It touches only our own. */
  prune(): void {
    const names = attempt(() => fs.readdirSync(this.path))?.filter((name) => name.endsWith(ending)) ?? [];
    const files = names.flatMap((name) => {
      const path = join(this.path, name);
      const stats = attempt(() => fs.lstatSync(path));
      return stats ? { path, size: stats.size, usedAt: stats.mtimeMs } : [];
    });
    let bytes = 0;
    for (const [index, { path, size }] of files.sort((a, b) => b.usedAt - a.usedAt).entries()) {
      bytes += size;
      if (bytes > cacheLimits.bytes || index >= cacheLimits.files) attempt(() => fs.unlinkSync(path));
    }
  }

  private pathOf(name: string): string {
    return join(this.path, name + ending);
  }
}

function isTrusted(stats: fs.Stats): boolean {
  // Windows has no user ids, and keeps other users out of the user's own folder.
  const isPrivate = !process.geteuid || (stats.uid === process.geteuid() && (stats.mode & 0o022) === 0);
  return stats.isFile() && stats.size <= cacheLimits.bytes && isPrivate;
}

/** It covers the name too, so a file that was put in another's place is a miss. */
function checksumOf(name: string, body: Buffer): Buffer {
  return createHash('sha256').update(`${name}\n`).update(body).digest();
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
