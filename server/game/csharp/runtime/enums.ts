/** The named values of an enum. */
import { memoize } from '../../../../shared/memoize.ts';
import { constantOf } from '../bind/members.ts';
import type { Type } from '../types/type.ts';
import { fitsIn, integerOf } from './numbers.ts';
import { faultOf } from './unknown.ts';

export const enumMembers: (type: Type) => readonly [string, bigint][] = memoize((type: Type) => {
  const { fault, source } = type.definition.first;
  if (fault) throw faultOf(source, fault);
  return type
    .allOwnMembers()
    .map((member): [string, bigint] => [member.name, BigInt(constantOf(member) as number | bigint)]);
});

/** As `Enum.Parse` does: a number, or names with commas between. Undefined where it would throw. */
export function parseEnum(text: string, type: Type, ignoreCase: boolean): number | bigint | undefined {
  const kind = type.enumBase.builtin ?? 'int';
  if (/^\s*[+-]?\d{1,30}\s*$/.test(text)) return fitsIn(BigInt(text), kind) ? integerOf(BigInt(text), kind) : undefined;
  const fold = (name: string): string => (ignoreCase ? name.toLowerCase() : name);
  let combined = 0n;
  for (const written of text.split(',')) {
    const member = enumMembers(type).find(([name]) => fold(name) === fold(written.trim()));
    if (!member) return undefined;
    combined |= member[1];
  }
  return integerOf(combined, kind);
}
