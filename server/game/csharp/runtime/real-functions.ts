/**
 * Exponentials, logarithms and sines, rounded correctly. .NET calls the C library's, which nearly always are;
 * JavaScript's often miss by a last digit, and a double prints that digit. The work is done in fixed point.
 */
import { lazy } from '../../../../shared/memoize.ts';

const fractionBits = 200;
const shift = BigInt(fractionBits);
const one = 1n << shift;

const times = (a: bigint, b: bigint): bigint => (a * b) / one;
const over = (a: bigint, b: bigint): bigint => (a << shift) / b;
const ln2 = lazy(() => 2n * oddSeries(one / 3n, 1n));
const pi = lazy(() => 16n * oddSeries(one / 5n, -1n) - 4n * oddSeries(one / 239n, -1n));

/** Outside this range the fixed point runs out of bits, and JavaScript's own result stands. */
function isOrdinary(value: number): boolean {
  return Math.abs(value) > 1e-25 && Math.abs(value) < 1e25;
}

export function exp(x: number): number {
  const rough = Math.exp(x);
  return isOrdinary(rough) && isOrdinary(x) ? real(fixedExp(fixed(x))) : rough;
}

export function log(x: number): number {
  return x > 0 && isOrdinary(x) ? real(fixedLog(x)) : Math.log(x);
}

export function log2(x: number): number {
  return x > 0 && isOrdinary(x) ? real(over(fixedLog(x), ln2())) : Math.log2(x);
}

export function sin(x: number): number {
  return isOrdinary(x) ? real(fixedSin(fixed(x))) : Math.sin(x);
}

export function cos(x: number): number {
  return isOrdinary(x) ? real(fixedSin(fixed(x) + pi() / 2n)) : Math.cos(x);
}

export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const rough = base ** exponent;
  if (Number.isInteger(exponent) && Math.abs(exponent) <= 200) return wholePower(base, exponent, rough);
  if (![base, exponent, rough].every(isOrdinary)) return rough;
  return Math.sign(rough) * real(fixedExp(times(fixedLog(Math.abs(base)), fixed(exponent))));
}

/** Exact, since these can fall halfway between two doubles. */
function wholePower(base: number, exponent: number, rough: number): number {
  if (!(Math.abs(rough) > 1e-200 && Math.abs(rough) < 1e200) || exponent === 0) return rough;
  let doublings = 0;
  while (!Number.isInteger(base * 2 ** doublings)) doublings++;
  const raised = BigInt(Math.abs(base) * 2 ** doublings) ** BigInt(Math.abs(exponent));
  const scale = 1n << BigInt(doublings * Math.abs(exponent));
  const [top, bottom] = exponent > 0 ? [raised, scale] : [scale, raised];
  const places = 70 - Math.floor(Math.log2(Math.abs(rough)));
  const [dividend, divisor] = places > 0 ? [top << BigInt(places), bottom] : [top, bottom << BigInt(-places)];
  // A last bit that is set for any remainder makes the one rounding below correct.
  const quotient = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
  return Math.sign(rough) * Number(quotient) * 2 ** -places;
}

function fixed(value: number): bigint {
  return BigInt(value * 2 ** fractionBits);
}

function real(value: bigint): number {
  return Number(value) / 2 ** fractionBits;
}

/** x ± x³/3 + x⁵/5 ± …: the inverse of tanh, or with a negative sign, of tan. */
function oddSeries(x: bigint, sign: bigint): bigint {
  const factor = sign * times(x, x);
  let sum = 0n;
  for (let term = x, odd = 1n; term !== 0n; term = times(term, factor), odd += 2n) sum += term / odd;
  return sum;
}

function fixedLog(x: number): bigint {
  const doublings = Math.round(Math.log2(x));
  const rest = fixed(x / 2 ** doublings);
  return BigInt(doublings) * ln2() + 2n * oddSeries(over(rest - one, rest + one), 1n);
}

function fixedExp(x: bigint): bigint {
  const rest = x % ln2();
  let sum = 0n;
  for (let term = one, count = 1n; term !== 0n; term = times(term, rest) / count++) sum += term;
  return sum << (x / ln2());
}

function fixedSin(x: bigint): bigint {
  const angle = x % (2n * pi());
  const factor = -times(angle, angle);
  let sum = 0n;
  for (let term = angle, count = 2n; term !== 0n; count += 2n) {
    sum += term;
    term = times(term, factor) / (count * (count + 1n));
  }
  return sum;
}
