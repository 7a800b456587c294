/** The types that the language itself leans on: `object`, numbers, nullable values, tuples, enums and delegates. */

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
import { Decimal } from '../runtime/decimal.ts';
import { enumNumber } from '../runtime/enums.ts';
import { areEqual, compareData } from '../runtime/equality.ts';
import { convertNumber, integerOf, integerRanges } from '../runtime/numbers.ts';
import { defaultOf } from '../runtime/objects.ts';
import { parseNumber } from '../runtime/parse-number.ts';
import type { Run } from '../runtime/run.ts';
import { runtimeType } from '../runtime/runtime-type.ts';
import { textOf } from '../runtime/text.ts';
import { type TypeObject, typeObject } from '../runtime/type-object.ts';
import { notFollowed, sourceMissing, thrown } from '../runtime/unknown.ts';
import { classNameFor } from '../types/keywords.ts';
import type { LibraryType } from './library.ts';
import { forwardedMath } from './math.ts';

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
    ...integers(),
    ...reals(),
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

function numberNatives(kind: string): LibraryType['natives'] {
  return {
    // The types smaller than int give the difference, not its sign.
    [`int CompareTo(${kind} value)`]: (self: Datum, other: Datum, { receiver, run }: NativeCall) =>
      (integerRanges.get(kind)?.bits ?? 32) < 32
        ? Number(self) - Number(other)
        : compareData(self, other, receiver, run),
    [`bool Equals(${kind} obj)`]: (self: Datum, other: Datum, { run }: NativeCall) => areEqual(self, other, run),
    [`static ${kind} Parse(string s, IFormatProvider provider)`]: (text: string | null, provider: Boxed | null) => {
      if (localeOf(provider) !== '' || text?.includes(',')) throw notFollowed('parsing a number in a culture');
      return parseOrThrow(text, kind);
    },
    [`static bool TryParse(string s, out ${kind} result)`]: (
      text: string | null,
      output: Cell,
      { receiver, run }: NativeCall,
    ) => {
      if (kind === 'char') throw notFollowed('char.TryParse');
      const number = parseNumber(text ?? '', kind);
      if (dependsOnCulture(text ?? '', kind, run)) throw notFollowed('parsing a number in a culture');
      output.set(number ?? defaultOf(receiver));
      return number !== undefined;
    },
  };
}

/** Real numbers may have group separators, and only some cultures take a point or the names of infinity and NaN. */
function dependsOnCulture(text: string, kind: string, run: Run): boolean {
  if (integerRanges.has(kind)) return false;
  if (/^\s*[+-]?(?:infinity|∞|nan)\s*$/i.test(text) || /^\s*[+-]?\d+[,\s][\d,.\s]*\d/.test(text)) return true;
  return /^\s*[+-]?\d*\.\d/.test(text) && !/^(?:en|$)/.test(run.host.locale());
}

export function parseOrThrow(text: string | null, kind: string): Datum {
  const value = parseNumber(text ?? '', kind);
  if (value === undefined) throw thrown('FormatException');
  return value;
}

function integers(): LibraryType[] {
  return [...integerRanges].map(([kind = '', { min, max }]) => ({
    namespace,
    header: `readonly struct ${classNameFor(kind)}`,
    code: kind === 'int' || kind === 'long' ? forwardedMath(kind) : '',
    natives: {
      [`const ${kind} MinValue`]: () => integerOf(min, kind),
      [`const ${kind} MaxValue`]: () => integerOf(max, kind),
      ...numberNatives(kind),
      ...(kind === 'char'
        ? characterNatives()
        : { [`static ${kind} Parse(string s)`]: (text: string | null) => parseOrThrow(text, kind) }),
    },
  }));
}

function characterNatives(): LibraryType['natives'] {
  const test = (pattern: RegExp) => (code: number) => pattern.test(String.fromCharCode(code));
  return {
    'static bool IsDigit(char c)': test(/\p{Nd}/u),
    'static bool IsLetter(char c)': test(/\p{L}/u),
    'static bool IsUpper(char c)': test(/\p{Lu}/u),
    'static bool IsLower(char c)': test(/\p{Ll}/u),
    'static bool IsWhiteSpace(char c)': test(/\p{White_Space}/u),
  };
}

function reals(): LibraryType[] {
  const binary = ([kind, max, epsilon]: [string, number, number]): LibraryType => {
    const constants = {
      MaxValue: max,
      MinValue: -max,
      Epsilon: epsilon,
      NaN: Number.NaN,
      PositiveInfinity: Infinity,
      NegativeInfinity: -Infinity,
      Pi: Math.PI,
      E: Math.E,
      Tau: 2 * Math.PI,
    };
    const natives = Object.entries(constants).map(([name, value]) => [
      `const ${kind} ${name}`,
      () => convertNumber(value, 'double', kind),
    ]);
    return {
      namespace,
      header: `readonly struct ${classNameFor(kind)}`,
      code: forwardedMath(kind),
      natives: {
        ...Object.fromEntries(natives),
        ...numberNatives(kind),
        [`static bool IsNaN(${kind} d)`]: (value: number) => Number.isNaN(value),
        [`static bool IsFinite(${kind} d)`]: (value: number) => Number.isFinite(value),
        [`static bool IsInfinity(${kind} d)`]: (value: number) => Math.abs(value) === Infinity,
        [`static bool IsPositiveInfinity(${kind} d)`]: (value: number) => value === Infinity,
        [`static bool IsNegativeInfinity(${kind} d)`]: (value: number) => value === -Infinity,
      },
    };
  };
  const decimals = { MaxValue: 2n ** 96n - 1n, MinValue: 1n - 2n ** 96n, Zero: 0n, One: 1n, MinusOne: -1n };
  const natives = Object.entries(decimals).map(([name, digits]) => [
    `const decimal ${name}`,
    () => new Decimal(digits),
  ]);
  return [
    binary(['float', (2 - 2 ** -23) * 2 ** 127, 2 ** -149]),
    binary(['double', Number.MAX_VALUE, Number.MIN_VALUE]),
    {
      namespace,
      header: 'readonly struct Decimal',
      code: forwardedMath('decimal'),
      natives: { ...Object.fromEntries(natives), ...numberNatives('decimal') },
    },
  ];
}
