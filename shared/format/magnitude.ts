import { isUnknown, type Value } from '../value.ts';
import { plainTypeName } from './type-names.ts';

/** A value as a number to compare with others of its type: for damage its total, and for a TimeSpan its ticks. */
export function magnitudeOf(value: Value): number | undefined {
  if (isUnknown(value)) return undefined;
  if (value.kind === 'damage') return value.value.reduce((sum, entry) => sum + (magnitudeOf(entry.value) ?? 0), 0);
  if (value.kind !== undefined) return undefined;
  const travelsAsText =
    typeof value.value === 'string' && /^(u?long|decimal|TimeSpan|float|double)$/.test(plainTypeName(value.type));
  const number = travelsAsText ? Number(value.value) : value.value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}
