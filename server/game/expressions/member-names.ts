import { isPlainName } from '../../../shared/expressions/write-path.ts';
import type { Type } from '../csharp/types/type.ts';

/** The names of a type's fields, properties and methods, inherited ones too, without those of `object`. */
export function memberNames(type: Type): string[] {
  const owners = type.supertypes.filter(({ builtin }) => builtin !== 'object' && builtin !== 'ValueType');
  const names = owners.flatMap(({ definition }) => definition.memberNames().filter((name) => name !== definition.name));
  return [...new Set([...type.tupleNames.flatMap((name) => name ?? []), ...names])].filter(isPlainName);
}
