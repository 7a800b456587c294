/** What `typeof` and `GetType()` give. */
import { cached } from '../../../../shared/cache.ts';
import type { Type } from '../types/type.ts';
import { Boxed } from './data.ts';

export class TypeObject extends Boxed {
  constructor(readonly denoted: Type) {
    super(denoted.library.type('Type'), denoted.runtimeName ?? denoted.display);
  }
}

const objectOf = cached((type: Type) => new TypeObject(type));

/** There is one for each type, so `==` can compare them. */
export function typeObject(type: Type): TypeObject {
  return objectOf(type.plain);
}
