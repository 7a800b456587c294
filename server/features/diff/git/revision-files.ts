/**
 * Works out what to lay over the working tree to get a revision. Files are compared with the revision's own hashes,
 * so neither the state of the index nor git's filters bear on the answer.
 */
import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { limits } from '../../../../shared/limits.ts';
import { decodeText } from '../../../game/files/encoding.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { Git, type TreeEntry } from './git.ts';

export interface RevisionFiles {
  readonly commit: string;
  /** By path, for each file that differs: what it held, or null if it did not exist. */
  readonly contents: ReadonlyMap<string, Buffer | null>;
  /** What could not be compared, as sentences. */
  readonly notes: readonly string[];
}

const contentEnding = /\.(ya?ml|xml|txt|md|ftl|cs|csproj|json)$/i;

export async function revisionFiles({ files, project }: Snapshot, revision: string): Promise<RevisionFiles> {
  const commit = await new Git(files.root).requireCommit(revision);
  // Maps are YAML too, and larger than all the rest. No sentence depends on a sprite.
  const skipped = [posix.join(project.folders.resources, 'Maps/'), `${project.folders.textures}/`];
  const isContent = (path: string): boolean =>
    contentEnding.test(path) && !skipped.some((folder) => path.startsWith(folder));
  const overlay = new Overlay(files, isContent);
  await overlay.addRepository('', commit);
  overlay.followLinks();
  return { commit, contents: overlay.contents, notes: overlay.notes };
}

class Overlay {
  readonly contents = new Map<string, Buffer | null>();
  readonly notes: string[] = [];
  private readonly links: string[] = [];

  constructor(
    private readonly files: FileSet,
    private readonly isContent: (path: string) => boolean,
  ) {}

  /** @param folder `''`, or a submodule's path. */
  async addRepository(folder: string, commit: string): Promise<void> {
    const git = new Git(join(this.files.root, folder));
    const [tree, working] = await Promise.all([git.tree(commit), git.workingPaths()]);
    const entries = tree.map((entry) => ({ ...entry, path: posix.join(folder, entry.path) }));
    const existed = new Set(entries.map(({ path }) => path));
    for (const path of working.map((name) => posix.join(folder, name))) {
      if (!existed.has(path) && this.isContent(path) && this.files.get(path)) this.contents.set(path, null);
    }
    await this.addChanged(
      git,
      entries.filter(({ kind, path }) => kind === 'file' && this.isContent(path)),
    );
    for (const entry of entries) {
      if (entry.kind === 'link') this.links.push(entry.path);
      else if (entry.kind === 'submodule') await this.addSubmodule(entry);
    }
  }

  /** A file that is read through a link has changed there too. */
  followLinks(): void {
    const changed = [...this.contents];
    for (const link of this.links) {
      if (!this.files.get(link) && !this.files.hasFolder(link)) continue;
      const target = relative(this.files.root, realpathSync(join(this.files.root, link))).replaceAll(sep, '/');
      for (const [path, content] of changed) {
        if (`${path}/`.startsWith(`${target}/`)) this.contents.set(link + path.slice(target.length), content);
      }
    }
  }

  private async addChanged(git: Git, entries: readonly TreeEntry[]): Promise<void> {
    const suspects = entries.filter(({ path, hash }) => !hasHash(this.files.get(path), hash));
    const blobs = await git.blobs(suspects.map(({ hash }) => hash));
    suspects.forEach(({ path }, index) => {
      const blob = blobs[index];
      const file = this.files.get(path);
      if (!blob || (file && withLf(file.text) === withLf(decodeText(blob)))) return;
      if (blob.length <= limits.fileBytes) this.contents.set(path, blob);
      else if (file && !file.readFault) this.contents.set(path, null);
    });
  }

  private async addSubmodule({ path, hash }: TreeEntry): Promise<void> {
    const folder = join(this.files.root, path);
    // One that is not checked out is empty on both sides.
    if (!existsSync(join(folder, '.git'))) return;
    if (await new Git(folder).findCommit(hash)) return this.addRepository(path, hash);
    this.notes.push(`The submodule ${path} lacks its old commit ${hash.slice(0, 10)}, so it counts as unchanged.`);
  }
}

/** With autocrlf, git holds the file with LF where the disk has CRLF. */
function hasHash(file: SourceFile | undefined, hash: string): boolean {
  const matches = (bytes: Buffer): boolean =>
    createHash(hash.length > 40 ? 'sha256' : 'sha1')
      .update(`blob ${bytes.length}\0`)
      .update(bytes)
      .digest('hex') === hash;
  return !!file && (matches(file.bytes) || matches(Buffer.from(withLf(file.bytes.toString('latin1')), 'latin1')));
}

function withLf(text: string): string {
  return text.replaceAll('\r\n', '\n');
}
