/** How a recorded result is kept: one line with its digest, its reads and its text, each read only when it is needed. */
import { lazy } from '../../../shared/memoize.ts';
import { digestOf } from '../../base/store/digest.ts';
import { parsePlain } from '../../base/store/plain.ts';
import type { Answer } from './read-log.ts';

/** Each read, followed by the digest of its answer. */
export type AnsweredReads = readonly string[];

// JSON escapes control characters, so neither occurs in a read or in a result.
const fieldEnd = '\t';
const readEnd = '\x1f';

export function lineOf(reads: AnsweredReads, text: string): string {
  return [digestOf(text), reads.join(readEnd), text].join(fieldEnd);
}

/** A group has no result, so its digest is that of its reads. */
export function groupLine(reads: AnsweredReads): string {
  const joined = reads.join(readEnd);
  return [digestOf(joined), joined, ''].join(fieldEnd);
}

export function readsIn(line: Buffer): AnsweredReads {
  const start = line.indexOf(fieldEnd) + 1;
  return line.toString('utf8', start, line.indexOf(fieldEnd, start)).split(readEnd);
}

export function answerIn(line: Buffer): Answer {
  const end = line.indexOf(fieldEnd);
  return {
    digest: line.toString('latin1', 0, end),
    value: lazy(() => parsePlain(line.toString('utf8', line.indexOf(fieldEnd, end + 1) + 1))),
  };
}
