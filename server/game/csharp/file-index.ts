/**
 * What one pass over a C# file's bytes tells without parsing it: the types that it may declare and the words that it
 * may hold. It only chooses which files tree-sitter parses, so it may pick too many, but never too few.
 */
import { stored } from '../../base/store/stored.ts';
import type { SourceFile } from '../files/source-file.ts';
import { utf8Of } from './text-search.ts';

/** Plain data, so that a worker thread can send it. */
export interface FileIndex {
  readonly typeNames: readonly string[];
  /** Static classes are where extension methods are. */
  readonly hasStaticClass: boolean;
  /** A Bloom filter of its words. */
  readonly words: Uint8Array;
}

const isWordByte = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte > 127 || /\w/.test(String.fromCharCode(byte))),
);
const [slash, star, at, space] = [47, 42, 64, 32];
const [classHash, structHash, interfaceHash, enumHash, recordHash, staticHash] = [
  'class',
  'struct',
  'interface',
  'enum',
  'record',
  'static',
].map(hashOf);
/** Room for the other modifiers between `static` and `class`. */
const modifiersLength = 40;

export const indexTable = 'csharp-index';

export const indexOf = stored(indexTable, (file: SourceFile) => buildIndex(utf8Of(file)), {
  pack: ({ words, ...rest }: FileIndex) => ({
    ...rest,
    words: Buffer.from(words.buffer, words.byteOffset, words.length).toString('base64'),
  }),
  unpack: ({ typeNames, hasStaticClass, words }) => ({
    typeNames,
    hasStaticClass,
    words: Buffer.from(words, 'base64'),
  }),
});

/** The files that may hold any of these as a whole word. */
export function mentioning(files: readonly SourceFile[], ...words: string[]): SourceFile[] {
  const hashes = words.map(hashOf);
  return files.filter((file) => {
    const filter = indexOf(file).words;
    for (const hash of hashes) if (mayHold(filter, hash)) return true;
    return false;
  });
}

/** @param bytes In UTF-8. */
export function buildIndex(bytes: Buffer, zeroes = (length: number): Uint8Array => new Uint8Array(length)): FileIndex {
  // A bit for each byte of source leaves about one false match in a thousand files.
  const words = zeroes(2 ** Math.ceil(Math.log2(bytes.length / 8 + 32)));
  const typeNames = new Set<string>();
  let hasStaticClass = false;
  let staticEnd = -modifiersLength;
  let nameStart = -1;
  const { length } = bytes;
  for (let end = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0; end < length; end++) {
    if (!isWordByte[bytes[end] as number]) continue;
    const start = end;
    let hash = 0;
    for (; end < length && isWordByte[bytes[end] as number]; end++) hash = withByte(hash, bytes[end] as number);
    add(words, hash);
    if (start === nameStart) typeNames.add(bytes.toString('utf8', start, end));
    if (hash === staticHash) staticEnd = end;
    else if (
      hash === classHash ||
      hash === structHash ||
      hash === interfaceHash ||
      hash === enumHash ||
      hash === recordHash
    ) {
      nameStart = afterTrivia(bytes, end);
      hasStaticClass ||= start - staticEnd < modifiersLength;
    }
  }
  return { typeNames: [...typeNames], hasStaticClass, words };
}

/** Skips white space, block comments and the `@` of a verbatim name. */
function afterTrivia(bytes: Buffer, start: number): number {
  let offset = start;
  for (;;) {
    const byte = bytes[offset];
    if (byte === undefined) return offset;
    const commentEnd =
      byte === slash && bytes[offset + 1] === star ? bytes.subarray(offset, offset + 200).indexOf('*/', 2) : -1;
    if (commentEnd >= 0) offset += commentEnd + 2;
    else if (byte <= space || byte === at) offset++;
    else return offset;
  }
}

function hashOf(word: string): number {
  return Buffer.from(word).reduce(withByte, 0);
}

function withByte(hash: number, byte: number): number {
  return (Math.imul(hash, 31) + byte) | 0;
}

const bitsPerWord = 3;

/** Each probe scrambles the hash again, by Knuth's multiplier. */
function nextProbe(hash: number): number {
  return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
}

function add(filter: Uint8Array, hash: number): void {
  for (let count = 0, probe = hash; count < bitsPerWord; count++) {
    probe = nextProbe(probe);
    const place = (probe >>> 11) & (filter.length - 1);
    filter[place] = (filter[place] as number) | (1 << ((probe >>> 8) & 7));
  }
}

function mayHold(filter: Uint8Array, hash: number): boolean {
  for (let count = 0, probe = hash; count < bitsPerWord; count++) {
    probe = nextProbe(probe);
    if (!((filter[(probe >>> 11) & (filter.length - 1)] as number) & (1 << ((probe >>> 8) & 7)))) return false;
  }
  return true;
}
