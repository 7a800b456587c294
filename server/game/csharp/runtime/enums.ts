/** Reads the names of an enum's values. */
import type { Type } from '../types/type.ts';
import { fitsIn, integerOf } from './numbers.ts';

/** Names and numbers, in the order written. */
export type EnumMembers = readonly [string, bigint][];

/** As `Enum.Parse` does: a number, or names with commas between. Undefined where it would throw. */
export function enumNumber(
  text: string,
  type: Type,
  membersOf: (type: Type) => EnumMembers,
  ignoreCase: boolean,
): number | bigint | undefined {
  const kind = type.enumBase.builtin ?? 'int';
  if (/^\s*[+-]?\d{1,30}\s*$/.test(text)) return fitsIn(BigInt(text), kind) ? integerOf(BigInt(text), kind) : undefined;
  const fold = (name: string): string => (ignoreCase ? name.toLowerCase() : name);
  let combined = 0n;
  for (const written of text.split(',')) {
    const member = membersOf(type).find(([name]) => fold(name) === fold(written.trim()));
    if (!member) return undefined;
    combined |= member[1];
  }
  return integerOf(combined, kind);
}
