/** C#'s numeric types, named by keyword: their ranges, their conversions and their arithmetic. */
import { Decimal } from './decimal.ts';
import { thrown } from './unknown.ts';

export type Numeric = number | bigint | Decimal;

interface IntegerRange {
  readonly bits: number;
  readonly min: bigint;
  readonly max: bigint;
}

const signed = (bits: number): IntegerRange => ({
  bits,
  min: -(2n ** BigInt(bits - 1)),
  max: 2n ** BigInt(bits - 1) - 1n,
});
const unsigned = (bits: number): IntegerRange => ({ bits, min: 0n, max: 2n ** BigInt(bits) - 1n });

export const integerRanges: ReadonlyMap<string | undefined, IntegerRange> = new Map([
  ['sbyte', signed(8)],
  ['byte', unsigned(8)],
  ['short', signed(16)],
  ['ushort', unsigned(16)],
  ['char', unsigned(16)],
  ['int', signed(32)],
  ['uint', unsigned(32)],
  ['long', signed(64)],
  ['ulong', unsigned(64)],
]);

export function isNumeric(kind: string | undefined): kind is string {
  return integerRanges.has(kind) || kind === 'float' || kind === 'double' || kind === 'decimal';
}

export function widensTo(from: string, to: string): boolean {
  const source = integerRanges.get(from);
  const target = integerRanges.get(to);
  if (!source) return from === 'float' && to === 'double';
  return !target || (to !== 'char' && target.min <= source.min && target.max >= source.max);
}

export function fitsIn(value: bigint, kind: string | undefined): boolean {
  const range = integerRanges.get(kind);
  return range !== undefined && value >= range.min && value <= range.max;
}

/** Wraps around, or throws if `checked`. */
export function integerOf(value: bigint, kind: string, checked = false): number | bigint {
  if (checked && !fitsIn(value, kind)) throw thrown('OverflowException');
  const { bits, min } = integerRanges.get(kind) ?? signed(32);
  const wrapped = min < 0n ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  return bits === 64 ? wrapped : Number(wrapped);
}

export function convertNumber(value: Numeric, from: string, to: string, checked = false): Numeric {
  if (from === to) return value;
  if (value instanceof Decimal) {
    if (integerRanges.has(to)) return integerOf(value.round(0, 'toZero').digits, to, true);
    return to === 'float' ? Math.fround(value.toNumber()) : value.toNumber();
  }
  if (to === 'double') return Number(value);
  if (to === 'float') return typeof value === 'bigint' ? parseFloat32(String(value)) : Math.fround(value);
  if (typeof value === 'bigint' || integerRanges.has(from))
    return to === 'decimal' ? new Decimal(BigInt(value)) : integerOf(BigInt(value), to, checked);
  return to === 'decimal' ? Decimal.fromReal(value, from === 'float' ? 7 : 15) : truncateReal(value, to, checked);
}

/** Out of range, .NET saturates; for the small types it does so to an int, then wraps. */
function truncateReal(value: number, kind: string, checked: boolean): number | bigint {
  if (checked && !Number.isFinite(value)) throw thrown('OverflowException');
  const whole = BigInt(Math.trunc(Math.max(-1e30, Math.min(1e30, value)) || 0));
  if (checked) return integerOf(whole, kind, true);
  const range = integerRanges.get(kind);
  const { min, max } = range && range.bits >= 32 ? range : signed(32);
  return integerOf(whole < min ? min : whole > max ? max : whole, kind);
}

/** Rounds once. Going through a double rounds twice, which errs when the double falls just between two floats. */
export function parseFloat32(text: string): number {
  const double = Number(text);
  const nearest = Math.fround(double);
  const other = double + (double - nearest);
  if (nearest === double || !Number.isFinite(nearest) || Math.fround(other) !== other) return nearest;
  const [mantissa = '', exponent = '0'] = text.toLowerCase().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const tens = Number(exponent) - fraction.length;
  const written = BigInt(whole + fraction) * 10n ** BigInt(Math.max(0, tens)) * 2n ** 200n;
  const midpoint = BigInt(double * 2 ** 200) * 10n ** BigInt(Math.max(0, -tens));
  if (written === midpoint) return nearest;
  return written > midpoint ? Math.max(nearest, other) : Math.min(nearest, other);
}

/** Both operands have the type `kind`, but for the count of a shift. */
export function calculate(operator: string, left: Numeric, right: Numeric, kind: string, checked = false): Numeric {
  if (left instanceof Decimal || right instanceof Decimal)
    return calculateDecimal(operator, left as Decimal, right as Decimal);
  const range = integerRanges.get(kind);
  if (range) {
    const result = calculateInteger(operator, BigInt(left), BigInt(right), range);
    return integerOf(result, kind, operator === '/' || (checked && '+-*'.includes(operator)));
  }
  const result = calculateReal(operator, Number(left), Number(right));
  return kind === 'float' ? Math.fround(result) : result;
}

/** NaN when either is NaN. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  if (left instanceof Decimal || right instanceof Decimal) return (left as Decimal).compare(right as Decimal);
  if (left === right) return 0;
  return left < right ? -1 : left > right ? 1 : Number.NaN;
}

function calculateInteger(operator: string, left: bigint, right: bigint, { bits, min }: IntegerRange): bigint {
  const count = right & BigInt(bits - 1);
  if ((operator === '/' || operator === '%') && right === 0n) throw thrown('DivideByZeroException');
  if (operator === '%' && left === min && right === -1n) throw thrown('OverflowException');
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '%':
      return left % right;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '<<':
      return left << count;
    case '>>':
      return left >> count;
    default:
      return BigInt.asUintN(bits, left) >> count;
  }
}

function calculateReal(operator: string, left: number, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    default:
      return left % right;
  }
}

function calculateDecimal(operator: string, left: Decimal, right: Decimal): Decimal {
  switch (operator) {
    case '+':
      return left.add(right);
    case '-':
      return left.add(right.negate());
    case '*':
      return left.multiply(right);
    case '/':
      return left.divide(right);
    default:
      return left.remainder(right);
  }
}
