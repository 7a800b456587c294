/** Arrays, lists, sets and dictionaries. Their members are declared once, on the interfaces that they share. */
import { collectionOf, emptyTable, itemAt, itemsOf } from '../runtime/collections.ts';
import {
  type Cell,
  copied,
  type Datum,
  type Instance,
  List,
  Mutable,
  type NativeCall,
  Sequence,
} from '../runtime/data.ts';
import { areEqual, compareData } from '../runtime/equality.ts';
import { HashTable } from '../runtime/hash-table.ts';
import { defaultOf, fieldsOf } from '../runtime/objects.ts';
import type { Run } from '../runtime/run.ts';
import { notFollowed, thrown } from '../runtime/unknown.ts';
import type { Native } from '../syntax/ast.ts';
import type { LibraryType } from './library.ts';

type Natives = Record<string, Native>;

const namespace = 'System.Collections.Generic';

const listCode = `
  void AddRange(IEnumerable<T> collection) { foreach (var item in collection.ToArray()) Add(item); }
  bool Exists(Predicate<T> match) => this.Any(item => match(item));
  bool TrueForAll(Predicate<T> match) => this.All(item => match(item));
  T Find(Predicate<T> match) => this.FirstOrDefault(item => match(item));
  int FindIndex(Predicate<T> match) { for (var i = 0; i < Count; i++) if (match(this[i])) return i; return -1; }
  List<T> FindAll(Predicate<T> match) => this.Where(item => match(item)).ToList();
  List<T> GetRange(int index, int count) => Enumerable.Range(index, count).Select(i => this[i]).ToList();
  void ForEach(Action<T> action) { foreach (var item in this) action(item); }
  int RemoveAll(Predicate<T> match) { var kept = FindAll(item => !match(item)); var removed = Count - kept.Count; Clear(); AddRange(kept); return removed; }`;

const arrayCode = `
  static T[] Empty<T>() => new T[0];
  static int IndexOf<T>(T[] array, T value) => array.IndexOf(value);
  static void Fill<T>(T[] array, T value) { for (var i = 0; i < array.Length; i++) array[i] = value; }
  static void Resize<T>(ref T[] array, int newSize) { if (array?.Length == newSize) return; var next = new T[newSize]; for (var i = 0; i < newSize && i < array?.Length; i++) next[i] = array[i]; array = next; }`;

export function collectionTypes(): LibraryType[] {
  const concrete = (header: string, extra: Partial<LibraryType> = {}): LibraryType => {
    const natives = {
      ...constructors(/class (\w+)/.exec(header)?.[1] ?? '', header.includes('<K, V>')),
      ...extra.natives,
    };
    return { namespace, header, ...extra, natives };
  };
  return [
    { namespace, header: 'interface IEnumerable<T>' },
    { namespace, header: 'interface IReadOnlyCollection<T> : IEnumerable<T>', natives: counting() },
    {
      namespace,
      header: 'interface ICollection<T> : IReadOnlyCollection<T>',
      natives: { ...searching(), ...mutators(changing()) },
    },
    { namespace, header: 'interface IReadOnlyList<T> : IReadOnlyCollection<T>', natives: indexing() },
    { namespace, header: 'interface IList<T> : IReadOnlyList<T>, ICollection<T>', natives: mutators(inserting()) },
    { namespace, header: 'interface IReadOnlySet<T> : IReadOnlyCollection<T>' },
    { namespace, header: 'interface ISet<T> : IReadOnlySet<T>, ICollection<T>', ...setMembers() },
    {
      namespace,
      header: 'interface IReadOnlyDictionary<K, V> : IReadOnlyCollection<KeyValuePair<K, V>>',
      natives: lookingUp(),
    },
    {
      namespace,
      header: 'interface IDictionary<K, V> : IReadOnlyDictionary<K, V>',
      code: 'bool ContainsValue(V value) => Values.Contains(value);',
      natives: mutators(mapping()),
    },
    { namespace: 'System', header: 'class Array<T> : IList<T>', code: 'int Length => Count;' },
    { namespace: 'System', header: 'static class Array', code: arrayCode },
    concrete('class List<T> : IList<T>', { code: listCode, natives: mutators(sorting()) }),
    concrete('class Queue<T> : IReadOnlyCollection<T>', { natives: mutators({ 'void Enqueue(T item)': append }) }),
    concrete('class LinkedList<T> : ICollection<T>', { natives: mutators({ 'void AddLast(T value)': append }) }),
    concrete('class HashSet<T> : ISet<T>'),
    concrete('class SortedSet<T> : ISet<T>'),
    concrete('class Dictionary<K, V> : IDictionary<K, V>'),
    concrete('class SortedDictionary<K, V> : IDictionary<K, V>'),
    readOnly('Immutable', 'class ImmutableList<T> : IReadOnlyList<T>'),
    readOnly('Frozen', 'class FrozenSet<T> : IReadOnlySet<T>'),
    readOnly('Frozen', 'class FrozenDictionary<K, V> : IReadOnlyDictionary<K, V>'),
  ];
}

/** .NET gives these no public constructor; ours serves `Empty` and the methods that make them. */
function readOnly(family: string, header: string): LibraryType {
  const [, type = '', name = ''] = /((\w+)<.*?>)/.exec(header) ?? [];
  const natives = constructors(name, header.includes('<K, V>'));
  return { namespace: `System.Collections.${family}`, header, code: `static ${type} Empty => new();`, natives };
}

/** A class of the project's own can implement these interfaces too. */
function listOf(self: Datum): Datum[] {
  if (self instanceof List) return self.items;
  throw notFollowed('a custom collection');
}

function tableOf(self: Datum): HashTable {
  if (self instanceof HashTable) return self;
  throw notFollowed('a custom collection');
}

function append(self: Datum, item: Datum): void {
  listOf(self).push(item);
}

function indexIn(self: Datum, item: Datum, run: Run): number {
  if (self instanceof List) run.trace(self.nodes);
  return listOf(self).findIndex((held) => areEqual(held, item, run));
}

function checkedIndex(index: number, size: number): number {
  if (index < 0 || index >= size) throw thrown('ArgumentOutOfRangeException');
  return index;
}

function addEntry(table: HashTable, key: Datum, value: Datum): void {
  if (!table.add(key, value)) throw thrown('ArgumentException (a key is added twice)');
}

function constructors(name: string, isDictionary: boolean): Natives {
  const empty = ({ receiver, run }: NativeCall): Datum =>
    isDictionary ? emptyTable(receiver, run) : collectionOf(receiver, [], run);
  const filled = (source: Datum, { receiver, run }: NativeCall): Datum => {
    if (!isDictionary) return collectionOf(receiver, Array.from(itemsOf(source, run), copied), run);
    const table = emptyTable(receiver, run);
    for (const pair of itemsOf(source, run))
      addEntry(table, ...(fieldsOf(pair as Instance, run).map(copied) as [Datum, Datum]));
    return table;
  };
  return {
    [`${name}()`]: empty,
    [`${name}(int capacity)`]: (_capacity: number, call: NativeCall) => empty(call),
    [`${name}(IEnumerable<${isDictionary ? 'KeyValuePair<K, V>' : 'T'}> collection)`]: filled,
  };
}

function counting(): Natives {
  return {
    'int Count': (self: Datum, { run }: NativeCall) => {
      if (self instanceof Sequence) return [...itemsOf(self, run)].length;
      return self instanceof HashTable ? self.size : listOf(self).length;
    },
    'void EnsureCapacity(int capacity)': () => null,
  };
}

/** Methods that change their collection. */
function mutators(natives: Natives): Natives {
  const guarded =
    (native: Native): Native =>
    (...args) => {
      const [self] = args;
      if (self instanceof Mutable) (args.at(-1) as NativeCall).run.beforeChange(self);
      return native(...args);
    };
  return Object.fromEntries(Object.entries(natives).map(([signature, native]) => [signature, guarded(native)]));
}

function searching(): Natives {
  return {
    'bool Contains(T item)': (self: Datum, item: Datum, { run }: NativeCall) =>
      self instanceof HashTable ? !!self.find(item) : indexIn(self, item, run) >= 0,
  };
}

function changing(): Natives {
  return {
    'void Add(T item)': (self: Datum, item: Datum) =>
      self instanceof HashTable ? self.add(item) : listOf(self).push(item),
    'void Clear()': (self: Datum) => (self instanceof HashTable ? self.clear() : void listOf(self).splice(0)),
    'bool Remove(T item)': (self: Datum, item: Datum, { run }: NativeCall) => {
      if (self instanceof HashTable) return self.remove(item);
      const index = indexIn(self, item, run);
      return index >= 0 && listOf(self).splice(index, 1).length > 0;
    },
  };
}

function indexing(): Natives {
  return {
    'T this[int index]': (self: List, index: number, { run }: NativeCall) =>
      itemAt(self, checkedIndex(index, listOf(self).length), run),
    'int IndexOf(T item)': (self: Datum, item: Datum, { run }: NativeCall) => indexIn(self, item, run),
  };
}

function inserting(): Natives {
  const splice = (self: Datum, index: number, removed: number, added: Datum[], run: Run): void => {
    const items = listOf(self);
    run.step(removed === added.length ? 0 : items.length / 64);
    items.splice(checkedIndex(index, items.length + 1 - removed), removed, ...added);
  };
  return {
    'void set(int index, T value)': (self: Datum, index: number, item: Datum, { run }: NativeCall) =>
      splice(self, index, 1, [item], run),
    'void Insert(int index, T item)': (self: Datum, index: number, item: Datum, { run }: NativeCall) =>
      splice(self, index, 0, [item], run),
    'void RemoveAt(int index)': (self: Datum, index: number, { run }: NativeCall) => splice(self, index, 1, [], run),
  };
}

function sorting(): Natives {
  return {
    'void Reverse()': (self: List, { run }: NativeCall) => run.step(self.items.reverse().length),
    'void Sort()': (self: List, { run }: NativeCall) => {
      const type = self.type.argument(0);
      // .NET's sort is not stable, which shows only where equal items can be told apart.
      if (!type.builtin && type.kind !== 'enum') throw notFollowed(`the sorting of ${type.display}`);
      self.items.sort((a, b) => compareData(a, b, type, run));
    },
  };
}

function setMembers(): Partial<LibraryType> {
  const code = `
    void UnionWith(IEnumerable<T> other) { foreach (var item in other) Add(item); }
    void ExceptWith(IEnumerable<T> other) { foreach (var item in other) Remove(item); }
    bool Overlaps(IEnumerable<T> other) => other.Any(item => Contains(item));`;
  return { code, natives: mutators({ 'bool Add(T item)': (self: Datum, item: Datum) => tableOf(self).add(item) }) };
}

function lookingUp(): Natives {
  const column =
    (part: 'key' | 'value') =>
    (self: Datum, { result }: NativeCall) =>
      new Sequence(
        result,
        () =>
          tableOf(self)
            .entries()
            .map((entry) => entry[part]),
        [self],
      );
  return {
    'V this[K key]': (self: Datum, key: Datum) => {
      const entry = tableOf(self).find(key);
      if (!entry) throw thrown('KeyNotFoundException');
      return entry.value;
    },
    'IReadOnlyCollection<K> Keys': column('key'),
    'IReadOnlyCollection<V> Values': column('value'),
    'bool ContainsKey(K key)': (self: Datum, key: Datum) => tableOf(self).find(key) !== undefined,
    'bool TryGetValue(K key, out V value)': (self: Datum, key: Datum, output: Cell) => {
      const entry = tableOf(self).find(key);
      output.set(entry ? copied(entry.value) : defaultOf(tableOf(self).type.argument(1)));
      return entry !== undefined;
    },
  };
}

function mapping(): Natives {
  return {
    'void set(K key, V value)': (self: Datum, key: Datum, value: Datum) => tableOf(self).set(key, value),
    'void Add(K key, V value)': (self: Datum, key: Datum, value: Datum) => addEntry(tableOf(self), key, value),
    'bool TryAdd(K key, V value)': (self: Datum, key: Datum, value: Datum) => tableOf(self).add(key, value),
    'bool Remove(K key)': (self: Datum, key: Datum) => tableOf(self).remove(key),
    'void Clear()': (self: Datum) => tableOf(self).clear(),
  };
}
