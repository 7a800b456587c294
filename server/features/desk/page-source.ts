/** A page as it is on disk at this moment, which may be ahead of the snapshot, and the saving of it. */
import { createHash } from 'node:crypto';
import { realpathSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { limits } from '../../../shared/limits.ts';
import { encodeText, isWide } from '../../game/files/encoding.ts';
import { describeFault, faultCode } from '../../game/files/fault.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { writeAtomically } from '../../game/files/write-atomically.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { whyNotPage } from '../../guide/pages/page-file.ts';
import { withLineEndsOf } from './line-ends.ts';
import { Refusal, type RefusalKind } from './refusal.ts';

export interface PageSource {
  readonly file: SourceFile;
  readonly diskPath: string;
  /** The paths from the root that show it: its own, and another where links lead to it. */
  readonly paths: readonly string[];
  readonly etag: string;
}

const faultKinds: ReadonlyMap<string | undefined, RefusalKind> = new Map<string, RefusalKind>([
  ['ENOENT', 'missing'],
  ['EACCES', 'forbidden'],
  ['EPERM', 'forbidden'],
  ['EROFS', 'forbidden'],
  ['ENOSPC', 'disk-full'],
  ['EDQUOT', 'disk-full'],
  ['EFBIG', 'disk-full'],
]);

/** As the snapshot has it. */
export function entryFile(snapshot: Snapshot, id: string): SourceFile {
  const entry = guideOf(snapshot).entries.get(id);
  if (!entry) throw new Refusal('missing', `There is no guide entry ${id}.`);
  if (entry.refusedPath) throw notAPage(snapshot, entry.refusedPath);
  if (!entry.file) throw new Refusal('missing', `The file that guide entry ${id} names does not exist.`);
  return entry.file;
}

/** Refuses an entry whose `text:` leads, by itself or through links, to anything but a guidebook page. */
export function readPageSource(snapshot: Snapshot, id: string): PageSource {
  const { path } = entryFile(snapshot, id);
  const isPage = (realPath: string): boolean => !whyNotPage(snapshot, { path, realPath });
  return readSource(snapshot, path, isPage, notAPage(snapshot, path));
}

/** @param refusal Thrown unless the path leads to a file whose real path `mayBeEdited`. */
export function readSource(
  snapshot: Snapshot,
  path: string,
  mayBeEdited: (realPath: string) => boolean,
  refusal: Refusal,
): PageSource {
  const realPath = realPathOf(snapshot, path);
  if (realPath === undefined) throw new Refusal('missing', `${path} does not exist any more.`);
  const diskPath = join(snapshot.files.root, realPath);
  if (!mayBeEdited(realPath) || !statSync(diskPath).isFile()) throw refusal;
  const file = new SourceFile(path, diskPath);
  if (file.readFault) throw new Refusal('unreadable', `${path}: ${file.readFault.message}`);
  return { file, diskPath, paths: [path, realPath], etag: etagOf(file.bytes) };
}

/** Why saving this file would damage text that the writer did not touch. */
export function encodingRefusal(file: SourceFile): string | undefined {
  const roundTrip = encodeText(Buffer.from(file.text).toString(), file.encoding);
  if (file.diagnostics.length === 0 && roundTrip.equals(file.bytes)) return undefined;
  return `${encodingFault(file)} Saving would garble it: convert ${file.path} to UTF-8 in a text editor first.`;
}

function encodingFault({ encoding, bytes }: SourceFile): string {
  if (isWide(encoding)) return `The file is not valid ${encoding.slice(0, 'utf-16'.length).toUpperCase()}.`;
  if (bytes.includes(0)) return 'The file looks like UTF-16 with no byte-order mark.';
  return 'The file is not UTF-8 (a legacy code page, probably).';
}

/** The new ETag, or undefined if the file changed since `source` was read. */
export async function savePageSource({ file, diskPath }: PageSource, text: string): Promise<string | undefined> {
  const refusal = encodingRefusal(file);
  if (refusal) throw new Refusal('unwritable', refusal);
  const bytes = encodeText(withLineEndsOf(file.text, text), file.encoding);
  if (bytes.length > limits.fileBytes)
    throw new Refusal('too-large', `A page may have at most ${limits.fileBytes} bytes.`);
  try {
    const saved = bytes.equals(file.bytes) || (await writeAtomically(diskPath, bytes, file.bytes));
    return saved ? etagOf(bytes) : undefined;
  } catch (error) {
    throw writeRefusal(`${file.path} was not saved, and is as it was`, error);
  }
}

/** @param outcome What the system's error meant for the writer. */
export function writeRefusal(outcome: string, error: unknown): Refusal {
  return new Refusal(faultKinds.get(faultCode(error)) ?? 'failed', `${outcome}: ${describeFault(error)}.`);
}

export function notAPage(snapshot: Snapshot, path: string): Refusal {
  const rule = `only .xml and .txt files in ${snapshot.project.folders.guidebook}/ can be edited`;
  const isLink = realPathOf(snapshot, path) !== path;
  return new Refusal('forbidden', `${path} ${isLink ? 'does not lead to' : 'is not'} a guidebook page: ${rule}.`);
}

export function etagOf(bytes: Buffer): string {
  return `"${createHash('sha256').update(bytes).digest('hex').slice(0, 20)}"`;
}

/** From the root, after every link. Outside the project it is `..`. */
export function realPathOf({ files }: Snapshot, path: string): string | undefined {
  try {
    const real = realpathSync.native(join(files.root, path));
    return (real + sep).startsWith(files.root + sep) ? relative(files.root, real).replaceAll(sep, '/') : '..';
  } catch {
    return undefined;
  }
}
