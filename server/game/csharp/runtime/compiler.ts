/** What running code needs of the binder. Each run is handed one, since the binder is built on the runtime. */
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import type { Arguments, Datum, Frame, Instance } from './data.ts';
import type { EnumMembers } from './enums.ts';
import type { Run } from './run.ts';

export type Callable = (frame: Frame, args: Arguments) => Datum;

/** The call of `base(…)` or `this(…)` that a constructor starts with. */
export interface ConstructorChain {
  readonly type: Type;
  /** Undefined for the implicit constructor. */
  readonly chosen: Member | undefined;
  args(given: Arguments, self: Instance, run: Run): Arguments;
}

/** Each method throws `Unknown` for code that can't be followed. */
export interface Compiler {
  body(member: Member, isSetter: boolean): Callable;
  /** Of a constructor, or of a type's implicit one. Undefined if the base class's source is not at hand. */
  chain(from: Member | Type): ConstructorChain | undefined;
  /** Runs a field's initializer, or gives its type's default. */
  initialValue(member: Member, instance: Instance, run: Run): Datum;
  /** The value of a `const` or of an enum's member. */
  constant(member: Member): Datum;
  enumMembers(type: Type): EnumMembers;
}
