/** An expression whose names and types have been worked out, ready to run. */

import { builtin } from '../library/library.ts';
import type { Cell, Datum, Frame } from '../runtime/data.ts';
import { Unknown } from '../runtime/unknown.ts';
import { Interner } from '../types/interner.ts';
import type { Type } from '../types/type.ts';
import { startRun } from './compiler.ts';

export interface Bound {
  readonly type: Type;
  run(frame: Frame): Datum;
  /** C# lets a constant take any type that holds its value. */
  readonly constant?: boolean;
  /** For a `dynamic` value: runs it, and gives the type that it turned out to have as well. */
  readonly runTyped?: (frame: Frame) => Typed;
  /** Where it can be assigned. */
  readonly cell?: ((frame: Frame) => Cell) | undefined;
  /** For an expression that takes its type from where it is used, such as `new()` or `[1, 2]`. */
  readonly adapt?: (target: Type) => Bound | undefined;
  /** For a lambda: the type of its result, given those of its parameters. */
  readonly resultFor?: (parameters: readonly Type[]) => Type | undefined;
  /** For a collection expression: its elements. */
  readonly elements?: readonly Bound[];
  /** For `out var x`: declares the variable, once the overload says its type. */
  readonly declareAs?: (type: Type) => Bound;
}

export interface Typed {
  readonly type: Type;
  readonly datum: Datum;
}

export function constant(type: Type, value: Datum): Bound {
  return { type, constant: true, run: () => value };
}

export function isTypeless({ type }: Bound): boolean {
  return type.builtin === 'Typeless';
}

export function typeless(description: string, adapt: NonNullable<Bound['adapt']>): Bound {
  const run = (): never => {
    throw new Unknown(`${description} has no type here`);
  };
  const adapted = new Interner<{ bound: Bound | undefined }>();
  return { type: builtin('Typeless'), run, adapt: (type) => adapted.get([type], () => ({ bound: adapt(type) })).bound };
}

export function valueOfConstant(bound: Bound): Datum {
  return bound.run({ run: startRun(), self: null, locals: new Map() });
}
