/** The type that a value really has, which may be more derived than the one it is declared with. */
import type { Type } from '../types/type.ts';
import { Boxed, type Datum, Instance, Mutable } from './data.ts';

export function runtimeType(datum: Datum, declared: Type): Type {
  if (datum instanceof Instance && datum.unreadable) throw datum.unreadable;
  if (datum instanceof Boxed || datum instanceof Mutable) return datum.type;
  return typeof datum === 'string' ? declared.library.type('string') : declared.underlying;
}
