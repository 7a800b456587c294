/** One version of one file. It reads on first use and keeps its identity until the file changes, so it owns caches. */
import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { Cache } from '../../../shared/cache.ts';
import { fileDiagnostic } from '../../../shared/codes/files.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { limits } from '../../../shared/limits.ts';
import { LineIndex, type SourceLocation } from '../../../shared/source-location.ts';
import { decodeText, detectEncoding, type Encoding, encodeText } from './encoding.ts';
import { describeFault } from './fault.ts';

const noBytes = Buffer.alloc(0);

export class SourceFile {
  readonly cache = new Cache();
  private content: Buffer | undefined;
  private decoded: string | undefined;
  /** Set when the text is flawless and gives the bytes back exactly, so that they need not be kept. */
  private exactEncoding: Encoding | undefined;
  private lineIndex: LineIndex | undefined;
  private fault: Diagnostic | undefined;
  private readonly diskPath: string | undefined;

  /** @param source The file's place on disk, or its bytes. */
  constructor(
    /** From the project's root, with forward slashes. */
    readonly path: string,
    source: string | Buffer,
  ) {
    if (typeof source === 'string') this.diskPath = source;
    else this.content = source;
  }

  static fromText(path: string, text: string): SourceFile {
    return new SourceFile(path, Buffer.from(text));
  }

  /** Empty when the file can't be read: see `readFault`. */
  get bytes(): Buffer {
    this.content ??= this.exactEncoding ? encodeText(this.text, this.exactEncoding) : this.read();
    return this.content;
  }

  get text(): string {
    if (this.decoded !== undefined) return this.decoded;
    this.decoded = decodeText(this.bytes);
    if (this.encoding.startsWith('utf-8') && !this.readFault && !this.garbling()) {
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
    const garbling = this.garbling();
    if (garbling === 'unmarked UTF-16') {
      const message = 'The file looks like UTF-16 with no byte-order mark, but the game reads it as UTF-8.';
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
    if (this.exactEncoding || this.encoding.startsWith('utf-16')) return undefined;
    if (this.bytes[0] === 0 || this.bytes[1] === 0) return 'unmarked UTF-16';
    return isUtf8(this.bytes) ? undefined : 'not UTF-8';
  }

  private read(): Buffer {
    const start: SourceLocation = { file: this.path, line: 1, column: 1 };
    let descriptor: number | undefined;
    try {
      descriptor = openSync(this.diskPath ?? '', 'r');
      const { size } = fstatSync(descriptor);
      if (size <= limits.fileBytes) {
        const buffer = Buffer.allocUnsafe(size);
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
