/** `TimeSpan`, held as its ticks. */
import { compareNumbers, integerOf } from '../runtime/numbers.ts';
import { thrown } from '../runtime/unknown.ts';
import type { Native } from '../syntax/ast.ts';
import type { LibraryType } from './library.ts';
import { roundReal } from './math.ts';

export const ticksPer = {
  Day: 864_000_000_000,
  Hour: 36_000_000_000,
  Minute: 600_000_000,
  Second: 10_000_000,
  Millisecond: 10_000,
};

const code = `
  static TimeSpan Zero => FromTicks(0);
  static TimeSpan MaxValue => FromTicks(long.MaxValue);
  static TimeSpan MinValue => FromTicks(long.MinValue);
  TimeSpan Add(TimeSpan ts) => this + ts;
  TimeSpan Subtract(TimeSpan ts) => this - ts;
  TimeSpan Multiply(double factor) => this * factor;
  TimeSpan Divide(double divisor) => this / divisor;
  double Divide(TimeSpan ts) => this / ts;
  TimeSpan Negate() => -this;
  TimeSpan Duration() => Ticks < 0 ? -this : this;
  static TimeSpan operator +(TimeSpan t) => t;
  static TimeSpan operator -(TimeSpan t) => Zero - t;
  static TimeSpan operator *(double factor, TimeSpan t) => t * factor;
  static double operator /(TimeSpan a, TimeSpan b) => a.Ticks / (double) b.Ticks;
  ${['==', '!=', '<', '<=', '>', '>='].map((sign) => `static bool operator ${sign}(TimeSpan a, TimeSpan b) => a.Ticks ${sign} b.Ticks;`).join('\n')}`;

export function timeTypes(): LibraryType[] {
  const ticks = (value: bigint): number | bigint => integerOf(value, 'long', true);
  const fromParts = (...parts: number[]): number | bigint =>
    ticks(Object.values(ticksPer).reduce((sum, size, index) => sum + BigInt(size) * BigInt(parts[index] ?? 0), 0n));
  const natives: Record<string, Native> = {
    'TimeSpan(long ticks)': ticks,
    'TimeSpan(int hours, int minutes, int seconds)': (hours: number, minutes: number, seconds: number) =>
      fromParts(0, hours, minutes, seconds),
    'TimeSpan(int days, int hours, int minutes, int seconds, int milliseconds = 0)': fromParts,
    'static TimeSpan FromTicks(long value)': ticks,
    'long Ticks': ticks,
    'int CompareTo(TimeSpan value)': compareNumbers,
    'static TimeSpan operator +(TimeSpan a, TimeSpan b)': (a: bigint, b: bigint) => ticks(a + b),
    'static TimeSpan operator -(TimeSpan a, TimeSpan b)': (a: bigint, b: bigint) => ticks(a - b),
    'static TimeSpan operator *(TimeSpan t, double factor)': (t: bigint, factor: number) =>
      ticksOf(roundReal(Number(t) * factor, 'toEven')),
    'static TimeSpan operator /(TimeSpan t, double divisor)': (t: bigint, divisor: number) =>
      ticksOf(roundReal(Number(t) / divisor, 'toEven')),
  };
  const sizes = Object.values(ticksPer);
  for (const [index, [unit, size]] of Object.entries(ticksPer).entries()) {
    const larger = sizes[index - 1];
    const limit = unit === 'Millisecond' ? 922_337_203_685_477 : Infinity;
    natives[`const long TicksPer${unit}`] = () => BigInt(size);
    natives[`static TimeSpan From${unit}s(double value)`] = (value: number) => ticksOf(value * size);
    natives[`static TimeSpan From${unit}s(${index < 2 ? 'int' : 'long'} ${unit.toLowerCase()}s)`] = (
      value: number | bigint,
    ) => ticks(BigInt(value) * BigInt(size));
    natives[`double Total${unit}s`] = (self: bigint) => Math.max(-limit, Math.min(limit, Number(self) / size));
    natives[`int ${unit}s`] = (self: bigint) => Number((larger ? self % BigInt(larger) : self) / BigInt(size));
  }
  return [{ namespace: 'System', header: 'readonly struct TimeSpan', code, natives }];
}

/** .NET drops the fraction of a tick. */
export function ticksOf(ticks: number): bigint {
  if (!(Math.abs(ticks) <= 2 ** 63)) throw thrown('OverflowException');
  return ticks === 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(ticks));
}
