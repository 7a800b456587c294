/**
 * The results that last held, with their reads already taken out of their lines. A second snapshot, such as a reload's,
 * asks tens of thousands of reads again, and splitting and hashing their texts would be half of that work.
 */
import { cached } from '../../../shared/cache.ts';
import type { Store } from '../../base/store/store.ts';
import type { Table } from '../../base/store/table.ts';
import type { Answer } from './read-log.ts';
import type { AnsweredReads } from './result-line.ts';

export interface Held {
  readonly reads: AnsweredReads;
  readonly answer: Answer;
}

/** Requests and edits keep bringing new ones, so each map is emptied at its limit. */
const limits = { results: 20_000, texts: 150_000 };

const resultsIn = cached((_table: Table) => new Map<string, Held>());
const textsIn = cached((_store: Store) => new Map<string, string>());

export function lastHeld(table: Table, keyText: string): Held | undefined {
  return resultsIn(table).get(keyText);
}

export function noteHeld(table: Table, keyText: string, held: Held): Answer {
  const results = resultsIn(table);
  if (results.size >= limits.results) results.clear();
  results.set(keyText, held);
  return held.answer;
}

/** Equal texts become one string, which takes less memory and is compared by its address. */
export function interned(store: Store, reads: AnsweredReads): AnsweredReads {
  const texts = textsIn(store);
  if (texts.size >= limits.texts) texts.clear();
  return reads.map((text) => {
    const known = texts.get(text);
    if (known === undefined) texts.set(text, text);
    return known ?? text;
  });
}
