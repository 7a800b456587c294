/**
 * What each audience may see of values and of what went wrong with them. Every route, the push channel and the export
 * take the dictionary, a page's answers and the cause of a missing value from here.
 *
 * The rule: whatever may quote the project's sources (a path, a line, an untagged field, an exception) travels in a
 * field named `reason`, and readers get a fixed sentence in its place. Problems and origins are for writers alone.
 */
import { cached } from '../../../shared/cache.ts';
import type { Session } from '../../../shared/protocol/data.ts';
import type { Answers } from '../../../shared/protocol/guide.ts';
import { absentPart, type MissingValue } from '../../../shared/tags/missing-value.ts';
import type { ValuePath } from '../../../shared/value.ts';
import { Dictionary } from '../../game/dictionary/dictionary.ts';
import { explainMissing } from '../../game/dictionary/explain-missing.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

export type Audience = Session['role'];

const readersReason = "It could not be worked out. The guidebook's writers can see why.";

export function dictionaryFor(audience: Audience, snapshot: Snapshot): Dictionary {
  return audience === 'writer' ? snapshot.dictionary : readersDictionary(snapshot);
}

export function answersFor(audience: Audience, answers: Answers): Answers {
  return audience === 'writer' ? answers : withoutReasons(answers);
}

/** A reader learns nothing that the dictionary does not already show, such as whether an untagged member exists. */
export function missingValueFor(audience: Audience, snapshot: Snapshot, path: ValuePath): MissingValue {
  return audience === 'writer' ? explainMissing(snapshot, path) : absentPart(snapshot.dictionary.data(), path, true);
}

/** It has a revision of its own, since a hash of the hidden text would let a reader test guesses at it. */
const readersDictionary = cached(({ dictionary }: Snapshot): Dictionary => {
  const withReasons = dictionary.entries.values().filter(({ json }) => json.includes('"reason":'));
  if (withReasons.length === 0) return dictionary;
  const entries = dictionary.entries.fork();
  for (const entry of withReasons) {
    const data = withoutReasons(entry.data);
    entries.set(entry.id, { ...entry, data, json: `${JSON.stringify(entry.id)}:${JSON.stringify(data)}` });
  }
  return new Dictionary(entries, dictionary);
});

/** At any depth, whatever the shape, so that a new kind of value or card is covered from the start. */
function withoutReasons<Data>(data: Data): Data {
  const json = JSON.stringify(data);
  if (!json.includes('"reason":')) return data;
  return JSON.parse(json, (key, value) => (key === 'reason' && typeof value === 'string' ? readersReason : value));
}
