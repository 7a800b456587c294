/** Results that are not plain data, shared between the views of a snapshot. A caller depends on all that they read. */
import { cached } from '../../../shared/cache.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { ReadLog } from './read-log.ts';
import { viewOf } from './view.ts';

/**
 * The result may go on reading through the snapshot that it was given, but callers must not put into it anything that
 * they read through theirs.
 */
export class Shared<Result> {
  private readonly result: Result;

  constructor(
    real: Snapshot,
    compute: (snapshot: Snapshot) => Result,
    private readonly log = new ReadLog(),
    makeView = viewOf,
  ) {
    this.result = compute(makeView(real, log));
  }

  readBy({ reads }: Snapshot): Result {
    reads.log?.note(this.log);
    return this.result;
  }
}

/** Like `cached`, but all the views of a snapshot get the one result. */
export function shared<Result>(compute: (snapshot: Snapshot) => Result): (snapshot: Snapshot) => Result {
  const made = cached((real: Snapshot) => new Shared(real, compute));
  return (snapshot) => made(snapshot.reads.real).readBy(snapshot);
}

export interface SharingOptions<Key> {
  /** For a result that reads much and has many callers: its reads are stored once, in this table and under this name. */
  readonly group?: { readonly table: string; nameOf(key: Key): string };
  /** The snapshot that keeps the results, where it is not the caller's own. */
  readonly keeper?: (snapshot: Snapshot) => Snapshot;
}

/** `shared`, with a result for each key. A caller depends only on the results that it asks for. */
export function sharedBy<Key extends object | string, Result>(
  compute: (snapshot: Snapshot, key: Key) => Result,
  { group, keeper = ({ reads }) => reads.real }: SharingOptions<Key> = {},
): (snapshot: Snapshot) => (key: Key) => Result {
  const tables = cached((_real: Snapshot) => ({
    byObject: new WeakMap<object, Shared<Result>>(),
    byText: new Map<string, Shared<Result>>(),
  }));
  return (snapshot) => (key) => {
    const real = keeper(snapshot);
    const { byObject, byText } = tables(real);
    let made = typeof key === 'string' ? byText.get(key) : byObject.get(key);
    if (!made) {
      made = new Shared(real, (view) => compute(view, key), new ReadLog(group && [group.table, group.nameOf(key)]));
      if (typeof key === 'string') byText.set(key, made);
      else byObject.set(key, made);
    }
    return made.readBy(snapshot);
  };
}
