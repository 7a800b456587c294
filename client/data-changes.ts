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
  return { data, changes: changesIn(keysOfBoth(before, data), before, data) };
}

/** Compares only the prototypes that the delta names. */
export function withDelta(before: Data, delta: DeltaMessage['changes']): NextData {
  const ids = Object.keys(delta);
  const data = { ...before, ...delta };
  for (const id of ids) if (!delta[id]) delete data[id];
  return { data: data as Data, changes: changesIn(ids, before, data as Data) };
}

function changesIn(prototypes: readonly string[], oldData: Data, newData: Data): ValueChange[] {
  const changes: ValueChange[] = [];
  for (const prototype of prototypes) {
    const [oldEntry, newEntry] = [ownEntry(oldData, prototype), ownEntry(newData, prototype)];
    for (const component of keysOfBoth(oldEntry, newEntry)) {
      const [oldMembers, newMembers] = [ownEntry(oldEntry, component), ownEntry(newEntry, component)];
      for (const member of keysOfBoth(oldMembers, newMembers)) {
        const [before, after] = [ownEntry(oldMembers, member), ownEntry(newMembers, member)];
        if (!isSameJson(before, after)) changes.push({ path: { prototype, component, member }, before, after });
      }
    }
  }
  return changes;
}

/** Those that are gone come last. */
function keysOfBoth(before: object = {}, after: object = {}): string[] {
  return Object.keys(after).concat(Object.keys(before).filter((key) => !Object.hasOwn(after, key)));
}

function isSameJson(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(first);
  return keys.length === Object.keys(second).length && keys.every((key) => isSameJson(first[key], second[key]));
}
