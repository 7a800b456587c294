/** Makes the bench's copy of a checkout a repository, for the commands that compare it with a revision. */
import { execFileSync } from 'node:child_process';

const settings = ['user.name=bench', 'user.email=bench@example.invalid', 'gc.auto=0', 'core.compression=0'];

export function git(root: string, ...parameters: string[]): void {
  execFileSync('git', [...settings.flatMap((pair) => ['-c', pair]), ...parameters], { cwd: root, stdio: 'ignore' });
}

export function commitAll(root: string): void {
  git(root, 'init');
  // One pack is written far sooner than tens of thousands of loose objects.
  git(root, '-c', 'core.bigFileThreshold=1', 'add', '--all');
  git(root, 'commit', '--allow-empty', '--message', 'Before');
}
