/** One Fluent file, cut into entries by a quick scan. An entry is parsed only when its message is asked for. */
import { FluentResource, type Message } from '@fluent/bundle';
import { cached } from '../../../shared/cache.ts';
import type { SourceFile } from '../files/source-file.ts';

export class FluentEntry {
  private parsed: Message | null | undefined;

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
  get message(): Message | undefined {
    if (this.parsed === undefined) this.parsed = parse(this.source) ?? parseWithReferenceArguments(this.source) ?? null;
    return this.parsed ?? undefined;
  }

  /** Ids of the messages and terms that it may refer to: all that it does, and perhaps a few plain words. */
  get references(): string[] {
    return [...this.source.matchAll(/[{(,:]\s*(-?[a-zA-Z][\w-]*)/g)].map((match) => match[1] ?? '');
  }
}

export const entriesOf = cached((file: SourceFile): readonly FluentEntry[] => {
  const starts = [...file.text.matchAll(/^(-?[a-zA-Z][\w-]*) *=/gm)];
  return starts.map(
    (start, index) => new FluentEntry(start[1] ?? '', file, start.index, starts[index + 1]?.index ?? file.text.length),
  );
});

/** The parser takes quadratic time over a run of spaces, so an entry that holds this many in a row is refused. */
export const tooManySpaces = ' '.repeat(500);

function parse(source: string): Message | undefined {
  if (source.includes(tooManySpaces)) return undefined;
  try {
    return new FluentResource(source).body[0];
  } catch {
    // Placeables nested deeply enough overflow the parser's stack.
    return undefined;
  }
}

const marker = '\ue000';

/**
 * The game's parser lets a named argument be a reference, as in `LOC("id", amount: $n)`; @fluent/bundle's drops such a
 * message, although its resolver copes. So the references pass through the parser as marked strings.
 */
function parseWithReferenceArguments(source: string): Message | undefined {
  const disguised = source.replace(/([(,]\s*[a-zA-Z][\w-]*\s*:\s*)([$-]?[a-zA-Z][\w.-]*)/g, `$1"${marker}$2"`);
  const message = disguised === source ? undefined : parse(disguised);
  return message && JSON.parse(JSON.stringify(message), (_, node) => undisguise(node));
}

function undisguise(node: unknown): unknown {
  if (typeof node === 'string') return node.replace(/"\ue000([^"]*)"/g, '$1');
  const { type, value } = (node ?? {}) as { type?: string; value?: string };
  if (type !== 'str' || !value?.startsWith(marker)) return node;
  const [name = '', attr = null] = value.slice(1).split('.');
  if (name.startsWith('$')) return { type: 'var', name: name.slice(1) };
  return name.startsWith('-') ? { type: 'term', name: name.slice(1), attr, args: [] } : { type: 'mesg', name, attr };
}
