/** The number types and `char`: their limits, comparisons and parsing. */
import type { Boxed, Cell, Datum, NativeCall } from '../runtime/data.ts';
import { Decimal } from '../runtime/decimal.ts';
import { areEqual, compareData } from '../runtime/equality.ts';
import { convertNumber, integerOf, integerRanges } from '../runtime/numbers.ts';
import { defaultOf } from '../runtime/objects.ts';
import { parseNumber } from '../runtime/parse-number.ts';
import type { Run } from '../runtime/run.ts';
import { notFollowed } from '../runtime/unknown.ts';
import { classNameFor } from '../types/keywords.ts';
import { localeOf, parseOrThrow } from './core.ts';
import type { LibraryType } from './library.ts';
import { forwardedMath } from './math.ts';

const namespace = 'System';

export function numberTypes(): LibraryType[] {
  return [...integers(), ...reals()];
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
