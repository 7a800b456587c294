/** C#'s `dynamic`: a value is held boxed, and what is done with it is bound when it runs, for the type that it then has. */
import { builtin } from '../library/library.ts';
import { Boxed, boxed, type Frame, Instance, unboxed } from '../runtime/data.ts';
import { runtimeType } from '../runtime/runtime-type.ts';
import { Unknown } from '../runtime/unknown.ts';
import { Interner } from '../types/interner.ts';
import type { Type } from '../types/type.ts';
import type { Bound, Typed } from './bound.ts';
import { bindLocal, createVariable, type Local } from './scope.ts';

export function isDynamic({ type }: Bound): boolean {
  return type.builtin === 'dynamic';
}

export function dynamic(compute: (frame: Frame) => Typed): Bound {
  const run: Bound['run'] = (frame) => {
    const { type, datum } = compute(frame);
    return boxed(datum, type);
  };
  return { type: builtin('dynamic'), run, runTyped: compute };
}

/** The same value, with its operations bound for its actual class. */
export function asDynamic(bound: Bound): Bound {
  return isDynamic(bound) ? bound : dynamic((frame) => runTyped(bound, frame));
}

export function runTyped(bound: Bound, frame: Frame): Typed {
  return bound.runTyped ? bound.runTyped(frame) : withActualType({ type: bound.type, datum: bound.run(frame) });
}

/** The declared type stands where it says as much, since it keeps `?` and the names in a tuple. */
export function withActualType({ type, datum }: Typed): Typed {
  const isBox = type.builtin === 'dynamic' || type.builtin === 'object';
  if (datum === null) return { type: isBox ? builtin('Null') : type, datum };
  if (type.isValueType || !(isBox || datum instanceof Instance || datum instanceof Boxed)) return { type, datum };
  const actual = runtimeType(datum, type);
  return { type: actual.is(type) ? type : actual, datum: actual.isValueType ? unboxed(datum) : datum };
}

/** `bind` is given the operands with each dynamic one at its actual type, once for each set of types that turns up. */
export function bindLate<const Operands extends readonly Bound[]>(
  operands: Operands,
  bind: (operands: { [Index in keyof Operands]: Bound }) => Bound,
): Bound {
  const bindings = new Interner<{ bound: Bound; locals: Local[] }>();
  const late = operands.filter(isDynamic);
  const bindFor = (types: readonly Type[]): { bound: Bound; locals: Local[] } => {
    const locals = types.map((type) => ({ name: '', type }));
    const actual = operands.map((operand) => {
      const local = locals[late.indexOf(operand)];
      return local ? bindLocal(local) : operand;
    });
    try {
      return { bound: bind(actual as { [Index in keyof Operands]: Bound }), locals };
    } catch (error) {
      throw error instanceof Unknown ? new Unknown(error.cause, { ...error.details, mistyped: true }) : error;
    }
  };
  return dynamic((frame) => {
    const values = late.map((operand) => runTyped(operand, frame));
    const types = values.map(({ type }) => type);
    const { bound, locals } = bindings.get(types, () => bindFor(types));
    for (const [index, local] of locals.entries()) createVariable(frame, local, values[index]?.datum ?? null);
    return runTyped(bound, frame);
  });
}
