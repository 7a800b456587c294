/**
 * The project's files at one moment: the only way that content is read. Paths are from the root, with forward slashes,
 * match in exact letter case on every system, and can't reach outside the project, whatever `..` or links they hold.
 */

import { realpathSync } from 'node:fs';
import { posix } from 'node:path';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Store } from '../../base/store/store.ts';
import { type Change, type ChangeTree, type DiskObserver, type Entry, Folder, Unreachable } from './folder.ts';
import { now, SourceFile } from './source-file.ts';

const noFiles: readonly SourceFile[] = [];

export class FileSet {
  private constructor(
    /** The real, absolute path. */
    readonly root: string,
    /** Where the results that are worked out from these files are kept. */
    readonly store: Store,
    private readonly top: Folder,
  ) {}

  static open(root: string, observer?: DiskObserver, cacheFolder?: string): FileSet {
    const real = realpathSync.native(root);
    const store = new Store(real, cacheFolder);
    return new FileSet(real, store, new Folder('', [real], { observer, store }, now()));
  }

  get(path: string): SourceFile | undefined {
    const entry = this.find(path);
    return entry instanceof SourceFile ? entry : undefined;
  }

  hasFolder(path: string): boolean {
    return this.find(path) instanceof Folder;
  }

  /** A folder's path from the root, once every link on the way is followed. */
  realPathOf(path: string): string | undefined {
    const folder = this.find(path);
    return folder instanceof Folder ? folder.realPath : undefined;
  }

  /** Names of the folders directly in `path`. */
  folderNames(path: string): string[] {
    const folder = this.find(path);
    if (!(folder instanceof Folder)) return [];
    return [...folder.entries].filter(([, entry]) => entry instanceof Folder).map(([name]) => name);
  }

  /** Files at any depth below `path` whose names end in `ending`. The same array until something below changes. */
  list(path: string, ending: string, skippedFolders: readonly string[] = []): readonly SourceFile[] {
    const folder = this.find(path);
    if (!(folder instanceof Folder)) return noFiles;
    return folder.descendants([ending, ...skippedFolders].join('/'), (name, entry) =>
      entry instanceof Folder ? !skippedFolders.includes(name) : entry instanceof SourceFile && name.endsWith(ending),
    ) as readonly SourceFile[];
  }

  /** What `list` had to leave out at or below `path`: unreadable folders, and links that it did not follow. */
  diagnosticsBelow(path: string): Diagnostic[] {
    const top = this.find(path);
    const entries =
      top instanceof Folder ? top.descendants('/unreachable', (_, entry) => !(entry instanceof SourceFile)) : [top];
    return entries.filter((entry) => entry instanceof Unreachable).map((entry) => entry.diagnostic);
  }

  /** The path as it is spelt on disk, for one that was not found and may differ only in letter case. */
  spellingOf(path: string): string | undefined {
    const entry = this.find(path, (folder, name) => {
      const wanted = name.toLowerCase();
      return folder.entries.get(name) ?? [...folder.entries].find(([other]) => other.toLowerCase() === wanted)?.[1];
    });
    return entry instanceof Unreachable ? undefined : entry?.path;
  }

  /** Reads these files or folders again; `''` is the root. Returns the same set when nothing is different. */
  reread(paths: Iterable<string>): FileSet {
    const changes = [...paths].map((path): [string, 'reread'] => [path, 'reread']);
    return this.withTop(
      changes.some(([path]) => path === '') ? this.top.reread() : this.top.withChanges(toTree(changes)),
    );
  }

  /** Lays other content over these paths (null removes a file), without touching the disk. */
  withContents(contents: ReadonlyMap<string, Buffer | SourceFile | null>): FileSet {
    return this.withTop(this.top.withChanges(toTree(contents)));
  }

  private withTop(top: Folder): FileSet {
    return top === this.top ? this : new FileSet(this.root, this.store, top);
  }

  private find(path: string, child = exactChild): Entry | undefined {
    let entry: Entry | undefined = this.top;
    for (const name of (path.includes('..') ? posix.normalize(path) : path).split('/')) {
      if (name === '' || name === '.') continue;
      if (!(entry instanceof Folder)) return entry instanceof Unreachable ? entry : undefined;
      entry = child(entry, name);
    }
    return entry;
  }
}

function exactChild(folder: Folder, name: string): Entry | undefined {
  return folder.entries.get(name);
}

function toTree(changes: Iterable<readonly [string, Change]>): ChangeTree {
  const tree: ChangeTree = new Map();
  for (const [path, change] of changes) addChange(tree, path.split('/'), change);
  return tree;
}

function addChange(tree: ChangeTree, [name = '', ...below]: string[], change: Change): void {
  if (below.length === 0) {
    tree.set(name, change);
    return;
  }
  const known = tree.get(name);
  if (known === 'reread') return;
  const subtree: ChangeTree = known instanceof Map ? known : new Map();
  tree.set(name, subtree);
  addChange(subtree, below, change);
}
