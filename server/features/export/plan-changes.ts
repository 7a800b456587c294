/** Works out what an export may do to a folder, before anything is written. Links in it are never followed. */
import { isUtf8 } from 'node:buffer';
import { lstatSync, readFileSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { caseless } from './file-names.ts';
import { hashOf, type Manifest, manifestName, parseManifest } from './manifest.ts';

/** By path from the site's root, with forward slashes. */
export type SiteFiles = ReadonlyMap<string, Buffer>;

export interface Plan {
  readonly before: Manifest;
  /** By path, the hash of what to write. */
  readonly write: Map<string, string>;
  /** Our own files that the site no longer has. */
  readonly remove: string[];
  /** Files that we wrote and someone has changed since. They are theirs now, and stay as they are. */
  readonly edited: string[];
  /** Those of `edited` that this export would otherwise have replaced or removed. */
  readonly outdated: Set<string>;
  /** What we never wrote, and stands where the site needs a file or a folder. */
  readonly inTheWay: Set<string>;
}

export function planChanges(root: string, files: SiteFiles): Plan {
  const disk = new Disk(root);
  const hasManifest = disk.stat(manifestName) !== undefined;
  const manifest = parseManifest(disk.read(manifestName)?.toString() ?? '');
  const before = manifest ?? { files: new Map(), folders: new Set<string>() };
  const plan: Plan = { before, write: new Map(), remove: [], edited: [], outdated: new Set(), inTheWay: new Set() };
  if (hasManifest && !manifest) plan.inTheWay.add(manifestName);

  for (const [path, recorded] of before.files) {
    if (files.has(path) || !disk.stat(path)) continue;
    if (disk.holdsAny(path, recorded)) plan.remove.push(path);
    else keepEdited(plan, path, true);
  }
  // On a disk that ignores letter case, a page's new name may find its old file.
  const leaving = new Map(plan.remove.map((path) => [caseless(path), disk.stat(path)?.ino]));
  for (const [path, content] of files) {
    const obstacle = disk.obstacleAbove(path);
    const found = disk.stat(path);
    if (obstacle !== undefined) plan.inTheWay.add(obstacle);
    else if (!found || leaving.get(caseless(path)) === found.ino) plan.write.set(path, hashOf(content));
    else planReplacing(plan, disk, path, hashOf(content));
  }
  return plan;
}

function planReplacing(plan: Plan, disk: Disk, path: string, wanted: string): void {
  if (disk.holdsAny(path, [wanted])) return;
  const recorded = plan.before.files.get(path);
  if (!recorded) plan.inTheWay.add(path);
  else if (disk.holdsAny(path, recorded)) plan.write.set(path, wanted);
  else
    keepEdited(
      plan,
      path,
      recorded.some((hash) => hash !== wanted),
    );
}

function keepEdited(plan: Plan, path: string, outdated: boolean): void {
  plan.edited.push(path);
  if (outdated) plan.outdated.add(path);
}

/** A folder as it is, where nothing lies beyond a link. */
export class Disk {
  private readonly stats = new Map<string, Stats | undefined>();

  constructor(private readonly root: string) {}

  stat(path: string): Stats | undefined {
    if (!this.stats.has(path)) {
      const parent = posix.dirname(path);
      const reachable = parent === '.' || this.stat(parent)?.isDirectory();
      this.stats.set(path, reachable ? lstatSync(join(this.root, path), { throwIfNoEntry: false }) : undefined);
    }
    return this.stats.get(path);
  }

  read(path: string): Buffer | undefined {
    return this.stat(path)?.isFile() ? readFileSync(join(this.root, path)) : undefined;
  }

  /** Whether it is a plain file with one of these hashes, or would be but for line ends that git has converted. */
  holdsAny(path: string, hashes: readonly string[]): boolean {
    const bytes = this.read(path);
    if (!bytes) return false;
    const matches = (content: Buffer): boolean => hashes.includes(hashOf(content));
    return matches(bytes) || (isUtf8(bytes) && ['\n', '\r\n'].some((end) => matches(withLineEnds(bytes, end))));
  }

  /** The link or file that stands where `path` needs a folder. */
  obstacleAbove(path: string): string | undefined {
    const parent = posix.dirname(path);
    if (parent === '.') return undefined;
    return this.stat(parent)?.isDirectory() === false ? parent : this.obstacleAbove(parent);
  }
}

function withLineEnds(bytes: Buffer, end: string): Buffer {
  return Buffer.from(bytes.toString().replace(/\r?\n/g, end));
}
