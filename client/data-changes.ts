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

export interface NextData {
  readonly data: Data;
  readonly changes: ValueChange[];
}

export function withSnapshot(before: Data, data: Data): NextData {
  return { data, changes: changesBetween(before, data) };
}

/** Compares only the prototypes that the delta names. */
export function withDelta(before: Data, delta: DeltaMessage['changes']): NextData {
  const ids = Object.keys(delta);
  const data = { ...before, ...delta };
  for (const id of ids) if (!delta[id]) delete data[id];
  const named = (from: Data): Data =>
    Object.fromEntries(ids.filter((id) => Object.hasOwn(from, id)).map((id) => [id, from[id]])) as Data;
  return { data: data as Data, changes: changesBetween(named(before), named(data as Data)) };
}

function changesBetween(oldData: Data, newData: Data): ValueChange[] {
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
