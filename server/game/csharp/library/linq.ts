/** LINQ. What must be lazy, or needs a comparer, is native; the rest is C# written over those. */
import { itemsOf } from '../runtime/collections.ts';
import { type Datum, type Delegate, type NativeCall, Sequence } from '../runtime/data.ts';
import { compareData } from '../runtime/equality.ts';
import { HashTable } from '../runtime/hash-table.ts';
import type { Run } from '../runtime/run.ts';
import { thrown } from '../runtime/unknown.ts';
import type { Native, NativeArgument } from '../syntax/ast.ts';
import { builtin, type LibraryType } from './library.ts';

type Comparer = (a: Datum, b: Datum) => number;

const source = 'this IEnumerable<T> source';
const empty = 'throw new InvalidOperationException();';

const general = `
  static IEnumerable<T> Empty<T>() => new T[0];
  static IEnumerable<T> AsEnumerable<T>(${source}) => source;
  static IEnumerable<int> Range(int start, int count) { if (count < 0) throw new ArgumentOutOfRangeException(); return new int[count].Select((_, i) => start + i); }
  static IEnumerable<T> Repeat<T>(T element, int count) => Range(0, count).Select(_ => element);
  static List<T> ToList<T>(${source}) => new List<T>(source);
  static T[] ToArray<T>(${source}) => [..source];
  static HashSet<T> ToHashSet<T>(${source}) => new HashSet<T>(source);
  static Dictionary<K, V> ToDictionary<K, V>(this IEnumerable<KeyValuePair<K, V>> source) => new Dictionary<K, V>(source);
  static Dictionary<K, T> ToDictionary<T, K>(${source}, Func<T, K> keySelector) => source.ToDictionary(keySelector, item => item);
  static Dictionary<K, V> ToDictionary<T, K, V>(${source}, Func<T, K> keySelector, Func<T, V> elementSelector) => source.Select(item => new KeyValuePair<K, V>(keySelector(item), elementSelector(item))).ToDictionary();
  static ImmutableList<T> ToImmutableList<T>(${source}) => new(source);
  static FrozenSet<T> ToFrozenSet<T>(${source}) => new(source);
  static FrozenDictionary<K, V> ToFrozenDictionary<K, V>(this IEnumerable<KeyValuePair<K, V>> source) => new(source);
  static FrozenDictionary<K, T> ToFrozenDictionary<T, K>(${source}, Func<T, K> keySelector) => new(source.ToDictionary(keySelector));
  static FrozenDictionary<K, V> ToFrozenDictionary<T, K, V>(${source}, Func<T, K> keySelector, Func<T, V> elementSelector) => new(source.ToDictionary(keySelector, elementSelector));
  static V GetValueOrDefault<K, V>(this IReadOnlyDictionary<K, V> dictionary, K key, V defaultValue = default) => dictionary.TryGetValue(key, out var value) ? value : defaultValue;
  static IEnumerable<R> Select<T, R>(${source}, Func<T, R> selector) => source.Select((item, _) => selector(item));
  static IEnumerable<T> Where<T>(${source}, Func<T, bool> predicate) => source.Where((item, _) => predicate(item));
  static IEnumerable<T> Skip<T>(${source}, int count) => source.Where((_, i) => i >= count);
  static IEnumerable<T> TakeWhile<T>(${source}, Func<T, bool> predicate) { foreach (var item in source) { if (!predicate(item)) yield break; yield return item; } }
  static IEnumerable<T> SkipWhile<T>(${source}, Func<T, bool> predicate) => source.Skip(source.TakeWhile(predicate).Count());
  static IEnumerable<T> TakeLast<T>(${source}, int count) => source.Reverse().Take(count).Reverse();
  static IEnumerable<T> SkipLast<T>(${source}, int count) => source.Reverse().Skip(count).Reverse();
  static IEnumerable<T> DistinctBy<T, K>(${source}, Func<T, K> keySelector) => source.GroupBy(keySelector).Select(group => group.First());
  static IEnumerable<(T First, U Second)> Zip<T, U>(${source}, IEnumerable<U> second) => source.Zip(second, (a, b) => (a, b));
  static IEnumerable<R> Zip<T, U, R>(${source}, IEnumerable<U> second, Func<T, U, R> resultSelector) { var others = second.ToList(); return source.Take(others.Count).Select((item, i) => resultSelector(item, others[i])); }
  static bool SequenceEqual<T>(${source}, IEnumerable<T> second) => source.Count() == second.Count() && source.Zip(second, (a, b) => object.Equals(a, b)).All(same => same);
  static IEnumerable<R> Cast<R>(this IEnumerable<object> source) => source.Select(item => (R) item);
  static IEnumerable<T> Concat<T>(${source}, IEnumerable<T> second) => new[] { source, second }.SelectMany(part => part);
  static IEnumerable<T> Append<T>(${source}, T element) => source.Concat(new[] { element });
  static IEnumerable<T> Prepend<T>(${source}, T element) => new[] { element }.Concat(source);
  static IEnumerable<T> Union<T>(${source}, IEnumerable<T> second) => source.Concat(second).Distinct();
  static IEnumerable<T> Except<T>(${source}, IEnumerable<T> second) => source.Distinct().Where(item => !second.Contains(item));
  static IEnumerable<T> Intersect<T>(${source}, IEnumerable<T> second) => source.Distinct().Where(item => second.Contains(item));
  static IEnumerable<R> OfType<R>(this IEnumerable<object> source) => source.Where(item => item is R).Select(item => (R) item);
  static IEnumerable<IGrouping<K, T>> GroupBy<T, K>(${source}, Func<T, K> keySelector) => source.Select(keySelector).Distinct().Select(key => new IGrouping<K, T>(key, source.Where(item => object.Equals(keySelector(item), key))));
  static IOrderedEnumerable<T> Order<T>(${source}) => source.OrderBy(item => item);
  static IOrderedEnumerable<T> OrderDescending<T>(${source}) => source.OrderByDescending(item => item);
  static int Count<T>(${source}) { var count = 0; foreach (var item in source) count++; return count; }
  static int Count<T>(${source}, Func<T, bool> predicate) => source.Where(predicate).Count();
  static bool Any<T>(${source}) { foreach (var item in source) return true; return false; }
  static bool Any<T>(${source}, Func<T, bool> predicate) => source.Where(predicate).Any();
  static bool All<T>(${source}, Func<T, bool> predicate) => !source.Any(item => !predicate(item));
  static bool Contains<T>(${source}, T value) => source.Any(item => object.Equals(item, value));
  static T First<T>(${source}) { foreach (var item in source) return item; ${empty} }
  static T FirstOrDefault<T>(${source}, T defaultValue = default) { foreach (var item in source) return item; return defaultValue; }
  static T Last<T>(${source}) => source.Reverse().First();
  static T LastOrDefault<T>(${source}, T defaultValue = default) => source.Reverse().FirstOrDefault(defaultValue);
  static T Single<T>(${source}) { if (source.Count() == 1) return source.First(); ${empty} }
  static T SingleOrDefault<T>(${source}) => source.Any() ? source.Single() : default;
  static T ElementAt<T>(${source}, int index) => source.ToList()[index];
  static T ElementAtOrDefault<T>(${source}, int index) => index < 0 ? default : source.Skip(index).FirstOrDefault();
  static IEnumerable<T> DefaultIfEmpty<T>(${source}, T defaultValue = default) => source.Any() ? source : new[] { defaultValue };
  static A Aggregate<T, A>(${source}, A seed, Func<A, T, A> func) { foreach (var item in source) seed = func(seed, item); return seed; }
  static T Aggregate<T>(${source}, Func<T, T, T> func) => source.Skip(1).Aggregate(source.First(), func);
  static FixedPoint2 Sum(this IEnumerable<FixedPoint2> source) => source.Aggregate(FixedPoint2.Zero, (sum, item) => sum + item);
  static T Min<T>(${source}) => source.MinBy(item => item);
  static T Max<T>(${source}) => source.MaxBy(item => item);
  static R Min<T, R>(${source}, Func<T, R> selector) => source.Select(selector).Min();
  static R Max<T, R>(${source}, Func<T, R> selector) => source.Select(selector).Max();`;

/** Floats are summed as doubles, and integers with a check for overflow. */
function totals(kind: string): string {
  const wide = { int: 'long', float: 'double' }[kind] ?? kind;
  const mean = kind === 'int' || kind === 'long' ? 'double' : kind;
  const sum = (type: string): string => `${type} sum = 0; foreach (var item in source) sum = checked(sum + item);`;
  const bySelector = (name: string, result: string): string[] =>
    ['', '?'].map(
      (mark) =>
        `static ${result}${mark} ${name}<T>(${source}, Func<T, ${kind}${mark}> selector) => source.Select(selector).${name}();`,
    );
  const present = 'source.Where(item => item != null).Select(item => item.Value)';
  return [
    `static ${kind} Sum(this IEnumerable<${kind}> source) { ${sum(kind === 'int' ? kind : wide)} return (${kind}) sum; }`,
    `static ${kind}? Sum(this IEnumerable<${kind}?> source) => ${present}.Sum();`,
    `static ${mean} Average(this IEnumerable<${kind}> source) { source = source.ToList(); if (!source.Any()) ${empty} ${sum(wide)} return (${mean}) ((${kind === 'decimal' ? kind : 'double'}) sum / source.Count()); }`,
    `static ${mean}? Average(this IEnumerable<${kind}?> source) => ${present}.Any() ? ${present}.Average() : null;`,
    ...bySelector('Sum', kind),
    ...bySelector('Average', mean),
  ].join('\n');
}

export function linqTypes(): LibraryType[] {
  const namespace = 'System.Linq';
  const filtered = ['First', 'FirstOrDefault', 'Last', 'LastOrDefault', 'Single', 'SingleOrDefault'].map(
    (name) => `static T ${name}<T>(${source}, Func<T, bool> predicate) => source.Where(predicate).${name}();`,
  );
  const grouping = `
    K Key;
    IEnumerable<T> items;
    IGrouping(K key, IEnumerable<T> members) { Key = key; items = members; }
    IEnumerable<T> GetEnumerator() => items;`;
  const code = [general, ...filtered, ...['int', 'long', 'float', 'double', 'decimal'].map(totals)].join('\n');
  return [
    { namespace, header: 'static class Enumerable', code, natives: { ...queries(), ...orderings() } },
    { namespace, header: 'interface IOrderedEnumerable<T> : IEnumerable<T>' },
    { namespace, header: 'class IGrouping<K, T> : IEnumerable<T>', code: grouping },
  ];
}

function query<Argument extends Datum>(
  iterate: (items: Iterable<Datum>, argument: Argument, run: Run) => Iterable<Datum>,
): Native {
  return (input: Datum, ...rest: NativeArgument[]) => {
    const { result, run } = rest.at(-1) as NativeCall;
    return new Sequence(result, () => iterate(itemsOf(input, run), rest[0] as Argument, run), [input]);
  };
}

function queries(): Record<string, Native> {
  return {
    [`static IEnumerable<R> Select<T, R>(${source}, Func<T, int, R> selector)`]: query(function* (
      items,
      select: Delegate,
    ) {
      let index = 0;
      for (const item of items) yield select(item, index++);
    }),
    [`static IEnumerable<T> Where<T>(${source}, Func<T, int, bool> predicate)`]: query(function* (
      items,
      passes: Delegate,
    ) {
      let index = 0;
      for (const item of items) if (passes(item, index++)) yield item;
    }),
    [`static IEnumerable<R> SelectMany<T, R>(${source}, Func<T, IEnumerable<R>> selector)`]: query(function* (
      items,
      select: Delegate,
      run,
    ) {
      for (const item of items) yield* itemsOf(select(item), run);
    }),
    [`static IEnumerable<T> Take<T>(${source}, int count)`]: query(function* (items, count: number) {
      let left = count;
      for (const item of left > 0 ? items : []) {
        yield item;
        if (--left === 0) return;
      }
    }),
    [`static IEnumerable<T> Distinct<T>(${source})`]: query(function* (items, _, run) {
      const seen = new HashTable(builtin('HashSet', builtin('object')), run);
      for (const item of items) if (seen.add(item)) yield item;
    }),
    [`static IEnumerable<T> Reverse<T>(${source})`]: query((items) => [...items].reverse()),
  };
}

function orderings(): Record<string, Native> {
  const comparers = new WeakMap<Sequence, { input: Datum; compare: Comparer }>();
  const byKey =
    (keyOf: Delegate, sign: number, { typeArguments, result, run }: NativeCall): Comparer =>
    (a, b) =>
      sign * compareData(keyOf(a), keyOf(b), typeArguments[1] ?? result, run);
  const sorted = (input: Datum, compare: Comparer, { result, run }: NativeCall): Sequence => {
    const sequence = new Sequence(result, () => [...itemsOf(input, run)].sort(compare), [input]);
    comparers.set(sequence, { input, compare });
    return sequence;
  };
  const natives: Record<string, Native> = {};
  for (const [ending, extreme, sign] of [
    ['', 'Min', 1],
    ['Descending', 'Max', -1],
  ] as const) {
    const selector = 'Func<T, K> keySelector';
    natives[`static IOrderedEnumerable<T> OrderBy${ending}<T, K>(${source}, ${selector})`] = (
      input: Datum,
      keyOf: Delegate,
      call: NativeCall,
    ) => sorted(input, byKey(keyOf, sign, call), call);
    natives[`static IOrderedEnumerable<T> ThenBy${ending}<T, K>(this IOrderedEnumerable<T> source, ${selector})`] = (
      ordered: Sequence,
      keyOf: Delegate,
      call: NativeCall,
    ) => {
      const first = comparers.get(ordered);
      const second = byKey(keyOf, sign, call);
      return sorted(first?.input ?? ordered, (a, b) => first?.compare(a, b) || second(a, b), call);
    };
    natives[`static T ${extreme}By<T, K>(${source}, ${selector})`] = (
      input: Datum,
      keyOf: Delegate,
      call: NativeCall,
    ) => {
      const items = [...itemsOf(input, call.run)];
      if (items.length === 0 && !call.result.acceptsNull)
        throw thrown('InvalidOperationException (the sequence is empty)');
      const compare = byKey(keyOf, sign, call);
      const keyed = items.filter((item) => keyOf(item) !== null);
      return keyed.reduce((best, item) => (compare(item, best) < 0 ? item : best), keyed[0] ?? items[0] ?? null);
    };
  }
  return natives;
}
