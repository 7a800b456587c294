/** Finds a dictionary's entries by the invariant text of a key or of a value. */

import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { upperFirst } from '../components/registry.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { runTyped } from '../csharp/bind/dynamic.ts';
import type { Datum, Frame } from '../csharp/runtime/data.ts';
import { type Entry, HashTable } from '../csharp/runtime/hash-table.ts';
import type { Run } from '../csharp/runtime/run.ts';
import { textOf } from '../csharp/runtime/text.ts';
import { notFollowed } from '../csharp/runtime/unknown.ts';
import type { Type } from '../csharp/types/type.ts';
import type { Resolver, Step } from './resolver.ts';

type Place = Omit<Step, 'name'>;
type TextIn = (frame: Frame) => string;

const mostListed = 8;

export function invariantText(datum: Datum, type: Type, run: Run): string {
  return textOf(datum, type, run, null, '');
}

export function textIn(value: Bound): TextIn {
  return (frame) => {
    const { datum, type } = runTyped(value, frame);
    return invariantText(datum, type, frame.run);
  };
}

export function bindEntry(dictionary: Bound, key: TextIn, place: Place, resolver: Resolver): Bound {
  const run = (frame: Frame): Datum => findEntry('key', dictionary, key, place, frame, resolver).value;
  return { type: dictionary.type.argument(1), run };
}

/**
 * The key that `GetValueOrDefault` is given. A misspelt id would give the default for good, so one that names no
 * prototype, but nearly names one of the same kind as the other keys, is refused.
 */
export function bindCheckedKey(dictionary: Bound, key: Bound, { span }: Place, resolver: Resolver): Bound {
  const { prototypes } = resolver.snapshot;
  const kindsWith = (ids: readonly string[]): string[] =>
    prototypes.kinds().filter((kind) => ids.every((id) => prototypes.get(kind, id)));
  const run = (frame: Frame): Datum => {
    const name = key.run(frame);
    const table = dictionary.run(frame);
    if (typeof name !== 'string' || !(table instanceof HashTable)) return name;
    const keys = table.search().map((entry) => invariantText(entry.key, dictionary.type.argument(0), frame.run));
    if (keys.length === 0 || keys.includes(name) || kindsWith([name]).length > 0) return name;
    const ids = kindsWith(keys).flatMap((kind) => prototypes.ofKind(kind).map(({ id }) => id));
    const hint = didYouMean(nearestNames(name, new Set(ids)));
    if (hint) throw resolver.invalid(span, `No prototype has the id ${name}. ${hint}`);
    return name;
  };
  return { type: key.type, run };
}

export function bindKeyOf(dictionary: Bound, value: TextIn, place: Place, resolver: Resolver): Bound {
  const run = (frame: Frame): Datum => findEntry('value', dictionary, value, place, frame, resolver).key;
  return { type: dictionary.type.argument(0), run };
}

function findEntry(
  part: 'key' | 'value',
  dictionary: Bound,
  wantedIn: TextIn,
  { from, span }: Place,
  frame: Frame,
  resolver: Resolver,
): Entry {
  const table = dictionary.run(frame);
  if (!(table instanceof HashTable)) throw notFollowed('a custom collection');
  const name = wantedIn(frame);
  const entries = table.search();
  const type = dictionary.type.argument(part === 'key' ? 0 : 1);
  const texts = entries.map((entry) => invariantText(entry[part], type, frame.run));
  // Keys that YAML spells in lower case may be written as members are.
  const spelling = part === 'key' && !texts.includes(name) ? upperFirst : String;
  const [found, ...others] = entries.filter((_, index) => spelling(texts[index] ?? '') === name);
  if (others.length > 0)
    throw resolver.invalid(span, `${from} has ${others.length + 1} entries with the ${part} ${name}.`);
  if (!found) {
    const listed = `${texts.slice(0, mostListed).join(', ')}${texts.length > mostListed ? ', …' : ''}`;
    const message = `${from} has no ${part} ${name}. ${texts.length > 0 ? `It has ${listed}` : 'It is empty'}.`;
    throw resolver.absent(span, message, nearestNames(name, new Set(texts)));
  }
  frame.run.trace(found.nodes);
  return found;
}
