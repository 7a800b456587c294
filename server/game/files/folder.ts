/** One version of a folder. It lists itself on first use; a change copies only the folders above the changed file. */

import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { sep } from 'node:path';
import { fileDiagnostic } from '../../../shared/codes/files.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Store } from '../../base/store/store.ts';
import { describeFault, faultCode } from './fault.ts';
import { type Listed, now, SourceFile } from './source-file.ts';

/** What stands where something could not be read or followed. */
export class Unreachable {
  constructor(readonly diagnostic: Diagnostic) {}
}

export type Entry = Folder | SourceFile | Unreachable;

/** What to do to a name: read it again, put bytes or a ready file there, or remove it. */
export type Change = 'reread' | Buffer | SourceFile | null;

/** By name in a folder. A nested tree goes deeper. */
export type ChangeTree = Map<string, ChangeTree | Change>;

/** Told of each place just before it is read, so that a watcher misses no change. Paths on disk are real ones. */
export interface DiskObserver {
  beforeListing(diskPath: string): void;
  beforeFollowing(linkPath: string, targetDiskPath: string): void;
  /** A file turned out to be newer than its listing. */
  readonly onOutdated: (diskPath: string) => void;
}

/** What all the folders of one project share. */
interface FolderContext {
  readonly observer: DiskObserver | undefined;
  readonly store: Store;
}

/** What all the entries of one listing share. */
interface Listing extends Listed {
  readonly at: number;
  readonly isBehindLink: boolean;
}

export class Folder {
  private listings: Map<string, readonly Entry[]> | undefined;

  constructor(
    readonly path: string,
    /** Real paths of the root and of each folder down to this one, to catch links that loop or lead out. */
    private readonly lineage: readonly string[],
    private readonly context: FolderContext,
    /** The moment that its files must not have changed since. */
    private readonly asOf: number,
    private known?: ReadonlyMap<string, Entry>,
  ) {}

  /** Sorted by name, so that every machine sees the same order. */
  get entries(): ReadonlyMap<string, Entry> {
    // A watched project reloads on every change from its listing on, and knows of none before.
    this.known ??= this.readEntries(this.context.observer ? now() : this.asOf);
    return this.known;
  }

  /** Everything below that is not a folder and passes `accept`. The same array until something below changes. */
  descendants(key: string, accept: (name: string, entry: Entry) => boolean): readonly Entry[] {
    this.listings ??= new Map();
    let found = this.listings.get(key);
    if (!found) {
      const parts: (readonly Entry[] | Entry)[] = [];
      for (const [name, entry] of this.entries) {
        if (accept(name, entry)) parts.push(entry instanceof Folder ? entry.descendants(key, accept) : entry);
      }
      found = ([] as Entry[]).concat(...parts);
      this.listings.set(key, found);
    }
    return found;
  }

  withChanges(changes: ChangeTree): Folder {
    const entries = new Map(this.entries);
    let changed = false;
    for (const [name, change] of changes) {
      const before = entries.get(name);
      const after = this.changeEntry(name, before, change);
      if (after === before) continue;
      changed = true;
      if (after) entries.set(name, after);
      else entries.delete(name);
    }
    return changed ? this.withEntries(sortedByName(entries)) : this;
  }

  /** Compares everything that was read below here with the disk, and keeps what is still the same. */
  reread(): Folder {
    if (!this.known) return this.context.observer ? this : new Folder(this.path, this.lineage, this.context, now());
    const entries = this.readEntries(now());
    let changed = entries.size !== this.known.size;
    for (const [name, fresh] of entries) {
      const before = this.known.get(name);
      const after = keepUnchanged(before, fresh);
      entries.set(name, after);
      changed ||= after !== before;
    }
    return changed ? this.withEntries(entries) : this;
  }

  get realPath(): string {
    return this.realPathOf(this.diskPath);
  }

  isAt(other: Folder): boolean {
    return this.diskPath === other.diskPath;
  }

  private get diskPath(): string {
    return this.lineage.at(-1) ?? '';
  }

  private childPath(name: string): string {
    return this.path === '' ? name : `${this.path}/${name}`;
  }

  private withEntries(entries: Map<string, Entry>): Folder {
    return new Folder(this.path, this.lineage, this.context, this.asOf, entries);
  }

  private childFolder(name: string, diskPath: string, asOf: number, entries?: Map<string, Entry>): Folder {
    return new Folder(this.childPath(name), this.lineage.concat(diskPath), this.context, asOf, entries);
  }

  private realPathOf(diskPath: string): string {
    const fromRoot = diskPath.slice((this.lineage[0] ?? '').length + 1);
    return sep === '/' ? fromRoot : fromRoot.replaceAll(sep, '/');
  }

  private changeEntry(name: string, before: Entry | undefined, change: ChangeTree | Change): Entry | undefined {
    if (change === null) return undefined;
    if (change instanceof SourceFile) return change;
    if (Buffer.isBuffer(change)) {
      const realPath = before instanceof SourceFile ? before.realPath : this.realPathOf(this.diskPath + sep + name);
      return new SourceFile(this.childPath(name), change, { realPath });
    }
    if (change !== 'reread' && before instanceof Folder) return before.withChanges(change);
    const fresh = this.readEntry(name);
    if (change === 'reread') return fresh && keepUnchanged(before, fresh);
    if (fresh instanceof Folder) return fresh.withChanges(change);
    const made = this.childFolder(name, this.diskPath + sep + name, now(), new Map());
    const filled = made.withChanges(change);
    return filled === made ? fresh : filled;
  }

  private readEntries(asOf: number): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const listed = this.listedAt(asOf);
    this.context.observer?.beforeListing(this.diskPath);
    try {
      for (const item of readdirSync(this.diskPath, { withFileTypes: true })) {
        const entry = this.toEntry(item.name, item, listed);
        if (entry) entries.set(item.name, entry);
      }
    } catch (error) {
      if (faultCode(error) !== 'ENOENT') {
        const message = `The folder cannot be read: ${describeFault(error)}.`;
        entries.set('', new Unreachable(fileDiagnostic('file-unreadable', startOf(this.path), message)));
      }
    }
    return sortedByName(entries);
  }

  private readEntry(name: string): Entry | undefined {
    try {
      const stats = lstatSync(this.diskPath + sep + name);
      const entry = this.toEntry(name, stats, this.listedAt(Math.max(now(), stats.ctimeMs)));
      // Where the disk ignores letter case, the old name of a file renamed only in case still answers.
      const exactCase = process.platform === 'linux' || readdirSync(this.diskPath).includes(name);
      return exactCase ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  private listedAt(at: number): Listing {
    return {
      at,
      isBehindLink: this.realPath !== this.path,
      onOutdated: this.context.observer?.onOutdated,
      store: this.context.store,
    };
  }

  private toEntry(
    name: string,
    item: Dirent | Stats,
    listed: Listing,
    diskPath = this.diskPath + sep + name,
  ): Entry | undefined {
    if (item.isFile()) {
      const own = listed.isBehindLink ? { ...listed, realPath: this.realPathOf(diskPath) } : listed;
      return new SourceFile(this.childPath(name), diskPath, own);
    }
    if (item.isDirectory()) return this.childFolder(name, diskPath, listed.at);
    return item.isSymbolicLink() ? this.followLink(name, diskPath, listed) : undefined;
  }

  private followLink(name: string, diskPath: string, listed: Listing): Entry | undefined {
    const skip = (cause: string): Unreachable =>
      new Unreachable(fileDiagnostic('file-link-skipped', startOf(this.childPath(name)), `The link ${cause}.`));
    try {
      const target = realpathSync(diskPath);
      if (this.lineage.some((folder) => (folder + sep).startsWith(target + sep)))
        return skip('leads to a folder above it, which would loop');
      if (!target.startsWith(this.lineage[0] + sep)) return skip('leads outside the project');
      this.context.observer?.beforeFollowing(this.childPath(name), target);
      return this.toEntry(name, statSync(target), { ...listed, isBehindLink: true }, target);
    } catch (error) {
      return skip(`cannot be followed: ${describeFault(error)}`);
    }
  }
}

function keepUnchanged(before: Entry | undefined, fresh: Entry): Entry {
  if (before instanceof Folder && fresh instanceof Folder && before.isAt(fresh)) return before.reread();
  if (before instanceof SourceFile && fresh instanceof SourceFile && before.isUnchangedIn(fresh)) return before;
  return fresh;
}

function sortedByName(entries: Map<string, Entry>): Map<string, Entry> {
  let last = '';
  for (const name of entries.keys()) {
    if (name < last) return new Map([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
    last = name;
  }
  return entries;
}

function startOf(file: string): { file: string; line: number; column: number } {
  return { file, line: 1, column: 1 };
}
