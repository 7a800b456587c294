/** One version of one file. It reads on first use and keeps its identity until the file changes, so it owns caches. */

import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { Cache } from '../../../shared/cache.ts';
import { fileDiagnostic } from '../../../shared/codes/files.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { limits } from '../../../shared/limits.ts';
import { LineIndex, type SourceLocation } from '../../../shared/source-location.ts';
import { digestOf } from '../../base/store/digest.ts';
import type { Store } from '../../base/store/store.ts';
import { decodeText, detectEncoding, type Encoding, encodeText, isWide } from './encoding.ts';
import { describeFault } from './fault.ts';

const noBytes = Buffer.alloc(0);
/** A buffer for each of thousands of files would leave the process megabytes larger for good. */
const scratch = Buffer.allocUnsafe(64 * 1024);

/** What a folder's listing knew of a file before it was read. */
export interface Listed {
  /** From the project's root, once every link on the way is followed. Absent where there is none. */
  readonly realPath?: string;
  /** When, by `Date.now()`. A file that the disk has changed since then is no longer this version. */
  readonly at?: number;
  readonly onOutdated?: (diskPath: string) => void;
  readonly store?: Store;
}

/** Enough for another thread to read the same version of a file. */
export interface Unread extends Pick<Listed, 'at'> {
  readonly diskPath: string;
}

export class SourceFile {
  private kept: Cache | undefined;
  private content: Buffer | undefined;
  private decoded: string | undefined;
  /** Set when the text is flawless and gives the bytes back exactly, so that they need not be kept. */
  private exactEncoding: Encoding | undefined;
  private lineIndex: LineIndex | undefined;
  private fault: Diagnostic | undefined;
  private readonly diskPath: string | undefined;
  private knownDigest: string | undefined;
  /** Whether the disk turned out not to hold this version any more. Nothing that was made from it may be stored. */
  isSpoiled = false;

  /** @param source The file's place on disk, or its bytes. */
  constructor(
    /** From the project's root, with forward slashes. */
    readonly path: string,
    source: string | Buffer,
    private readonly listed: Listed = {},
  ) {
    if (typeof source === 'string') this.diskPath = source;
    else this.content = source;
  }

  static fromText(path: string, text: string): SourceFile {
    return new SourceFile(path, Buffer.from(text));
  }

  /** Made on first use, since most files are only listed. */
  get cache(): Cache {
    this.kept ??= new Cache();
    return this.kept;
  }

  /** Differs from `path` only behind a symbolic link. */
  get realPath(): string {
    return this.listed.realPath ?? this.path;
  }

  get store(): Store | undefined {
    return this.listed.store;
  }

  /** Of its bytes, or of the reason why it can't be read. Taking it does not keep the bytes. */
  get digest(): string {
    if (this.knownDigest !== undefined) return this.knownDigest;
    const bytes = this.exactEncoding && !this.content ? encodeText(this.text, this.exactEncoding) : this.peek();
    this.knownDigest ??= this.digestOfReading(bytes);
    return this.knownDigest;
  }

  get hasDigest(): boolean {
    return this.knownDigest !== undefined;
  }

  /** Takes a digest that another thread worked out, unless this one has read the file meanwhile. */
  adoptDigest(digest: string): boolean {
    if (!this.unread || this.hasDigest) return false;
    this.knownDigest = digest;
    return true;
  }

  /** Undefined once its content is in memory. */
  get unread(): Unread | undefined {
    const { diskPath, content, decoded } = this;
    return diskPath === undefined || content || decoded !== undefined ? undefined : { diskPath, at: this.listed.at };
  }

  /** Empty when the file can't be read: see `readFault`. */
  get bytes(): Buffer {
    this.content ??= this.exactEncoding ? encodeText(this.text, this.exactEncoding) : this.read();
    return this.content;
  }

  /** Its bytes, for a caller that keeps none of them: the next call overwrites them. */
  peek(): Buffer {
    if (!this.unread) return this.bytes;
    const bytes = this.read(scratch);
    this.knownDigest ??= this.digestOfReading(bytes);
    return bytes;
  }

  get text(): string {
    if (this.decoded !== undefined) return this.decoded;
    this.decoded = decodeText(this.bytes);
    if (!isWide(this.encoding) && !this.readFault && !this.garbling()) {
      this.exactEncoding = this.encoding;
      this.content = undefined;
    }
    return this.decoded;
  }

  get encoding(): Encoding {
    return this.exactEncoding ?? detectEncoding(this.bytes);
  }

  get lines(): LineIndex {
    this.lineIndex ??= new LineIndex(this.path, this.text);
    return this.lineIndex;
  }

  get readFault(): Diagnostic | undefined {
    return !this.exactEncoding && this.bytes.length === 0 ? this.fault : undefined;
  }

  /** Why this text file is unreadable or garbled, if it is. */
  get diagnostics(): readonly Diagnostic[] {
    if (this.readFault) return [this.readFault];
    if (this.encoding.startsWith('utf-32')) {
      const message = 'The file is UTF-32. The game reads it, but git and most editors take it for binary.';
      return [fileDiagnostic('file-encoding', this.locate(0), message)];
    }
    const garbling = this.garbling();
    if (garbling === 'unmarked UTF-16') {
      const message = 'The file looks like UTF-16 or UTF-32 with no byte-order mark, but the game reads it as UTF-8.';
      return [fileDiagnostic('file-encoding', this.locate(0), message)];
    }
    if (!garbling) return [];
    const message = 'The file is not UTF-8 (a legacy code page, probably), so the game garbles the text here.';
    return [fileDiagnostic('file-encoding', this.locate(this.text.indexOf('\ufffd')), message)];
  }

  locate(offset: number): SourceLocation {
    return this.lines.locate(offset);
  }

  /** Whether `next` holds the same bytes. A file that was never read is not known to, and costs nothing to drop. */
  isUnchangedIn(next: SourceFile): boolean {
    if (this.exactEncoding) return this.text === next.text && this.exactEncoding === next.exactEncoding;
    return this.content !== undefined && !this.fault && !next.readFault && this.content.equals(next.bytes);
  }

  private garbling(): 'unmarked UTF-16' | 'not UTF-8' | undefined {
    if (this.exactEncoding || isWide(this.encoding)) return undefined;
    if (this.bytes[0] === 0 || this.bytes[1] === 0) return 'unmarked UTF-16';
    return isUtf8(this.bytes) ? undefined : 'not UTF-8';
  }

  private digestOfReading(bytes: Buffer): string {
    return digestOf(bytes.length === 0 && this.fault ? `\0${this.fault.message}` : bytes);
  }

  /** Results are stored under the digest, so every later reading must agree with it. */
  private read(room = noBytes): Buffer {
    const bytes = this.readDisk(room);
    const differs = this.knownDigest !== undefined && this.knownDigest !== this.digestOfReading(bytes);
    if (differs || this.fault?.code === 'file-changed') {
      this.isSpoiled = true;
      this.knownDigest = digestOf(randomUUID());
      if (this.store) this.store.hasSpoiledFiles = true;
    }
    return bytes;
  }

  private readDisk(room: Buffer): Buffer {
    const start: SourceLocation = { file: this.path, line: 1, column: 1 };
    let descriptor: number | undefined;
    try {
      descriptor = openSync(this.diskPath ?? '', 'r');
      const { size, ctimeMs } = fstatSync(descriptor);
      if (changedSince(this.listed.at, ctimeMs)) {
        this.listed.onOutdated?.(this.diskPath ?? '');
        this.fault = fileDiagnostic('file-changed', start, 'The file changed after the project was loaded.');
        return noBytes;
      }
      if (size <= limits.fileBytes) {
        const buffer = size <= room.length ? room : Buffer.allocUnsafe(size);
        return buffer.subarray(0, readSync(descriptor, buffer, 0, size, 0));
      }
      const message = `The file has ${size} bytes; the limit is ${limits.fileBytes}.`;
      this.fault = fileDiagnostic('file-too-large', start, message);
    } catch (error) {
      this.fault = fileDiagnostic('file-unreadable', start, `The file cannot be read: ${describeFault(error)}.`);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
    return noBytes;
  }
}

/** The end of the current millisecond, since file times are finer than the clock. */
export function now(): number {
  return Date.now() + 1;
}

/** A time in the future comes from another machine's clock, and says nothing. */
function changedSince(listedAt: number | undefined, changedAt: number): boolean {
  return listedAt !== undefined && changedAt > listedAt && changedAt <= now();
}
