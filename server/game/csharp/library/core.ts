/** The types that the language itself leans on: `object`, nullable values, tuples, enums and delegates. */

import {
  Boxed,
  boxed,
  type Cell,
  type Datum,
  List,
  type NativeCall,
  unboxed,
  valueOfNullable,
} from '../runtime/data.ts';
import { enumNumber } from '../runtime/enums.ts';
import { areEqual } from '../runtime/equality.ts';
import { integerOf } from '../runtime/numbers.ts';
import { defaultOf } from '../runtime/objects.ts';
import { parseNumber } from '../runtime/parse-number.ts';
import { runtimeType } from '../runtime/runtime-type.ts';
import { textOf } from '../runtime/text.ts';
import { type TypeObject, typeObject } from '../runtime/type-object.ts';
import { notFollowed, sourceMissing, thrown } from '../runtime/unknown.ts';
import type { LibraryType } from './library.ts';

const namespace = 'System';

const enumCode = `
  static bool TryParse<T>(string value, out T result) => TryParse(value, false, out result);
  static T Parse<T>(string value, bool ignoreCase = false) => TryParse<T>(value, ignoreCase, out var result) ? result : throw new ArgumentException();`;

export function coreTypes(): LibraryType[] {
  const bare = [
    'struct Void',
    'struct Typeless',
    'class Null',
    'class Dynamic',
    'struct Boolean',
    'class Action',
    'class Predicate<T>',
    'class Func<R>',
    'class InstantiationDelegate<R>',
    'interface IFormatProvider',
    ...[1, 2, 3, 4].flatMap((count) => [
      `class Action<${numbered('T', count)}>`,
      `class Func<${numbered('T', count)}, R>`,
    ]),
  ];
  return [
    ...bare.map((header) => ({ namespace, header })),
    ...roots(),
    typeClass(),
    nullable(),
    culture(),
    ...tuples(),
  ];
}

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

export function localeOf(provider: Boxed | null): string | undefined {
  return provider ? String(provider.value) : undefined;
}

function roots(): LibraryType[] {
  const object: LibraryType['natives'] = {
    'virtual string ToString()': (self: Datum, { receiver, run }: NativeCall) => textOf(self, receiver, run),
    'virtual bool Equals(object other)': (self: Datum, other: Datum, { receiver, run }: NativeCall) =>
      areEqual(boxed(self, receiver), other, run),
    'Type GetType()': (self: Datum, { receiver }: NativeCall) => {
      const type = runtimeType(self, receiver);
      if (type.kind === 'interface' || typeof self === 'function') throw notFollowed(`GetType() of ${type.display}`);
      return typeObject(type);
    },
    'static bool Equals(object a, object b)': (a: Datum, b: Datum, { run }: NativeCall) => areEqual(a, b, run),
    'static bool ReferenceEquals(object a, object b)': (a: Datum, b: Datum) => a === b,
  };
  const value: LibraryType['natives'] = {
    'string ToString(string format)': (self: Datum, format: string | null, { receiver, run }: NativeCall) =>
      textOf(self, receiver, run, format),
    'string ToString(IFormatProvider provider)': (self: Datum, provider: Boxed | null, { receiver, run }: NativeCall) =>
      textOf(self, receiver, run, null, localeOf(provider)),
    'string ToString(string format, IFormatProvider provider)': (
      self: Datum,
      format: string | null,
      provider: Boxed | null,
      call: NativeCall,
    ) => textOf(self, call.receiver, call.run, format, localeOf(provider)),
  };
  const bits = (datum: Datum): bigint => BigInt(unboxed(datum) as number | bigint);
  const enumeration: LibraryType['natives'] = {
    'bool HasFlag(Enum flag)': (self: Datum, flag: Datum, { receiver }: NativeCall) => {
      if (!runtimeType(flag, receiver).is(runtimeType(self, receiver))) throw thrown('ArgumentException');
      return (bits(self) & bits(flag)) === bits(flag);
    },
    'static bool TryParse<T>(string value, bool ignoreCase, out T result)': (
      text: string | null,
      ignoreCase: boolean,
      output: Cell,
      { typeArguments, result, run }: NativeCall,
    ) => {
      const [type = result] = typeArguments;
      if (type.kind !== 'enum') throw sourceMissing(type.display);
      const number = enumNumber(text ?? '', type, run.compiler.enumMembers, ignoreCase);
      output.set(number ?? defaultOf(type));
      return number !== undefined;
    },
    'static T[] GetValues<T>()': ({ result, run }: NativeCall) => {
      const type = result.argument(0);
      const values = run.compiler
        .enumMembers(type)
        .map(([, number]) => number)
        .toSorted((a, b) => Number(BigInt.asUintN(64, a) - BigInt.asUintN(64, b)));
      return new List(
        result,
        values.map((number) => integerOf(number, type.enumBase.display)),
      );
    },
  };
  return [
    { namespace, header: 'class Object', natives: object },
    { namespace, header: 'class ValueType', natives: value },
    { namespace, header: 'class Enum : ValueType', code: enumCode, natives: enumeration },
  ];
}

function typeClass(): LibraryType {
  const natives: LibraryType['natives'] = {
    'string Name': ({ denoted }: TypeObject) => {
      if (denoted.args.length > 0) throw notFollowed('the name of a generic type');
      return denoted.name;
    },
  };
  return { namespace, header: 'class Type', natives };
}

function nullable(): LibraryType {
  const natives: LibraryType['natives'] = {
    'bool HasValue': (self: Datum) => self !== null,
    'T Value': valueOfNullable,
    'T GetValueOrDefault()': (self: Datum, { result }: NativeCall) => self ?? defaultOf(result),
    'T GetValueOrDefault(T defaultValue)': (self: Datum, fallback: Datum) => self ?? fallback,
  };
  return { namespace, header: 'struct Nullable<T>', natives };
}

function culture(): LibraryType {
  const named = (name: string, { result }: NativeCall): Datum => new Boxed(result, name);
  const natives: LibraryType['natives'] = {
    'static CultureInfo InvariantCulture': (call: NativeCall) => named('', call),
    'static CultureInfo CurrentCulture': (call: NativeCall) => named(call.run.host.locale(), call),
    'CultureInfo(string name)': (name: string, { receiver }: NativeCall) => new Boxed(receiver, name),
    'static CultureInfo GetCultureInfo(string name)': named,
  };
  return { namespace: 'System.Globalization', header: 'class CultureInfo : IFormatProvider', natives };
}

function tuples(): LibraryType[] {
  const pair = `K Key;\nV Value;\nKeyValuePair(K key, V value) { Key = key; Value = value; }`;
  return [
    { namespace: 'System.Collections.Generic', header: 'readonly struct KeyValuePair<K, V>', code: pair },
    ...[2, 3, 4, 5, 6, 7].map((count) => ({
      namespace,
      header: `struct ValueTuple<${numbered('T', count)}>`,
      code: numbered('', count)
        .map((index) => `T${index} Item${index};`)
        .join('\n'),
    })),
  ];
}

export function parseOrThrow(text: string | null, kind: string): Datum {
  const value = parseNumber(text ?? '', kind);
  if (value === undefined) throw thrown('FormatException');
  return value;
}
