/** Quick searches of a file's bytes that only choose which files tree-sitter parses. They may well pick too many. */
import { cached } from '../../../shared/cache.ts';
import { isWide } from '../files/encoding.ts';
import type { SourceFile } from '../files/source-file.ts';

const reencoded = cached((file: SourceFile) => Buffer.from(file.text));

export function utf8Of(file: SourceFile): Buffer {
  return isWide(file.encoding) ? reencoded(file) : file.bytes;
}

/** Bytes as Latin-1 characters, which is far cheaper than decoding. Other scripts show as their UTF-8 bytes. */
export function searchableText(file: SourceFile): string {
  return utf8Of(file).toString('latin1');
}

/** Matches the name as a whole word in {@link searchableText}. */
export function wordPattern(name: string): string {
  const escaped = Buffer.from(name)
    .toString('latin1')
    .replace(/[^\w\x80-\xff]/g, '\\$&');
  return `(?<![\\w\\x80-\\xff])${escaped}(?![\\w\\x80-\\xff])`;
}
