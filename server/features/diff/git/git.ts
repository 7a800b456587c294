/** Asks git questions. Only plumbing that reads is used: `git diff` and `git status` may rewrite the index. */
import { execFile } from 'node:child_process';
import { UsageError } from '../../../base/usage-error.ts';
import { describeFault, faultCode } from '../../../game/files/fault.ts';

export interface TreeEntry {
  readonly kind: 'file' | 'link' | 'submodule';
  readonly hash: string;
  /** From the folder that git was asked in. */
  readonly path: string;
}

interface Reply {
  readonly ok: boolean;
  readonly output: Buffer;
  readonly complaint: string;
}

const kindsByMode = new Map<string, TreeEntry['kind']>([
  ['120000', 'link'],
  ['160000', 'submodule'],
]);

export class Git {
  constructor(private readonly folder: string) {}

  /** The hash of the commit that a user's revision names. Each way to fail has its own advice. */
  async requireCommit(revision: string): Promise<string> {
    const { ok, output, complaint } = await this.run(['rev-parse', '--is-inside-work-tree', '--is-shallow-repository']);
    const [inside, shallow] = output.toString().split('\n');
    if (!ok && !complaint.includes('not a git repository')) throw this.refusal(complaint);
    if (inside !== 'true') throw new UsageError(`${this.folder} is not in a git repository: run diff in a clone.`);
    const commit = await this.findCommit(revision);
    if (commit) return commit;
    throw new UsageError(await this.whyNoCommit(revision, shallow === 'true'));
  }

  async findCommit(revision: string): Promise<string | undefined> {
    // Git would read the first as an option. Peeling is a second step, since `:/text` takes all that follows it.
    const object = revision.startsWith('-') ? undefined : await this.resolve(revision);
    return object && this.resolve(`${object}^{commit}`);
  }

  /** What the commit holds at and below this folder. */
  async tree(commit: string): Promise<TreeEntry[]> {
    return (await this.records(['ls-tree', '-r', '-z', commit])).map((record) => {
      const tab = record.indexOf('\t');
      const [mode = '', , hash = ''] = record.slice(0, tab).split(' ');
      return { kind: kindsByMode.get(mode) ?? 'file', hash, path: record.slice(tab + 1) };
    });
  }

  /** What is tracked now or could be: all but the ignored files. A repository inside is one path. */
  workingPaths(): Promise<string[]> {
    return this.records(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  }

  /** In the order asked. */
  async blobs(hashes: readonly string[]): Promise<Buffer[]> {
    if (hashes.length === 0) return [];
    const { output, complaint } = await this.run(['cat-file', '--batch'], `${hashes.join('\n')}\n`);
    let at = 0;
    return hashes.map(() => {
      const start = output.indexOf('\n', at) + 1;
      const size = /^\w+ blob (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
      if (size === undefined) {
        const advice = 'if it is a partial clone, clone it without --filter';
        throw new UsageError(`This repository lacks files of that revision: ${advice}. ${complaint}`.trim());
      }
      at = start + Number(size) + 1;
      return output.subarray(start, at - 1);
    });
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

  private async records(args: readonly string[]): Promise<string[]> {
    const { ok, output, complaint } = await this.run(args);
    if (!ok) throw this.refusal(complaint);
    return output.toString().split('\0').slice(0, -1);
  }

  private refusal(complaint: string): UsageError {
    return new UsageError(`git cannot read the repository at ${this.folder}: ${complaint}`);
  }

  private run(args: readonly string[], input = ''): Promise<Reply> {
    // A hook sets the first three for the folder that it starts in, which need not be this one.
    const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = process.env;
    const env = { ...inherited, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' };
    const options = { cwd: this.folder, env, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true } as const;
    return new Promise((resolve, reject) => {
      const child = execFile('git', ['-c', 'core.fsmonitor=', ...args], options, (error, output, errors) => {
        if (typeof error?.code === 'string') reject(notStarted(error));
        else resolve({ ok: !error, output, complaint: errors.toString().trim() });
      });
      // Git may exit without reading it; its exit code says why.
      child.stdin?.on('error', () => undefined).end(input);
    });
  }
}

function notStarted(error: unknown): UsageError {
  const cause = faultCode(error) === 'ENOENT' ? 'was not found' : `could not be started (${describeFault(error)})`;
  return new UsageError(`diff needs git, which ${cause}: install it and put it on the PATH.`);
}
