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

const declaration = /(?:class|struct|interface|enum|record)(?:\s|\/\*[^*]{0,99}\*\/){1,200}@?([\w\x80-\xff]{1,500})/g;

/** Stands among a file's names if it may declare a static class, which is where extension methods are. */
export const staticClass = 'static class';

/** The names of the types that the file may declare. */
export const namesIn: (file: SourceFile) => readonly string[] = cached((file: SourceFile) => {
  const bytes = utf8Of(file);
  const text = bytes.toString('latin1');
  const names = new Set<string>();
  declaration.lastIndex = 0;
  for (let match = declaration.exec(text); match; match = declaration.exec(text)) {
    const end = declaration.lastIndex;
    const start = end - (match[1]?.length ?? 0);
    // From the bytes, since a substring would keep the whole text alive.
    names.add(bytes.toString('utf8', start, end));
    if (text.slice(Math.max(0, match.index - 32), match.index).includes('static')) names.add(staticClass);
    // The word may itself be a keyword, as in `record struct` or after a comment.
    declaration.lastIndex = start;
  }
  return [...names];
});
