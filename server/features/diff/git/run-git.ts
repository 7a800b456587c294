/** Starts the git that the user installed, and never a program of that name in the checkout. */
import { execFile } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join, sep } from 'node:path';
import { UsageError } from '../../../base/usage-error.ts';
import { describeFault } from '../../../game/files/fault.ts';

export interface Reply {
  readonly ok: boolean;
  readonly output: Buffer;
  readonly complaint: string;
}

/**
 * The absolute path of git. Given a bare name, Windows would look in the working folder first, and so would any system
 * for a relative entry of PATH. `npx` also puts the checkout's own `node_modules/.bin` there.
 * @param checkout A real, absolute path.
 */
export function findGit(checkout: string): string {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  const program = (process.env.PATH ?? '')
    .split(delimiter)
    .map((entry) => entry.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder))
    .find((folder) => isProgram(join(folder, name)) && !(realpathSync.native(folder) + sep).startsWith(checkout + sep));
  if (program) return join(program, name);
  throw new UsageError(
    'Comparing with a revision needs git, which was not found: install it and put it on the PATH, outside the checkout.',
  );
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param indexFile In place of the repository's usual index. */
export function runGit(
  program: string,
  folder: string,
  args: readonly string[],
  input = '',
  indexFile?: string,
): Promise<Reply> {
  // A hook sets the first three for the folder that it starts in, which need not be this one.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = process.env;
  const offline = { GIT_NO_LAZY_FETCH: '1', GIT_LFS_SKIP_SMUDGE: '1' };
  const env = { ...inherited, ...offline, GIT_INDEX_FILE: indexFile, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
  const options = { cwd: folder, env, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(program, ['-c', 'core.fsmonitor=', ...args], options, (error, output, errors) => {
      if (typeof error?.code === 'string') reject(new UsageError(`git could not be started: ${describeFault(error)}.`));
      else resolve({ ok: !error, output, complaint: errors.toString().trim() });
    });
    // Git may exit without reading it; its exit code says why.
    child.stdin?.on('error', () => undefined).end(input);
  });
}
