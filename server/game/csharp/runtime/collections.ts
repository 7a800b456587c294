/** Makes and enumerates collections of any built-in kind. */
import { cached } from '../../../../shared/cache.ts';
import type { Type } from '../types/type.ts';
import { type Datum, Instance, List, notNull, Sequence } from './data.ts';
import { HashTable } from './hash-table.ts';
import { invoke } from './invoke.ts';
import { structOf } from './objects.ts';
import type { Run } from './run.ts';
import { notFollowed, thrown } from './unknown.ts';

/** Undefined if it can't be enumerated. */
export const elementType: (type: Type) => Type | undefined = cached((type: Type) =>
  type.supertypes.find((supertype) => supertype.builtin === 'IEnumerable')?.argument(0),
);

export function isDictionaryType(type: Type): boolean {
  return type.builtin !== undefined && type.supertype('IReadOnlyDictionary') !== undefined;
}

export function isCollectionType(type: Type): boolean {
  return type.builtin !== undefined && type.builtin !== 'string' && elementType(type) !== undefined;
}

export function emptyTable(type: Type, run: Run): HashTable {
  const concrete = isDictionaryType(type) ? 'Dictionary' : 'HashSet';
  return new HashTable(type.kind === 'interface' ? type.library.type(concrete, ...type.args) : type.plain, run);
}

/** A list, array or set. */
export function collectionOf(type: Type, items: Iterable<Datum>, run: Run): List | HashTable {
  if (!type.supertype('IReadOnlySet'))
    return new List(type.kind === 'interface' ? type.library.type('List', ...type.args) : type.plain, [...items]);
  const set = emptyTable(type, run);
  for (const item of items) set.add(item);
  return set;
}

export function* itemsOf(source: Datum, run: Run): Iterable<Datum> {
  for (const item of uncounted(notNull(source), run)) {
    run.step();
    yield item;
  }
}

/** `index` is within the list. */
export function itemAt(list: List, index: number, run: Run): Datum {
  if (run.tracer) run.trace(list.nodes?.length === list.items.length ? [list.nodes[index]] : list.nodes);
  return list.items[index] ?? null;
}

function* unchanged(list: List, run: Run): Iterable<Datum> {
  const { items } = list;
  const { length } = items;
  for (let index = 0; index < length; index++) {
    yield itemAt(list, index, run);
    if (items.length !== length) throw thrown('InvalidOperationException (a list changes while it is enumerated)');
  }
}

function uncounted(source: Datum, run: Run): Iterable<Datum> {
  if (typeof source === 'string') return source.split('').map((character) => character.charCodeAt(0));
  if (source instanceof List) return unchanged(source, run);
  if (source instanceof HashTable) {
    const pair = source.type.library.type('KeyValuePair', source.type.argument(0), source.type.argument(1));
    return source.entries().map(({ key, value }) => (source.isDictionary ? structOf(pair, [key, value]) : key));
  }
  if (source instanceof Sequence) {
    if (source.taintedBy) throw source.taintedBy;
    return source.iterate();
  }
  const enumerator =
    source instanceof Instance && source.type.members('GetEnumerator').find((method) => !method.has('explicit'));
  const items = enumerator ? invoke(enumerator, source, [], run) : undefined;
  if (items instanceof List || items instanceof Sequence) return uncounted(items, run);
  throw notFollowed('a custom enumerator');
}
