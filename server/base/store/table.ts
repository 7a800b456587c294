/** Lines of text by key. A key keeps its few latest versions, so that a change and its undoing both find theirs. */

const maxVersions = 3;
const maxBytes = 32 * 1024 * 1024;
const lengthBytes = 4;

export class Table {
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

  /** Latest first. */
  versions(key: string): string[] {
    return this.entries.get(key)?.toString().split('\n') ?? [];
  }

  /** Makes this line the key's latest version. That is worth saving only if the line is new. */
  add(key: string, line: string): void {
    const known = this.versions(key);
    const versions = [line, ...known.filter((other) => other !== line)].slice(0, maxVersions);
    this.put(key, Buffer.from(versions.join('\n')));
    if (!known.includes(line)) this.onAdded();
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
