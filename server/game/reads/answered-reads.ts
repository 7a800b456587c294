/**
 * Turns a log into reads with their answers, and asks those again of a later snapshot. The reads of a group are stored
 * once, in a table of their own, and each result that depends on them has one read that stands for them all.
 */
import { cached } from '../../../shared/cache.ts';
import type { Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { defineAnswer, digestOfRead, type Extent, type GroupName, type ReadLog, readOf } from './read-log.ts';
import { type AnsweredReads, answerIn, groupLine, readsIn } from './result-line.ts';

/** Reads are asked again in their first order, so none is asked that an earlier difference makes pointless. */
export function* stillHold(snapshot: Snapshot, reads: AnsweredReads): Steps<boolean> {
  for (let index = 0; index + 1 < reads.length; index += 2) {
    const digest = digestOfRead(snapshot, reads[index] as string);
    if ((typeof digest === 'object' ? yield* digest : digest) !== reads[index + 1]) return false;
  }
  return true;
}

/** Undefined if any answer has no digest, since the result could then never be trusted. */
export function* answeredReads(
  snapshot: Snapshot,
  log: ReadLog,
  extent: Extent = new Map(),
  enclosing: readonly ReadLog[] = [],
): Steps<AnsweredReads | undefined> {
  const reads: string[] = [];
  for (const entry of log.all(extent)) {
    // Groups that lead back to each other can't be stored, since each would have to name the other's digest.
    if (typeof entry !== 'string' && enclosing.includes(entry)) return undefined;
    const read = typeof entry === 'string' ? entry : yield* storeGroup(snapshot, entry, extent, [...enclosing, log]);
    const asked = read === undefined ? undefined : digestOfRead(snapshot, read);
    const digest = typeof asked === 'object' ? yield* asked : asked;
    if (read === undefined || digest === undefined) return undefined;
    reads.push(read, digest);
  }
  return reads;
}

const groupRead = 'group';
const holds = '';

defineAnswer(groupRead, function* (snapshot, keyText) {
  const [table, name, digest] = JSON.parse(keyText) as [...GroupName, string];
  const versions = snapshot.reads.table(table)?.versions(name);
  const line = versions?.find((version) => answerIn(version).digest === digest);
  return { digest: line && (yield* stillHold(snapshot, readsIn(line))) ? holds : undefined, value: () => undefined };
});

const storedGroups = cached((_snapshot: Snapshot) => new WeakMap<ReadLog, { read: string; extent: Extent }>());

/** Returns the read that stands for the group, and adds the logs that it covers to `outer`. */
function* storeGroup(
  snapshot: Snapshot,
  log: ReadLog,
  outer: Extent,
  enclosing: readonly ReadLog[],
): Steps<string | undefined> {
  let stored = storedGroups(snapshot).get(log);
  if (!stored || hasGrown(stored.extent)) {
    const extent: Extent = new Map();
    const reads = yield* answeredReads(snapshot, log, extent, enclosing);
    const [table = '', name = ''] = log.group ?? [];
    const line = reads && snapshot.reads.table(table)?.add(name, groupLine(reads));
    if (!line) return undefined;
    stored = { read: readOf(groupRead, JSON.stringify([table, name, answerIn(line).digest])), extent };
    snapshot.reads.noteDigest(stored.read, holds);
    storedGroups(snapshot).set(log, stored);
  }
  outer.set(log, stored.extent);
  return stored.read;
}

function hasGrown(extent: Extent): boolean {
  for (const [log, seen] of extent) if (typeof seen === 'number' ? log.size > seen : hasGrown(seen)) return true;
  return false;
}
