/** Lists what a revision held and what git knows of now, through every submodule. It reads no file's content. */
import type { FileSet } from '../../../game/files/file-set.ts';
import type { Git, IndexEntry, TreeEntry } from './git.ts';

/** Files of the revision that may differ on disk, all in one repository. Their paths are from its folder. */
export interface Suspects {
  readonly git: Git;
  /** `''`, or a submodule's path with a slash at its end. */
  readonly folder: string;
  readonly entries: readonly TreeEntry[];
  /** False for a submodule that has been removed. */
  readonly isCheckedOut: boolean;
}

/** Paths are from the project's root. */
export class Survey {
  /** The regular files of the revision. */
  readonly oldFiles = new Set<string>();
  /** The revision's symbolic links, each with its target as written. */
  readonly oldLinks = new Map<string, string>();
  /** What is tracked now or could be: all but the ignored files. */
  private readonly currentPaths = new Set<string>();
  /** Paths that the revision lacked, or held as something else. Any may be a link to a folder. */
  readonly newPaths: string[] = [];
  readonly suspects: Suspects[] = [];
  /** Files that have changed in git, but that a sparse checkout leaves off the disk. */
  readonly changedOffDisk: string[] = [];
  /** By path, the submodules that could not be compared, each with the reason. */
  readonly skippedSubmodules = new Map<string, string>();

  constructor(private readonly files: FileSet) {}

  /** @param commit Undefined for a repository that the revision did not have as a submodule. */
  async addRepository(git: Git, folder: string, commit: string | undefined): Promise<void> {
    const [tree, touched, index, untracked] = await Promise.all([
      commit ? git.tree(commit) : [],
      commit ? git.touchedSince(commit).then((found) => found.map(({ path }) => path)) : [],
      git.index(),
      git.untracked(),
    ]);
    const old = new Map(tree.map((entry) => [entry.path, entry]));
    const unwatched = index.filter(({ kind, isUnwatched }) => isUnwatched && kind !== 'submodule');
    const offDisk = new Set(unwatched.map(({ path }) => path).filter((path) => !this.exists(folder + path)));
    const isOffDisk = this.offDiskTest(folder, offDisk);
    const suspected = new Set([...touched, ...unwatched.map(({ path }) => path)]);

    for (const path of touched) if (isOffDisk(path)) this.changedOffDisk.push(folder + path);
    for (const { path } of index) this.currentPaths.add(folder + path);
    for (const path of untracked) this.currentPaths.add(folder + path);
    for (const path of new Set([...(commit ? suspected : index.map((entry) => entry.path)), ...untracked])) {
      if (old.get(path)?.kind !== 'file' || !this.isRegularFile(folder + path)) this.newPaths.push(folder + path);
    }
    const onDisk = offDisk.size > 0 ? tree.filter(({ path }) => !isOffDisk(path)) : tree;
    await this.addOld(git, folder, onDisk);
    const entries = onDisk.filter(({ kind, path }) => kind === 'file' && suspected.has(path));
    this.suspects.push({ git, folder, entries, isCheckedOut: true });

    const current = new Map(index.filter(({ kind }) => kind === 'submodule').map((entry) => [entry.path, entry]));
    const former = tree.filter(({ kind }) => kind === 'submodule').map(({ path }) => path);
    const nested = untracked.filter((path) => path.endsWith('/')).map((path) => path.slice(0, -1));
    for (const path of new Set([...former, ...current.keys(), ...nested])) {
      const then = old.get(path)?.kind === 'submodule' ? old.get(path) : undefined;
      await this.addSubmodule(git, folder, path, then, current.get(path));
    }
  }

  /** Whether git can say if the file at this real path has changed. */
  isKnown(path: string): boolean {
    if (!this.currentPaths.has(path)) return this.oldFiles.has(path);
    return !this.isInSkippedSubmodule(path);
  }

  isInSkippedSubmodule(path: string): boolean {
    for (const submodule of this.skippedSubmodules.keys()) if (path.startsWith(`${submodule}/`)) return true;
    return false;
  }

  private async addSubmodule(
    parent: Git,
    folder: string,
    name: string,
    then: TreeEntry | undefined,
    now: IndexEntry | undefined,
  ): Promise<void> {
    const path = folder + name;
    const skip = (reason: string): void => void this.skippedSubmodules.set(path, reason);
    const checkedOut = parent.nested(name);
    if (!checkedOut && now) {
      if (then?.hash !== now.hash) skip(`${then ? 'is at another commit' : 'was added'}, but is not checked out`);
      else if (this.files.list(path, '').length > 0) skip('holds files, but no repository');
      return;
    }
    if (!then) return checkedOut && this.addRepository(checkedOut, `${path}/`, undefined);
    if (await checkedOut?.findCommit(then.hash))
      return checkedOut && this.addRepository(checkedOut, `${path}/`, then.hash);
    if (checkedOut) return skip(`lacks its old commit ${then.hash.slice(0, 10)}`);
    const history = await parent.formerSubmodule(name);
    if (!history || !(await history.findCommit(then.hash))) return skip('was removed, and its history is gone');
    const tree = await history.tree(then.hash);
    await this.addOld(history, `${path}/`, tree);
    const entries = tree.filter(({ kind }) => kind === 'file');
    this.suspects.push({ git: history, folder: `${path}/`, entries, isCheckedOut: false });
    for (const inner of tree.filter(({ kind }) => kind === 'submodule'))
      await this.addSubmodule(history, `${path}/`, inner.path, inner, undefined);
  }

  private async addOld(git: Git, folder: string, tree: readonly TreeEntry[]): Promise<void> {
    for (const { kind, path } of tree) if (kind === 'file') this.oldFiles.add(folder + path);
    const links = tree.filter(({ kind }) => kind === 'link');
    const targets = await git.blobs(links);
    for (const [index, link] of links.entries()) {
      const [path, target] = [folder + link.path, String(targets[index])];
      // Where git cannot make links, as is usual on Windows, it writes each as a file that holds its target.
      if (this.isRegularFile(path) && this.files.get(path)?.text === target) this.oldFiles.add(path);
      else this.oldLinks.set(path, target);
    }
  }

  /** The index says nothing of a file that has been deleted, so that goes by its folder. */
  private offDiskTest(folder: string, offDisk: ReadonlySet<string>): (path: string) => boolean {
    const above = (path: string): string[] => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
    const holders = [...new Set([...offDisk].flatMap(above))];
    const missingFolders = new Set(holders.filter((path) => !this.exists(folder + path)));
    return (path) => offDisk.has(path) || (missingFolders.size > 0 && above(path).some((at) => missingFolders.has(at)));
  }

  private exists(path: string): boolean {
    return this.files.get(path) !== undefined || this.files.hasFolder(path);
  }

  private isRegularFile(path: string): boolean {
    return this.files.get(path)?.realPath === path;
  }
}
