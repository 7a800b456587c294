/** Real git repositories for the tests of `diff`. */
import { execFileSync } from 'node:child_process';
import { type Changes, diffRevision } from '../../server/features/diff/diff-revision.ts';
import { loadSnapshot } from '../../server/game/snapshot/build-snapshot.ts';
import { writeFiles } from '../../server/testing/write-files.ts';
import { type Files, tempProject } from './temp-project.ts';

const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false', 'gc.auto=0'];

export function git(folder: string, ...args: string[]): string {
  // In a git hook, the environment points at the developer's own repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
  const options = { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' } as const;
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], options).trim();
}

export function commitAll(folder: string, message = 'Change'): void {
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message', message);
}

/** A repository with one commit of `committed`, and `edits` made since. */
export function gitProject(committed: Files, edits: Files = {}): string {
  const root = tempProject(committed);
  git(root, 'init', '--quiet');
  commitAll(root, 'Start');
  writeFiles(root, edits);
  return root;
}

export async function changesIn(root: string, revision = 'HEAD'): Promise<Changes> {
  return diffRevision(await loadSnapshot(root), revision);
}
