/** Reads numbers from text as .NET's `Parse` methods do in the invariant culture. */
import { Decimal } from './decimal.ts';
import { fitsIn, integerOf, integerRanges, type Numeric, parseFloat32 } from './numbers.ts';

const namedReals = new Map([
  ['nan', Number.NaN],
  ['+nan', Number.NaN],
  ['-nan', Number.NaN],
  ['infinity', Infinity],
  ['+infinity', Infinity],
  ['-infinity', -Infinity],
]);

/** Undefined where .NET would throw. Group separators are refused. */
export function parseNumber(written: string, kind: string): Numeric | undefined {
  const text = written.trim();
  if (text.length > 1000) return undefined;
  if (integerRanges.has(kind))
    return /^[+-]?\d+$/.test(text) && fitsIn(BigInt(text), kind) ? integerOf(BigInt(text), kind) : undefined;
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text))
    return kind === 'decimal' ? undefined : namedReals.get(text.toLowerCase());
  if (kind !== 'decimal') return kind === 'float' ? parseFloat32(text) : Number(text);
  const size = Math.abs(Number(text));
  return size < 2 ** 96 && text.length < 100 && !/e[+-]?\d{3}/i.test(text) ? Decimal.parse(text) : undefined;
}
