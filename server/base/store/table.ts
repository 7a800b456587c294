/** Lines of text by key. A key keeps its few latest versions, so that a change and its undoing both find theirs. */

import { Cache } from '../../../shared/cache.ts';

const maxVersions = 3;
const maxBytes = 32 * 1024 * 1024;
const lengthBytes = 4;
const lineFeed = 10;

export class Table {
  readonly cache = new Cache();
  /** Oldest first. Bytes stay off the JavaScript heap, and only those that are asked for are decoded. */
  private readonly entries = new Map<string, Buffer>();
  private size = 0;

  /** @param saved From `toBytes`. */
  constructor(
    saved: Buffer | undefined,
    private readonly onAdded: () => void,
  ) {
    if (!saved) return;
    let offset = lengthBytes + saved.readUInt32LE(0);
    const index: [key: string, length: number][] = JSON.parse(saved.toString('utf8', lengthBytes, offset));
    for (const [key, length] of index) {
      this.put(key, saved.subarray(offset, offset + length));
      offset += length;
    }
  }

  /** Latest first, in UTF-8. */
  versions(key: string): Buffer[] {
    const bytes = this.entries.get(key);
    const lines: Buffer[] = [];
    for (let start = 0; bytes && start < bytes.length; ) {
      const end = bytes.indexOf(lineFeed, start);
      lines.push(bytes.subarray(start, end));
      start = end + 1;
    }
    return lines;
  }

  /** Makes this line the key's latest version, and returns it as kept. That is worth saving only if the line is new. */
  add(key: string, line: string | Buffer): Buffer {
    const latest = Buffer.from(`${line}\n`);
    const kept = latest.subarray(0, -1);
    const known = this.versions(key);
    const others = known.filter((other) => !other.equals(kept));
    const older = others.slice(0, maxVersions - 1).flatMap((other) => [other, latest.subarray(-1)]);
    const bytes = older.length > 0 ? Buffer.concat([latest, ...older]) : latest;
    this.put(key, bytes);
    if (others.length === known.length) this.onAdded();
    return bytes.subarray(0, kept.length);
  }

  toBytes(): Buffer {
    const index = Buffer.from(JSON.stringify([...this.entries].map(([key, { length }]) => [key, length])));
    const indexLength = Buffer.alloc(lengthBytes);
    indexLength.writeUInt32LE(index.length);
    return Buffer.concat([indexLength, index, ...this.entries.values()]);
  }

  private put(key: string, bytes: Buffer): void {
    this.remove(key);
    this.entries.set(key, bytes);
    this.size += key.length + bytes.length;
    if (this.size <= maxBytes) return;
    for (const oldest of this.entries.keys()) {
      this.remove(oldest);
      if (this.size <= maxBytes) return;
    }
  }

  private remove(key: string): void {
    const bytes = this.entries.get(key);
    if (!bytes) return;
    this.entries.delete(key);
    this.size -= key.length + bytes.length;
  }
}
