/** Moves a dictionary on to its next revision, and lists the values that differ. */
import type { DeltaMessage } from '../shared/protocol/data.ts';
import { type Data, ownEntry, type Value, type ValuePath } from '../shared/value.ts';

export interface ValueChange {
  readonly path: ValuePath;
  /** Undefined for a value that is new. */
  readonly before: Value | undefined;
  /** Undefined for a value that is gone. */
  readonly after: Value | undefined;
}

export function withDelta(data: Data, changes: DeltaMessage['changes']): Data {
  const next = new Map(Object.entries(data));
  for (const [id, entry] of Object.entries(changes)) {
    if (entry) next.set(id, entry);
    else next.delete(id);
  }
  return Object.fromEntries(next);
}

export function changesBetween(oldData: Data, newData: Data): ValueChange[] {
  const changes: ValueChange[] = [];
  for (const [prototype, oldEntry, newEntry] of replacedEntries(oldData, newData)) {
    for (const [component, oldMembers, newMembers] of replacedEntries(oldEntry, newEntry)) {
      for (const [member, before, after] of replacedEntries(oldMembers, newMembers)) {
        if (JSON.stringify(before) === JSON.stringify(after)) continue;
        changes.push({ path: { prototype, component, member }, before, after });
      }
    }
  }
  return changes;
}

function* replacedEntries<T>(
  before: Readonly<Record<string, T>> = {},
  after: Readonly<Record<string, T>> = {},
): Generator<[key: string, before: T | undefined, after: T | undefined]> {
  for (const [key, entry] of Object.entries(after)) {
    const old = ownEntry(before, key);
    if (old !== entry) yield [key, old, entry];
  }
  for (const [key, old] of Object.entries(before)) if (!Object.hasOwn(after, key)) yield [key, old, undefined];
}
