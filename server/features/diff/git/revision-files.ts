/** Works out what to lay over the working tree to get a revision, and what could not be compared. */
import { posix } from 'node:path';
import { limits } from '../../../../shared/limits.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { Git, type TreeEntry } from './git.ts';
import { mayBeRead } from './may-be-read.ts';
import { filesBehindOldLinks, followOldLinks } from './old-links.ts';
import { retargetedRootLinks } from './root-links.ts';
import { Survey, type Suspects } from './survey.ts';
import { type Uncompared, uncompared } from './uncompared.ts';

export interface RevisionFiles extends Uncompared {
  readonly commit: string;
  /** By path, for each file that differs: what it held, or null if it did not exist. */
  readonly contents: ReadonlyMap<string, SourceFile | null>;
}

const textEnding =
  /\.(ya?ml|xml|xaml|txt|md|ftl|cs|csproj|props|json|liquid|markdown|html?|csv|wiki|wikitext|mediawiki)$/i;

/** @param namedRoot The root as the user wrote it, with its links not followed. */
export async function revisionFiles(snapshot: Snapshot, revision: string, namedRoot?: string): Promise<RevisionFiles> {
  const git = Git.at(snapshot.files.root);
  const commit = await git.requireCommit(revision);
  const { contents, leftOut } = await overlayFor(snapshot, git, commit);
  const { uncomparedFiles, notes } = leftOut(snapshot);
  const rootNotes = await retargetedRootLinks(git, namedRoot ?? snapshot.files.root, commit);
  return { commit, contents, uncomparedFiles, notes: [...rootNotes, ...notes] };
}

export interface RevisionOverlay extends Pick<RevisionFiles, 'contents'> {
  /** Whether the revision has a regular file at this path. */
  has(path: string): boolean;
  /** Which of the files that a snapshot reads could not be compared. */
  leftOut(snapshot: Snapshot): Uncompared;
}

/** @param commit A hash, `theIndex`, or undefined for the time before the first commit. */
export async function overlayFor(
  { files, project }: Pick<Snapshot, 'files' | 'project'>,
  git: Git,
  commit: string | undefined,
): Promise<RevisionOverlay> {
  const survey = new Survey(files);
  await survey.addRepository(git, '', commit);

  // The revision may have had other folders, so any text counts. Maps are YAML too, and larger than all the rest.
  const maps = posix.join(project.folders.resources, 'Maps/');
  const isContent = (path: string): boolean =>
    mayBeRead(project, path) || (textEnding.test(path) && !path.startsWith(maps));
  const linked = new Map([...filesBehindOldLinks(files.root, survey)].filter(([path]) => isContent(path)));
  const linkTargets = new Set(linked.values());

  const overlay = new Overlay(files);
  for (const suspects of survey.suspects)
    await overlay.restoreEdited(suspects, (path) => isContent(path) || linkTargets.has(path));
  // A page must really lie in the guidebook's folder, and on both sides that means wherever the folder leads today.
  const { guidebook } = project.folders;
  const oldGuidebook = `${followOldLinks(files.root, guidebook, survey.oldLinks)}/`;
  overlay.restoreLinked(linked, (target) =>
    target.startsWith(oldGuidebook)
      ? posix.join(files.realPathOf(guidebook) ?? guidebook, target.slice(oldGuidebook.length))
      : target,
  );
  for (const { path, realPath } of filesAt(files, [...survey.newPaths, ...survey.oldLinks.keys()])) {
    const existed = survey.oldFiles.has(path) || linked.has(path);
    if (!existed && isContent(path) && survey.isKnown(realPath)) overlay.contents.set(path, null);
  }
  return {
    contents: overlay.contents,
    has: (path) => survey.oldFiles.has(path) || linked.has(path),
    leftOut: (snapshot) => uncompared(snapshot, survey, overlay.unrestored, isContent),
  };
}

export function filesAt(files: FileSet, paths: readonly string[]): SourceFile[] {
  return paths.flatMap((path) => files.get(path) ?? files.list(path, '', ['.git']));
}

class Overlay {
  readonly contents = new Map<string, SourceFile | null>();
  /** Edited files whose old content git could not give. */
  readonly unrestored: string[] = [];

  constructor(private readonly files: FileSet) {}

  async restoreEdited(suspects: Suspects, isWanted: (path: string) => boolean): Promise<void> {
    const { git, folder } = suspects;
    const wanted = suspects.entries.filter(({ path }) => isWanted(folder + path));
    const edited = await this.withoutIdentical({ ...suspects, entries: wanted });
    const contents = await git.contents(edited);
    for (const [index, { path }] of edited.entries()) {
      const content = contents[index];
      if (content) this.restore(folder + path, content, folder + path);
      else this.unrestored.push(folder + path);
    }
  }

  /** Call this after the real files are restored. */
  restoreLinked(linked: ReadonlyMap<string, string>, realPathFor: (target: string) => string): void {
    for (const [path, target] of linked) {
      if (this.files.get(path)?.realPath === target && !this.contents.has(target)) continue;
      const content = (this.contents.get(target) ?? this.files.get(target))?.bytes;
      if (content) this.restore(path, content, realPathFor(target));
    }
  }

  /** A copied or freshly touched file is a suspect too. Git tells it from an edited one, with its clean filters. */
  private async withoutIdentical({ git, folder, entries, isCheckedOut }: Suspects): Promise<readonly TreeEntry[]> {
    if (!isCheckedOut) return entries;
    const present = entries.filter(({ path }) => this.files.get(folder + path)?.realPath === folder + path);
    const hashes = await git.hashesOnDisk(present.map(({ path }) => path));
    const identical = new Set(present.filter(({ hash }, index) => hashes?.[index] === hash));
    return entries.filter((entry) => !identical.has(entry));
  }

  private restore(path: string, content: Buffer, realPath: string): void {
    const file = this.files.get(path);
    if (file?.realPath === realPath && isSame(file, content)) return;
    if (content.length <= limits.fileBytes) this.contents.set(path, new SourceFile(path, content, { realPath }));
    else if (file && !file.readFault) this.contents.set(path, null);
  }
}

/** With autocrlf, git holds a text with LF where the disk has CRLF. */
function isSame(file: SourceFile, content: Buffer): boolean {
  if (file.bytes.equals(content)) return true;
  const lines = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\r\n', '\n');
  return textEnding.test(file.path) && lines(file.bytes) === lines(content);
}
