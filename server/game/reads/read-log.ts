/** A read is a line of text, such as `prototype ["entity","Lamp"]`, that any snapshot can answer with a digest. */
import { cached } from '../../../shared/cache.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

export type GroupName = readonly [table: string, name: string];

/** The logs that a list of reads came from: how many entries each had then, or for a group its own extent. */
export type Extent = Map<ReadLog, number | Extent>;

/** What one view has been asked. */
export class ReadLog {
  /** Made on first use, since many views are asked nothing. */
  private entries: Set<string | ReadLog> | undefined;

  /** @param group Set where its reads are stored apart from those of the logs that note it. */
  constructor(readonly group?: GroupName) {}

  get size(): number {
    return this.entries?.size ?? 0;
  }

  /** Noting another log counts all that it has read, and all that it reads from now on. */
  note(entry: string | ReadLog): void {
    this.entries ??= new Set();
    this.entries.add(entry);
  }

  /** Its reads and those of the logs that it noted, in the order of first reading. A group is listed as itself. */
  all(extent: Extent, found = new Set<string | ReadLog>()): Set<string | ReadLog> {
    extent.set(this, this.size);
    for (const entry of this.entries ?? []) {
      if (typeof entry === 'string' || entry.group) found.add(entry);
      else if (!extent.has(entry)) entry.all(extent, found);
    }
    return found;
  }
}

export interface Answer {
  /** Undefined for a value that is not plain data. */
  readonly digest: string | undefined;
  value(): unknown;
}

type Digester = (snapshot: Snapshot, keyText: string) => Steps<string | undefined> | string;

/** Every kind of read, by name. Modules add to it as they load. */
const digesters = new Map<string, Digester>();

/** Requests can ask for anything, so a snapshot forgets its answers past this many of one kind. */
const maxAnswers = 20_000;

export function readOf(name: string, keyText: string): string {
  return `${name} ${keyText}`;
}

/** In steps where the answer must be worked out. Undefined for a read of no known kind, which therefore never holds. */
export function digestOfRead(snapshot: Snapshot, read: string): Steps<string | undefined> | string | undefined {
  const known = snapshot.reads.knownDigest(read);
  if (known !== undefined) return known;
  const space = read.indexOf(' ');
  const digest = digesters.get(read.slice(0, space))?.(snapshot, read.slice(space + 1));
  if (typeof digest === 'string') snapshot.reads.noteDigest(read, digest);
  return digest;
}

/** A kind of read of the snapshot's own content. The function that it returns makes the read for a key. */
export function defineRead<Key extends readonly unknown[]>(
  name: string,
  digest: (snapshot: Snapshot, ...key: Key) => string,
): (...key: Key) => string {
  register(name, (snapshot, keyText) => digest(snapshot, ...(JSON.parse(keyText) as Key)));
  return (...key) => readOf(name, JSON.stringify(key));
}

/** A kind of read that is worked out, once for each snapshot and key. */
export function defineAnswer(
  name: string,
  answer: (snapshot: Snapshot, keyText: string) => Steps<Answer>,
): (snapshot: Snapshot, keyText: string) => Steps<Answer> {
  const answers = cached((_snapshot: Snapshot) => new Map<string, Resumable<Answer>>());
  const answerFor = (snapshot: Snapshot, keyText: string): Steps<Answer> => {
    const known = answers(snapshot);
    const work = known.get(keyText) ?? new Resumable(answer(snapshot, keyText));
    if (known.size >= maxAnswers) known.clear();
    known.set(keyText, work);
    return work.steps();
  };
  register(name, function* (snapshot, keyText) {
    const { digest } = yield* answerFor(snapshot, keyText);
    if (digest !== undefined) snapshot.reads.noteDigest(readOf(name, keyText), digest);
    return digest;
  });
  return answerFor;
}

function register(name: string, digester: Digester): void {
  if (!/^[a-z-]+$/.test(name) || digesters.has(name)) throw new Error(`"${name}" is not a new, plain name for a read.`);
  digesters.set(name, digester);
}
