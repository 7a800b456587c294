/** Finds sheets in the project's textures folder, and nowhere else. A PNG's size is read from its header. */
import { hash } from 'node:crypto';
import { posix } from 'node:path';
import { cached } from '../../../shared/cache.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

export type TextureSource = Pick<Snapshot, 'project' | 'files' | 'cache'>;

interface PngSize {
  readonly width: number;
  readonly height: number;
}

const signature = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const headerLength = 24;

function sizeIn(bytes: Buffer): PngSize | undefined {
  if (bytes.length < headerLength || signature.compare(bytes, 0, signature.length) !== 0) return undefined;
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

/** For the many sheets that are measured and never shown. */
export const measurePng = cached((file: SourceFile) => sizeIn(file.peek(headerLength)));

export const readPng = cached(({ bytes }: SourceFile): (PngSize & { readonly hash: string }) | undefined => {
  const size = sizeIn(bytes);
  return size && { ...size, hash: hash('sha256', bytes).slice(0, 10) };
});

/** A path as prototypes write it, made relative to the textures folder; undefined if it leads elsewhere. */
export function texturePath({ project: { folders } }: TextureSource, written: string): string | undefined {
  const relative = written.replace(/^\/Textures\//, '');
  const full = posix.join('.', relative.startsWith('/') ? folders.resources : folders.textures, relative);
  const base = posix.join('.', folders.textures, '/');
  return full.startsWith(base) ? full.slice(base.length).replace(/\/$/, '') : undefined;
}

/** @param path From the textures folder. */
export function textureFile({ project, files }: TextureSource, path: string): SourceFile | undefined {
  return path.split('/').includes('..') ? undefined : files.get(`${project.folders.textures}/${path}`);
}

/** The PNG file behind a sheet's path. Whatever else the path names, it is not served or exported. */
export function sheetFile(source: TextureSource, path: string): SourceFile | undefined {
  const file = textureFile(source, path);
  return file && /\.png$/i.test(path) && readPng(file) ? file : undefined;
}

/** Ends the sentence "… is not there" with a cause, where only the letter case is wrong. */
export function caseHint({ project, files }: TextureSource, path: string): string {
  const wanted = `${project.folders.textures}/${path}`;
  const spelling = files.spellingOf(wanted);
  return spelling && spelling !== wanted ? ` (on disk it is ${spelling}, and letter case matters)` : '';
}
