/**
 * Asks one repository questions. Only plumbing that reads is used: `git diff` and `git status` may rewrite the index.
 * Paths are from the folder that git is asked in, and cover only what is at or below it.
 */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../../base/usage-error.ts';
import { findGit, type Reply, runGit } from './run-git.ts';

export interface TreeEntry {
  readonly kind: 'file' | 'link' | 'submodule';
  readonly hash: string;
  readonly path: string;
}

export interface IndexEntry extends TreeEntry {
  /** Git does not look at this file on disk: a sparse checkout leaves it out, or it is assumed to be unchanged. */
  readonly isUnwatched: boolean;
}

/** A path that may differ between two sides, with what the first side held. */
export interface Difference {
  readonly path: string;
  readonly oldHash: string;
  /** Whether both sides hold a regular file. */
  readonly isEdit: boolean;
  /** Whether either side holds a symbolic link or a submodule. */
  readonly involvesLink: boolean;
}

/** Stands for the index, where a method takes a commit. */
export const theIndex = 'index';

const partialCloneAdvice =
  'This repository lacks files of that revision: if it is a partial clone, clone it without --filter.';

const kindsByMode = new Map<string, TreeEntry['kind']>([
  ['120000', 'link'],
  ['160000', 'submodule'],
]);

export class Git {
  private constructor(
    private readonly program: string,
    private readonly folder: string,
    private readonly options: readonly string[] = [],
    private readonly indexFile?: string,
  ) {}

  static at(root: string): Git {
    return new Git(findGit(root), root);
  }

  /** The index that is about to be committed. `git commit -a` and `git commit FILE` give their hooks a temporary one. */
  async withPendingIndex(): Promise<Git> {
    const named = process.env.GIT_INDEX_FILE;
    if (!named || !existsSync(named)) return this;
    const asked = [this, this.in(process.cwd())].map((git) => git.run(['rev-parse', '--absolute-git-dir']));
    const [own, callers] = (await Promise.all(asked)).map(
      ({ ok, output }) => ok && realpathSync(String(output).trimEnd()),
    );
    const indexFile = realpathSync(named);
    // The hook may be that of another repository, such as the one that has this as a submodule.
    const isOwn = own === callers || own === dirname(indexFile);
    return isOwn ? new Git(this.program, this.folder, this.options, indexFile) : this;
  }

  /** The same program, asked in another folder. */
  in(folder: string): Git {
    return new Git(this.program, folder);
  }

  /** The repository that is checked out at `path`, if one is. */
  nested(path: string): Git | undefined {
    const folder = join(this.folder, path);
    return existsSync(join(folder, '.git')) ? this.in(folder) : undefined;
  }

  /** The history of a submodule that is no longer checked out, which git keeps under the submodule's first path. */
  async formerSubmodule(path: string): Promise<Git | undefined> {
    const stored = await this.line(['rev-parse', '--git-path', `modules/${await this.prefix()}${path}`]);
    const folder = resolve(this.folder, stored);
    // Its own setting for the work tree names a folder that may be gone.
    return existsSync(folder) ? new Git(this.program, folder, ['--git-dir=.', '--work-tree=.']) : undefined;
  }

  /** The hash of the commit that a user's revision names. Each way to fail has its own advice. */
  async requireCommit(revision: string): Promise<string> {
    const commit = (await Promise.all([this.requireWorkTree(), this.findCommit(revision)]))[1];
    if (commit) return commit;
    const isShallow = (await this.line(['rev-parse', '--is-shallow-repository'])) === 'true';
    throw new UsageError(await this.whyNoCommit(revision, isShallow));
  }

  async requireWorkTree(): Promise<void> {
    const { ok, output, complaint } = await this.run(['rev-parse', '--is-inside-work-tree']);
    if (!ok && !complaint.includes('not a git repository')) throw this.refusal(complaint);
    if (String(output) !== 'true\n')
      throw new UsageError(`${this.folder} is not in a git repository: run this in a clone.`);
  }

  async findCommit(revision: string): Promise<string | undefined> {
    // Git would read the first as an option. Peeling is a second step, since `:/text` takes all that follows it.
    const object = revision.startsWith('-') ? undefined : await this.resolve(revision);
    return object && this.resolve(`${object}^{commit}`);
  }

  async tree(commit: string): Promise<TreeEntry[]> {
    if (commit === theIndex) return this.stagedTree();
    return (await this.records(['ls-tree', '-r', '-z', commit])).map((record) => {
      const tab = record.indexOf('\t');
      const hash = record.slice(record.lastIndexOf(' ', tab) + 1, tab);
      return { kind: kindsByMode.get(record.slice(0, 6)) ?? 'file', hash, path: record.slice(tab + 1) };
    });
  }

  async index(): Promise<IndexEntry[]> {
    // A record is `H 100644 hash 0\tpath`, where H marks a file that git watches.
    return (await this.records(['ls-files', '-z', '--stage', '-v'])).map((record) => ({
      kind: kindsByMode.get(record.slice(2, 8)) ?? 'file',
      hash: record.slice(9, record.indexOf(' ', 9)),
      path: record.slice(record.indexOf('\t') + 1),
      isUnwatched: record[0] !== 'H',
    }));
  }

  /** What a commit made now would hold. */
  private async stagedTree(): Promise<TreeEntry[]> {
    const [entries, conflicts, intended] = await Promise.all([
      this.index(),
      this.records(['ls-files', '-z', '--unmerged']),
      // `git add --intent-to-add` enters a file that is not committed.
      this.records(['diff-files', '-z', '--name-only', '--relative', '--diff-filter=A', '--ita-invisible-in-index']),
    ]);
    const conflicted = conflicts[0]?.replace(/^.*?\t/, '');
    if (conflicted)
      throw new UsageError(`${conflicted} has a merge conflict: resolve it, and stage it with "git add".`);
    const leftOut = new Set(intended);
    return entries.filter(({ path }) => !leftOut.has(path));
  }

  /** All that the index lacks, ignored or not. A folder with no tracked file is one path, with a slash at its end. */
  outsideIndex(): Promise<string[]> {
    return this.records(['ls-files', '-z', '--others', '--directory', '--no-empty-directory']);
  }

  /** Without the ignored files. A repository inside is one path, with a slash at its end. */
  untracked(): Promise<string[]> {
    return this.records(['ls-files', '-z', '--others', '--exclude-standard']);
  }

  /** The files on disk that may differ from the commit, going by the index and by their sizes and times. */
  touchedSince(commit: string): Promise<Difference[]> {
    const command = commit === theIndex ? ['diff-files'] : ['diff-index', commit];
    return this.differences([...command, '--ignore-submodules=all']);
  }

  /** What the index has that differs from the commit, submodules included. */
  stagedSince(commit: string): Promise<Difference[]> {
    return this.differences(['diff-index', commit, '--cached', '--ignore-submodules=none']);
  }

  private async differences(args: readonly string[]): Promise<Difference[]> {
    // The records come in twos: `:oldMode newMode oldHash newHash status`, and a path.
    const records = await this.records([...args, '-z', '--raw', '--no-renames', '--relative', '--']);
    return records.flatMap((record, at) => {
      if (at % 2 === 1) return [];
      const [oldMode = '', newMode = '', oldHash = ''] = record.slice(1).split(' ');
      const modes = [oldMode, newMode];
      return {
        path: records[at + 1] ?? '',
        oldHash,
        isEdit: modes.every((mode) => mode.startsWith('100')),
        involvesLink: modes.some((mode) => kindsByMode.has(mode)),
      };
    });
  }

  /** The hash that each file would get if it were committed now, after its line ends and clean filter are applied. */
  async hashesOnDisk(paths: readonly string[]): Promise<string[] | undefined> {
    if (paths.length === 0) return [];
    // These paths are read from the repository's top, and in C's quotes they may hold any character.
    const prefix = await this.prefix();
    const lines = paths.map((path) => `"${(prefix + path).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`);
    const { ok, output } = await this.run(['hash-object', '--stdin-paths'], lines.join(''));
    return ok ? output.toString().split('\n') : undefined;
  }

  /** What a checkout of each would put on disk, apart from line ends. Undefined where a smudge filter fails. */
  async contents(entries: readonly TreeEntry[]): Promise<(Buffer | undefined)[]> {
    const [blobs, filtered] = await Promise.all([this.blobs(entries), this.filtered(entries)]);
    const contents: (Buffer | undefined)[] = [];
    for (const [index, entry] of entries.entries())
      contents.push(filtered.has(entry.path) ? await this.smudged(entry) : blobs[index]);
    return contents;
  }

  /** A small file's text or a link's target. Undefined if this folder has no such commit, or no such path in it. */
  async storedText(commit: string, path: string): Promise<string | undefined> {
    const { ok, output } = await this.run(['cat-file', 'blob', `${commit}:./${path}`]);
    return ok ? output.toString() : undefined;
  }

  /** As they are stored, in the order asked. */
  async blobs(entries: readonly TreeEntry[]): Promise<Buffer[]> {
    if (entries.length === 0) return [];
    const { output, complaint } = await this.run(
      ['cat-file', '--batch'],
      entries.map(({ hash }) => `${hash}\n`).join(''),
    );
    let at = 0;
    return entries.map(() => {
      const start = output.indexOf('\n', at) + 1;
      const size = /^\w+ blob (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
      if (size === undefined) throw new UsageError(`${partialCloneAdvice} ${complaint}`.trim());
      at = start + Number(size) + 1;
      return output.subarray(start, at - 1);
    });
  }

  /** The paths whose attributes make the stored form differ from the one on disk. */
  private async filtered(entries: readonly TreeEntry[]): Promise<Set<string>> {
    if (entries.length === 0) return new Set();
    const args = ['check-attr', '-z', '--stdin', 'filter', 'ident', 'working-tree-encoding'];
    const fields = await this.records(args, entries.map(({ path }) => `${path}\0`).join(''));
    // The fields come in threes: a path, an attribute and its value.
    return new Set(fields.filter((_, at) => at % 3 === 0 && !['unspecified', 'unset'].includes(fields[at + 2] ?? '')));
  }

  private async smudged({ hash, path }: TreeEntry): Promise<Buffer | undefined> {
    const args = ['cat-file', '--filters', `--path=${await this.prefix()}${path}`, hash];
    const { ok, output, complaint } = await this.run(args);
    // Git only complains of a failed filter that is not marked as required, and gives the stored form.
    const failed = !ok || /^error: /m.test(complaint);
    const isLfsPointer = output.toString('latin1', 0, 64).startsWith('version https://git-lfs.');
    return failed || isLfsPointer ? undefined : output;
  }

  private async whyNoCommit(revision: string, shallow: boolean): Promise<string> {
    if (revision.includes('..')) {
      return `"${revision}" is a range: give one revision to compare the working tree with, such as the hash that "git merge-base" prints.`;
    }
    if (!(await this.findCommit('HEAD'))) return `"${revision}" is not a revision: this branch has no commits yet.`;
    if (shallow && !revision.startsWith('-')) {
      return `The revision "${revision}" is not in this shallow clone: run "git fetch --unshallow", or in GitHub Actions set "fetch-depth: 0".`;
    }
    return `"${revision}" is not a revision of this repository: give a branch, a tag or a commit, such as HEAD or origin/master.`;
  }

  private async resolve(name: string): Promise<string | undefined> {
    const { ok, output } = await this.run(['rev-parse', '--verify', '--quiet', name]);
    return ok ? /^[\da-f]+(?=\n$)/.exec(output.toString())?.[0] : undefined;
  }

  /** The path of this folder from the repository's top, ending in a slash, or `''`. */
  private prefix(): Promise<string> {
    return this.line(['rev-parse', '--show-prefix']);
  }

  private async line(args: readonly string[]): Promise<string> {
    return (await this.output(args)).replace(/\n$/, '');
  }

  private async records(args: readonly string[], input?: string): Promise<string[]> {
    return (await this.output(args, input)).split('\0').slice(0, -1);
  }

  private async output(args: readonly string[], input?: string): Promise<string> {
    const { ok, output, complaint } = await this.run(args, input);
    if (!ok) throw this.refusal(complaint);
    return output.toString();
  }

  private refusal(complaint: string): UsageError {
    const isMissing =
      /bad tree object|not a tree object|unable to read tree|could not read|promisor remote|lazy fetch/i.test(
        complaint,
      );
    if (isMissing) return new UsageError(`${partialCloneAdvice} ${complaint}`);
    return new UsageError(`git cannot read the repository at ${this.folder}: ${complaint}`);
  }

  private run(args: readonly string[], input?: string): Promise<Reply> {
    return runGit(this.program, this.folder, [...this.options, ...args], input, this.indexFile);
  }
}
