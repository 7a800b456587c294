/** Finds sheets in the project's textures folder, and nowhere else. */
import { hash } from 'node:crypto';
import { posix } from 'node:path';
import { cached } from '../../../shared/cache.ts';
import type { Sheet } from '../../../shared/render/embeds/embed-view.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type ImageHeader, readImageHeader } from './image-header.ts';

export interface SheetImage extends ImageHeader {
  readonly bytes: Buffer;
  /** Changes when the bytes do. */
  readonly hash: string;
}

const imageName = /\.(png|webp|jpe?g|gif|bmp)$/i;

/** Reads as little of the file as it can, since most sheets are measured and never shown. */
export const measureImage = cached((file: SourceFile) => readImageHeader(file.peek()));

const readImage = cached(({ bytes }: SourceFile): SheetImage | undefined => {
  const header = readImageHeader(bytes);
  return header && { ...header, bytes, hash: hash('sha256', bytes).slice(0, 10) };
});

/** A path as prototypes write it, made relative to the textures folder; undefined if it leads elsewhere. */
export function texturePath({ project: { folders } }: Snapshot, written: string): string | undefined {
  const relative = written.replace(/^\/Textures\//, '');
  const full = posix.join('.', relative.startsWith('/') ? folders.resources : folders.textures, relative);
  const base = posix.join('.', folders.textures, '/');
  return full.startsWith(base) ? full.slice(base.length).replace(/\/$/, '') : undefined;
}

/** @param path From the textures folder. */
export function textureFile({ project, files }: Snapshot, path: string): SourceFile | undefined {
  return path.split('/').includes('..') ? undefined : files.get(`${project.folders.textures}/${path}`);
}

/** The image at a sheet's path. A file that is not an image by both name and content is never served or exported. */
export function sheetImage(snapshot: Snapshot, path: string): SheetImage | undefined {
  const file = imageName.test(path) ? textureFile(snapshot, path) : undefined;
  return file && readImage(file);
}

/** For a page that must carry its pictures inside it. */
export function sheetDataUrl(snapshot: Snapshot, { path }: Sheet): string {
  const image = sheetImage(snapshot, path);
  return `data:${image?.mediaType ?? ''};base64,${image?.bytes.toString('base64') ?? ''}`;
}

/** Ends the sentence "… is not there" with a cause, where only the letter case is wrong. */
export function caseHint({ project, files }: Snapshot, path: string): string {
  const wanted = `${project.folders.textures}/${path}`;
  const spelling = files.spellingOf(wanted);
  return spelling && spelling !== wanted ? ` (on disk it is ${spelling}, and letter case matters)` : '';
}
