/** One Fluent file, cut into entries by a quick scan. An entry is parsed only when its message is asked for. */
import { cached } from '../../../shared/cache.ts';
import type { SourceFile } from '../files/source-file.ts';
import { type CompiledMessage, compileMessage } from './compile-message.ts';
import { parseFluent } from './fluent-parser.ts';

export class FluentEntry {
  private compiled: CompiledMessage | null | undefined;

  constructor(
    /** A term's starts with `-`. */
    readonly id: string,
    readonly file: SourceFile,
    readonly start: number,
    private readonly end: number,
  ) {}

  /** Up to the next entry, so with any comments and junk that follow. */
  get source(): string {
    return this.file.text.slice(this.start, this.end);
  }

  /** Undefined when it does not parse. */
  get message(): CompiledMessage | undefined {
    if (this.compiled === undefined) {
      const entry = parseFluent(this.source)?.[0];
      this.compiled = entry?.type === 'Message' || entry?.type === 'Term' ? compileMessage(this.id, entry) : null;
    }
    return this.compiled ?? undefined;
  }
}

/** `ent-Lamp` for `ent-Lamp.desc`. */
export function withoutAttribute(id: string): string {
  const dot = id.indexOf('.');
  return dot < 0 ? id : id.slice(0, dot);
}

export const entriesOf = cached((file: SourceFile): readonly FluentEntry[] => {
  const starts = [...file.text.matchAll(/^(-?[a-zA-Z][\w-]*) *=/gm)];
  return starts.map(
    (start, index) => new FluentEntry(start[1] ?? '', file, start.index, starts[index + 1]?.index ?? file.text.length),
  );
});
