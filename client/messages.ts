/** Reads what the server pushes, without zod: only the envelope of each message is checked. */
import type { DeltaMessage, SnapshotMessage } from '../shared/protocol/data.ts';

export interface Message {
  readonly type: string;
  readonly [field: string]: unknown;
}

/** Undefined for anything but a JSON object with a `type`. */
export function parseMessage(text: string): Message | undefined {
  try {
    const message = JSON.parse(text);
    return typeof message?.type === 'string' ? message : undefined;
  } catch {
    return undefined;
  }
}

export function isSnapshot(message: Message): message is Message & SnapshotMessage {
  return message.type === 'snapshot' && typeof message.revision === 'string' && isNested(message.data, 4);
}

export function isDelta(message: Message): message is Message & DeltaMessage {
  const { type, revision, changes } = message;
  if (type !== 'delta' || typeof revision !== 'string' || !isNested(changes, 1)) return false;
  return Object.values(changes).every((entry) => entry === null || isNested(entry, 3));
}

/** Whether `value` is objects within objects, `depth` deep. */
function isNested(value: unknown, depth: number): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 1 || Object.values(value).every((inner) => isNested(inner, depth - 1));
}
