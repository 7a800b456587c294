/**
 * Recorded reads: a result is kept with everything that it read, and is reused while each read gives the same answer.
 * The one mechanism serves a reload, the two sides of a comparison, and the cache on disk.
 *
 * A recorded function never sees the real snapshot. It gets a view of its own (see `view.ts`), which notes each
 * prototype, message, file and listing that is asked for, found or not. The view starts with an empty cache, so whatever
 * the function memoises on it was read through it, and no read can hide behind another caller's result. Work is shared
 * between views only in three ways, and each passes its reads on:
 *
 * - `recorded` keeps a plain result. A caller depends on that result, not on the reads behind it.
 * - `question` is the same but is worked out afresh for each snapshot. It suits a cheap look into a large index.
 * - `shared` (in `shared.ts`) memoises any object for one snapshot. A caller depends on all that it has read.
 *
 * For example, a reagent's card reads the reagent, some messages, and the question "what is it ground from?". A new
 * fruit changes the list of all sources, which is made again. The question has a new answer only for the fruit's juice,
 * so only that card is written again, and only the pages that show it are checked again.
 */

import { finish, type Steps } from '../../base/resumable.ts';
import { digestOf } from '../../base/store/digest.ts';
import { type NameIfPlain, parsePlain, plainText } from '../../base/store/plain.ts';
import type { Table } from '../../base/store/table.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { answeredReads, stillHold } from './answered-reads.ts';
import { interned, lastHeld, noteHeld } from './held-results.ts';
import { type Answer, defineAnswer, ReadLog, readOf } from './read-log.ts';
import { answerIn, lineOf, readsIn } from './result-line.ts';
import { viewOf } from './view.ts';

type Compute<Key, Result> = (snapshot: Snapshot, key: Key) => Result | Steps<Result>;

export interface Recorded<Key, Result> {
  (snapshot: Snapshot, key: Key): Result;
  /** The same result, worked out in steps for a caller that may pause. */
  steps(snapshot: Snapshot, key: Key): Steps<Result>;
}

/**
 * @param name Unique, and fit for a file name.
 * @param compute A function or a generator. Its key and its result are plain data, and it uses no snapshot but the one
 * that it is given.
 * @param makeView `indexViewOf`, for an index of the whole project.
 */
export function recorded<Result, Key = void>(
  name: NameIfPlain<Key | Result>,
  compute: Compute<Key, Result>,
  makeView = viewOf,
): Recorded<Key, Result> {
  return define(String(name), compute, function* (snapshot, keyText) {
    const table = snapshot.reads.table(String(name));
    const held = table && lastHeld(table, keyText);
    if (held && (yield* stillHold(snapshot, held.reads))) return held.answer;
    const saved = table && (yield* savedAnswer(snapshot, table, keyText));
    if (saved) return saved;
    const log = new ReadLog();
    const value = yield* stepsOf(compute(table ? makeView(snapshot, log) : snapshot, parsePlain(keyText)));
    const text = plainText(value);
    if (text === undefined) return { digest: undefined, value: () => value };
    const reads = table && (yield* answeredReads(snapshot, log));
    const line = lineOf(reads ?? [], text);
    // The caller gets what a later run would get: the value as it comes back from its text.
    return answerIn(reads && !snapshot.csharp.isSpoiled ? table.add(keyText, line) : Buffer.from(line));
  });
}

/** The latest version whose reads hold. */
function* savedAnswer(snapshot: Snapshot, table: Table, keyText: string): Steps<Answer | undefined> {
  for (const [index, line] of table.versions(keyText).entries()) {
    const reads = interned(snapshot.files.store, readsIn(line));
    if (yield* stillHold(snapshot, reads))
      return noteHeld(table, keyText, { reads, answer: answerIn(index > 0 ? table.add(keyText, line) : line) });
  }
  return undefined;
}

/** Takes the same arguments as `recorded`, but `compute` is given the real snapshot, with all that is memoised on it. */
export function question<Result, Key = void>(
  name: NameIfPlain<Key | Result>,
  compute: Compute<Key, Result>,
): Recorded<Key, Result> {
  return define(String(name), compute, function* (snapshot, keyText) {
    const value = yield* stepsOf(compute(snapshot, parsePlain(keyText)));
    const text = plainText(value);
    return { digest: text === undefined ? undefined : digestOf(text), value: () => value };
  });
}

/** `recorded`, for a function of one file. A draft is not in the snapshot, so its result is worked out each time. */
export function recordedForFile<Result>(
  name: NameIfPlain<Result>,
  compute: Compute<SourceFile, Result>,
): (snapshot: Snapshot, file: SourceFile) => Steps<Result> {
  const byPath = recorded<unknown, string>(String(name), (snapshot, path) => {
    const file = snapshot.files.get(path);
    return file && compute(snapshot, file);
  });
  return (snapshot, file) =>
    snapshot.reads.real.files.get(file.path) === file
      ? (byPath.steps(snapshot, file.path) as Steps<Result>)
      : stepsOf(compute(snapshot, file));
}

function define<Key, Result>(
  name: string,
  compute: Compute<Key, Result>,
  answer: (snapshot: Snapshot, keyText: string) => Steps<Answer>,
): Recorded<Key, Result> {
  const answerFor = defineAnswer(name, answer);
  function* steps(snapshot: Snapshot, key: Key): Steps<Result> {
    const keyText = plainText(key);
    if (keyText === undefined) return yield* stepsOf(compute(snapshot, key));
    const { real, log } = snapshot.reads;
    log?.note(readOf(name, keyText));
    return (yield* answerFor(real, keyText)).value() as Result;
  }
  return Object.assign((snapshot: Snapshot, key: Key) => finish(steps(snapshot, key)), { steps });
}

function* stepsOf<Result>(outcome: Result | Steps<Result>): Steps<Result> {
  const isGenerator = Object.prototype.toString.call(outcome) === '[object Generator]';
  return isGenerator ? yield* outcome as Steps<Result> : (outcome as Result);
}
