/** `Math`, `MathF` and the engine's `MathHelper`. */
import type { NativeCall } from '../runtime/data.ts';
import { Decimal, type Rounding } from '../runtime/decimal.ts';
import { compareNumbers, integerOf, integerRanges, type Numeric } from '../runtime/numbers.ts';
import { cos, exp, log, log2, power, sin } from '../runtime/real-functions.ts';
import { thrown } from '../runtime/unknown.ts';
import type { Native } from '../syntax/ast.ts';
import { classNameFor } from '../types/keywords.ts';
import type { LibraryType } from './library.ts';

type Natives = Record<string, Native>;

/** In the order of `MidpointRounding`. */
const roundings: readonly Rounding[] = ['toEven', 'awayFromZero', 'toZero', 'down', 'up'];

export function mathTypes(): LibraryType[] {
  const integers = [...integerRanges.keys()].filter((kind) => kind !== 'char') as string[];
  const math = Object.assign(
    {},
    ...[...integers, 'float', 'double', 'decimal'].map(ordering),
    realFunctions('double'),
    decimalRounding(),
  );
  const helpers = ['float', 'double'].map(
    (kind) => `
      static ${kind} DegreesToRadians(${kind} degrees) => degrees * (${kind === 'float' ? 'MathF' : 'Math'}.PI / 180);
      static ${kind} RadiansToDegrees(${kind} radians) => radians * (180 / ${kind === 'float' ? 'MathF' : 'Math'}.PI);
      static bool CloseTo(${kind} a, ${kind} b, ${kind} tolerance = 1e-7${kind.charAt(0)}) => Math.Abs(a - b) <= tolerance;
      static bool CloseToPercent(${kind} a, ${kind} b, double percentage = 1e-5) => Math.Abs(a - b) <= percentage * Math.Max(1, Math.Max(Math.Abs(a), Math.Abs(b)));
      static ${kind} Lerp(${kind} a, ${kind} b, ${kind} blend) => a + (b - a) * blend;
      static ${kind} Clamp01(${kind} val) => Math.Clamp(val, 0, 1);`,
  );
  const constants = `const float Pi = MathF.PI;\nconst float TwoPi = MathF.Tau;\n${[2, 3, 4, 6].map((part) => `const float PiOver${part} = Pi / ${part};`).join('\n')}`;
  return [
    {
      namespace: 'System',
      header: 'enum MidpointRounding { ToEven, AwayFromZero, ToZero, ToNegativeInfinity, ToPositiveInfinity }',
    },
    { namespace: 'System', header: 'static class Math', natives: math },
    { namespace: 'System', header: 'static class Convert', code: conversions() },
    { namespace: 'System', header: 'static class MathF', natives: { ...ordering('float'), ...realFunctions('float') } },
    { namespace: 'Robust.Shared.Maths', header: 'static class MathHelper', code: constants + helpers.join('') },
  ];
}

/** Unlike a cast, `Convert` rounds to the nearest even integer and checks the range. */
function conversions(): string {
  const sources = ['char', 'ushort', 'byte', 'int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'];
  return sources
    .flatMap((from) =>
      ['int', 'long', 'float', 'double', 'decimal'].map((to) => {
        const value = integerRanges.has(to) && !integerRanges.has(from) ? 'Math.Round(value)' : 'value';
        const body =
          from === 'char' && !integerRanges.has(to) ? 'throw new InvalidCastException()' : `checked((${to}) ${value})`;
        return `static ${to} To${classNameFor(to)}(${from} value) => ${body};`;
      }),
    )
    .join('\n');
}

/** What a number type offers of `Math` under its own name, such as `float.Round`. */
export function forwardedMath(kind: string): string {
  const isReal = kind === 'float' || kind === 'double';
  const signatures = ['Min(T a, T b)', 'Max(T a, T b)', 'Clamp(T a, T b, T c)', 'Abs(T a)'];
  if (isReal || kind === 'decimal')
    signatures.push('Floor(T a)', 'Ceiling(T a)', 'Truncate(T a)', 'Round(T a)', 'Round(T a, int b)');
  if (isReal) signatures.push('Sqrt(T a)', 'Pow(T a, T b)');
  const forward = (signature: string): string =>
    `static ${kind} ${signature.replace(/\bT\b/g, kind)} => ${kind === 'float' ? 'MathF' : 'Math'}.${signature.replace(/\b(?:T|int) /g, '')};`;
  return signatures.map(forward).join('\n');
}

export function roundReal(value: number, rounding: Rounding): number {
  const toward = { toZero: Math.trunc, down: Math.floor, up: Math.ceil };
  if (rounding !== 'toEven' && rounding !== 'awayFromZero') return toward[rounding](value);
  const whole = Math.trunc(value);
  const left = Math.abs(value - whole);
  const outward = left > 0.5 || (left === 0.5 && (rounding === 'awayFromZero' || whole % 2 !== 0));
  return outward ? whole + Math.sign(value) : whole;
}

function ordering(kind: string): Natives {
  const isReal = kind === 'float' || kind === 'double';
  const zero = kind === 'decimal' ? new Decimal(0n) : kind.endsWith('long') ? 0n : 0;
  const natives: Natives = {
    [`static ${kind} Max(${kind} val1, ${kind} val2)`]: (a: Numeric, b: Numeric) =>
      isReal ? Math.max(Number(a), Number(b)) : compareNumbers(a, b) >= 0 ? a : b,
    [`static ${kind} Min(${kind} val1, ${kind} val2)`]: (a: Numeric, b: Numeric) =>
      isReal ? Math.min(Number(a), Number(b)) : compareNumbers(a, b) < 0 ? a : b,
    [`static ${kind} Clamp(${kind} value, ${kind} min, ${kind} max)`]: (value: Numeric, min: Numeric, max: Numeric) => {
      if (compareNumbers(min, max) > 0) throw thrown('ArgumentException');
      if (isReal) return Math.min(Math.max(Number(value), Number(min)), Number(max));
      return compareNumbers(value, min) < 0 ? min : compareNumbers(value, max) > 0 ? max : value;
    },
  };
  if (integerRanges.get(kind)?.min === 0n) return natives;
  natives[`static ${kind} Abs(${kind} value)`] = (value: Numeric) => {
    if (value instanceof Decimal) return value.negative ? value.negate() : value;
    return isReal ? Math.abs(Number(value)) : integerOf(value < 0 ? -BigInt(value) : BigInt(value), kind, true);
  };
  natives[`static int Sign(${kind} value)`] = (value: Numeric) => {
    if (Number.isNaN(value)) throw thrown('ArithmeticException');
    return compareNumbers(value, zero);
  };
  return natives;
}

function realFunctions(kind: string): Natives {
  const narrow = kind === 'float' ? Math.fround : (value: number): number => value;
  const unary = {
    Floor: Math.floor,
    Ceiling: Math.ceil,
    Truncate: Math.trunc,
    Sqrt: Math.sqrt,
    Cbrt: Math.cbrt,
    Log10: Math.log10,
    Tan: Math.tan,
    Asin: Math.asin,
    Acos: Math.acos,
    Atan: Math.atan,
    Sinh: Math.sinh,
    Cosh: Math.cosh,
    Tanh: Math.tanh,
  };
  const round = (value: number, digits: number, mode: number): number => {
    if (digits < 0 || digits > (kind === 'float' ? 6 : 15)) throw thrown('ArgumentOutOfRangeException');
    if (!(Math.abs(value) < (kind === 'float' ? 1e8 : 1e16))) return value;
    return narrow(roundReal(narrow(value * 10 ** digits), roundings[mode] ?? 'toEven') / 10 ** digits);
  };
  const logarithm = (value: number, base: number): number =>
    base === 1 || (value !== 1 && (base === 0 || base === Infinity))
      ? Number.NaN
      : narrow(narrow(log(value)) / narrow(log(base)));
  // These take far longer than a statement, and the step limit is to bound time.
  const costly =
    (apply: (x: number, y: number) => number): Native =>
    (...args: unknown[]) => {
      (args.at(-1) as NativeCall).run.step(10);
      return narrow(apply(...(args as [number, number])));
    };
  return {
    ...Object.fromEntries(
      Object.entries(unary).map(([name, apply]) => [
        `static ${kind} ${name}(${kind} x)`,
        (x: number) => narrow(apply(x)),
      ]),
    ),
    ...Object.fromEntries(
      Object.entries({ Exp: exp, Log: log, Log2: log2, Sin: sin, Cos: cos }).map(([name, apply]) => [
        `static ${kind} ${name}(${kind} x)`,
        costly(apply),
      ]),
    ),
    [`const ${kind} PI`]: () => narrow(Math.PI),
    [`const ${kind} E`]: () => narrow(Math.E),
    [`const ${kind} Tau`]: () => narrow(2 * Math.PI),
    [`static ${kind} Pow(${kind} x, ${kind} y)`]: costly(power),
    [`static ${kind} Atan2(${kind} y, ${kind} x)`]: (y: number, x: number) => narrow(Math.atan2(y, x)),
    [`static ${kind} Log(${kind} a, ${kind} newBase)`]: costly(logarithm),
    ...roundOverloads(kind, round),
  };
}

function decimalRounding(): Natives {
  const round = (value: Decimal, digits: number, mode: number): Decimal => {
    if (digits < 0 || digits > 28) throw thrown('ArgumentOutOfRangeException');
    return value.round(digits, roundings[mode] ?? 'toEven');
  };
  return {
    'static decimal Floor(decimal d)': (value: Decimal) => value.round(0, 'down'),
    'static decimal Ceiling(decimal d)': (value: Decimal) => value.round(0, 'up'),
    'static decimal Truncate(decimal d)': (value: Decimal) => value.round(0, 'toZero'),
    ...roundOverloads('decimal', round),
  };
}

function roundOverloads<Held extends Numeric>(
  kind: string,
  round: (value: Held, digits: number, mode: number) => Held,
): Natives {
  return {
    [`static ${kind} Round(${kind} value)`]: (value: Held) => round(value, 0, 0),
    [`static ${kind} Round(${kind} value, int digits)`]: (value: Held, digits: number) => round(value, digits, 0),
    [`static ${kind} Round(${kind} value, MidpointRounding mode)`]: (value: Held, mode: number) =>
      round(value, 0, mode),
    [`static ${kind} Round(${kind} value, int digits, MidpointRounding mode)`]: round,
  };
}
