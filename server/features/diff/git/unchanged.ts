/**
 * Answers the commonest case of `check --since` and `--staged` from git alone: nothing that we read has changed, so no
 * problem can be new. Whatever git can't settle at a glance, such as a link or a sparse checkout, counts as a change.
 */
import type { FileSet } from '../../../game/files/file-set.ts';
import type { Project } from '../../../game/project/project.ts';
import { Git } from './git.ts';
import { mayBeRead } from './may-be-read.ts';
import { retargetedRootLinks } from './root-links.ts';

interface Place {
  readonly project: Project;
  readonly files: FileSet;
}

/** Past this many files that may only have been touched, hashing them is left to the full comparison. */
const maxHashed = 200;

/** The revision's commit, if the working tree holds the same for us. */
export async function commitIfUnchanged(
  place: Place,
  revision: string,
  namedRoot?: string,
): Promise<string | undefined> {
  const git = Git.at(place.files.root);
  const commit = await git.requireCommit(revision);
  if (!(await isSameOnDisk(place, git, '', commit))) return undefined;
  return (await retargetedRootLinks(git, namedRoot ?? place.files.root, commit)).length === 0 ? commit : undefined;
}

/** HEAD's commit, if the index holds the same for us. */
export async function headIfNothingStaged({ project, files }: Place): Promise<string | undefined> {
  const git = await Git.at(files.root).withPendingIndex();
  const [, head] = await Promise.all([git.requireWorkTree(), git.findCommit('HEAD')]);
  if (!head) return undefined;
  const staged = await git.stagedSince(head);
  if (staged.some(({ path, involvesLink }) => involvesLink || mayBeRead(project, path))) return undefined;
  const hasLinks = staged.length > 0 && (await git.index()).some(({ kind }) => kind === 'link');
  return hasLinks ? undefined : head;
}

/** @param folder `''`, or a submodule's path with a slash at its end. */
async function isSameOnDisk(place: Place, git: Git, folder: string, commit: string): Promise<boolean> {
  const isRead = (path: string): boolean => mayBeRead(place.project, folder + path);
  // A change that is staged or committed is the cheapest to find, and in CI the only kind.
  const staged = await git.stagedSince(commit);
  if (staged.some(({ path, involvesLink }) => involvesLink || isRead(path))) return false;
  const [onDisk, index, outside] = await Promise.all([git.touchedSince(commit), git.index(), git.outsideIndex()]);
  if (outside.some(isRead)) return false;
  const touched = onDisk.filter(({ path, involvesLink }) => involvesLink || isRead(path));
  if (touched.length > maxHashed || touched.some(({ isEdit }) => !isEdit)) return false;
  const hashes = await git.hashesOnDisk(touched.map(({ path }) => path));
  if (touched.some(({ oldHash }, at) => hashes?.[at] !== oldHash)) return false;

  for (const { kind, path, hash, isUnwatched } of index) {
    if (kind === 'link' || (isUnwatched && isRead(path))) return false;
    if (kind !== 'submodule' || !isRead(`${path}/`)) continue;
    const inner = git.nested(path);
    const isSame = inner
      ? (await inner.findCommit(hash)) && (await isSameOnDisk(place, inner, `${folder}${path}/`, hash))
      : place.files.list(folder + path, '').length === 0;
    if (!isSame) return false;
  }
  return true;
}
