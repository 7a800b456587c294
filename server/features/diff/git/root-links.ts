/** The root itself may be a link in the repository, such as `current`. Only the folder that it leads to now is compared. */
import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Git } from './git.ts';

/** A note for each link on the way to the root that led elsewhere at the commit. */
export async function retargetedRootLinks(git: Git, namedRoot: string, commit: string): Promise<string[]> {
  const notes: string[] = [];
  for (let path = resolve(namedRoot); path !== dirname(path); path = dirname(path)) {
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) continue;
    const then = await git.in(realpathSync(dirname(path))).storedText(commit, basename(path));
    const now = readlinkSync(path);
    if (then === undefined || then === now) continue;
    notes.push(
      `The link ${basename(path)} led to ${then}, which was not compared: only ${now} was, with its older self.`,
    );
  }
  return notes;
}
