/** A value as a fact sees it: a number, a text, or something that typed text cannot stand for. */
import { formatValue } from '../../../shared/format/index.ts';
import { integerBits, plainTypeName } from '../../../shared/format/type-names.ts';
import type { Value } from '../../../shared/value.ts';

const realTypes = ['float', 'double', 'decimal', 'FixedPoint2'];
const ticksPerSecond = 1e7;

/** Undefined for a value that is not a number. A time counts in seconds, as it does in YAML. */
export function numberOf(value: Value): number | undefined {
  if (value.kind !== undefined || !('value' in value) || value.value === null) return undefined;
  const type = plainTypeName(value.type);
  if (isTime(value)) return Number(value.value) / ticksPerSecond;
  return integerBits.has(type) || realTypes.includes(type) ? Number(value.value) : undefined;
}

export function isTime({ type }: Value): boolean {
  return plainTypeName(type) === 'TimeSpan';
}

/** The default text in the invariant culture. */
export function invariantText(value: Value): string {
  return formatValue(value, undefined, { locale: '' }).text;
}

/** For a writer to read, without the noise of float arithmetic: 20, and not 20.000004. */
export function readableText(value: Value): string {
  const number = numberOf(value);
  if (number === undefined || !Number.isFinite(number)) return invariantText(value);
  if (isTime(value)) return `${number} s`;
  const short = Number(number.toPrecision(5));
  const isNoise = short !== number && !Number.isInteger(number) && Math.abs(short - number) < Math.abs(number) * 2e-6;
  return isNoise ? String(short) : invariantText(value);
}
