/** C#'s implicit and explicit conversions, user-defined ones included. */

import { builtin } from '../library/library.ts';
import { boxed, copied, type Datum, type Instance, notNull, unboxed, valueOfNullable } from '../runtime/data.ts';
import { invoke } from '../runtime/invoke.ts';
import { convertNumber, fitsIn, integerRanges, isNumeric, type Numeric, widensTo } from '../runtime/numbers.ts';
import { fieldsOf, structOf } from '../runtime/objects.ts';
import type { Run } from '../runtime/run.ts';
import { runtimeType } from '../runtime/runtime-type.ts';
import { notFollowed, sourceMissing, thrown, Unknown } from '../runtime/unknown.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import { type Bound, isTypeless, valueOfConstant } from './bound.ts';
import { bindLate, runTyped } from './dynamic.ts';
import { bindLocal, createVariable } from './scope.ts';

type Converter = (datum: Datum, run: Run) => Datum;

export function convert(from: Bound, to: Type): Bound {
  return tryConvert(from, to) ?? cannotConvert(from, to);
}

export function tryConvert(from: Bound, to: Type): Bound | undefined {
  if (isTypeless(from)) return from.adapt?.(to);
  if (isLate(from.type, to)) return lateConversion(from, to, convert);
  // Each element of a tuple literal converts by itself, so that constants can narrow.
  const literal = from.type.builtin === 'ValueTuple' ? from.adapt?.(to) : undefined;
  // A `?:` or switch converts branch by branch only if its own type does not convert.
  return literal ?? standardConversion(from, to) ?? userConversion(from, to, false) ?? from.adapt?.(to);
}

export function cast(from: Bound, to: Type, checked = false): Bound {
  if (isTypeless(from)) {
    // C# would refuse `(float?) (c ? null : 0.5)`, but a derived member of that type plainly means it.
    const real = isNumeric(to.underlying.builtin) ? from.adapt?.(builtin('double').nullable) : undefined;
    return from.adapt?.(to) ?? (real ? cast(real, to, checked) : cannotConvert(from, to));
  }
  if (isLate(from.type, to)) return lateConversion(from, to, (actual) => cast(actual, to, checked));
  if (isFoldedOverflow(from, to)) throw notFollowed('a constant that is cast out of range');
  const explicit = explicitConverter(from.type, to, checked);
  const direct = standardConversion(from, to) ?? (explicit && applied(from, to, explicit));
  return direct ?? userConversion(from, to, true) ?? from.adapt?.(to) ?? cannotConvert(from, to);
}

export function convertsImplicitly(from: Type, to: Type): boolean {
  return !isLate(from, to) && tryConvert({ type: from, run: () => null }, to) !== undefined;
}

/** A dynamic value may convert to anything: whether it does shows when it runs. */
function isLate(from: Type, to: Type): boolean {
  return from.builtin === 'dynamic' && to.builtin !== 'dynamic' && to.builtin !== 'object';
}

function lateConversion(from: Bound, to: Type, conversion: (actual: Bound, to: Type) => Bound): Bound {
  const late = bindLate([from], ([actual]) => conversion(actual, to));
  return { type: to, run: (frame) => runTyped(late, frame).datum };
}

/** The type of `c ? a : b`, of a switch expression or of `new[] {…}`; undefined if there is none. */
export function commonType(bounds: readonly Bound[]): Type | undefined {
  const types = [
    ...new Set(bounds.filter((bound) => !isTypeless(bound) && bound.type.builtin !== 'Null').map(({ type }) => type)),
  ];
  const widest = types.find((candidate) => types.every((type) => convertsImplicitly(type, candidate)));
  return widest && bounds.every((bound) => tryConvert(bound, widest)) ? widest : undefined;
}

/** The compiler folds these its own way, not as the same cast of a variable would run. */
function isFoldedOverflow(from: Bound, to: Type): boolean {
  if (!from.constant || !['float', 'double'].includes(from.type.builtin ?? '') || !integerRanges.has(to.builtin))
    return false;
  const value = Math.trunc(Number(valueOfConstant(from)));
  return !Number.isFinite(value) || !fitsIn(BigInt(value), to.builtin);
}

function cannotConvert(from: Bound, to: Type): never {
  const opaque = [to, from.type].find((type) => type.isOpaque);
  if (opaque) throw sourceMissing(opaque.display);
  throw new Unknown(`${isTypeless(from) ? 'the expression' : from.type.display} does not convert to ${to.display}`);
}

function applied(from: Bound, to: Type, converter: Converter): Bound {
  const constant = from.constant === true && (isNumeric(to.builtin) || to.kind === 'enum' || to.is(from.type));
  return { type: to, constant, run: (frame) => converter(from.run(frame), frame.run) };
}

function standardConversion(from: Bound, to: Type): Bound | undefined {
  const converter =
    implicitConverter(from.type, to) ??
    (constantFits(from, to.underlying) ? explicitConverter(from.type, to, false) : undefined);
  return converter && applied(from, to, converter);
}

function constantFits(from: Bound, to: Type): boolean {
  const kind = from.type.builtin;
  if (!from.constant || !(kind === 'int' || (kind === 'long' && to.builtin === 'ulong')) || to.builtin === 'char')
    return false;
  const value = BigInt(valueOfConstant(from) as number | bigint);
  return to.kind === 'enum' ? value === 0n : fitsIn(value, to.builtin);
}

function lifted(converter: Converter | undefined): Converter | undefined {
  return converter && ((datum, run) => (datum === null ? null : converter(datum, run)));
}

function implicitConverter(from: Type, to: Type): Converter | undefined {
  if (from.is(to)) return copied;
  if (from.builtin === 'Null') return to.acceptsNull ? copied : undefined;
  if (to.isNullableValue) return lifted(implicitConverter(from.underlying, to.underlying));
  const [source, target] = [from.builtin, to.builtin];
  if (isNumeric(source) && isNumeric(target))
    return widensTo(source, target) ? (datum) => convertNumber(datum as Numeric, source, target) : undefined;
  if (source === 'ValueTuple' && from.definition === to.definition) return tupleConverter(from, to);
  return !to.isValueType && source !== 'void' && from.underlying.isSubtypeOf(to)
    ? (datum) => boxed(datum, from)
    : undefined;
}

function tupleConverter(from: Type, to: Type): Converter | undefined {
  const converters = from.args.map((type, index) => implicitConverter(type, to.argument(index)));
  if (converters.includes(undefined)) return undefined;
  return (datum, run) =>
    structOf(
      to,
      fieldsOf(datum as Instance, run).map((item, index) => converters[index]?.(item, run) ?? null),
    );
}

function explicitConverter(from: Type, to: Type, checked: boolean): Converter | undefined {
  const implicit = implicitConverter(from, to);
  if (implicit) return implicit;
  if (to.isNullableValue) return lifted(explicitConverter(from.underlying, to.underlying, checked));
  if (from.isNullableValue) {
    const inner = explicitConverter(from.underlying, to, checked);
    return inner && ((datum, run) => inner(valueOfNullable(datum), run));
  }
  const [source, target] = [from, to].map((type) => (type.kind === 'enum' ? type.enumBase : type).builtin);
  if (isNumeric(source) && isNumeric(target))
    return (datum) => convertNumber(datum as Numeric, source, target, checked);
  const related = to.isSubtypeOf(from) || from.kind === 'interface' || to.kind === 'interface';
  if (from.isValueType || to.isOpaque || !related) return undefined;
  return (datum) => {
    if (datum === null && !to.isValueType) return null;
    if (!runtimeType(notNull(datum), from).isSubtypeOf(to)) throw thrown('InvalidCastException');
    return to.isValueType ? copied(unboxed(datum)) : datum;
  };
}

function userConversion(from: Bound, to: Type, explicit: boolean): Bound | undefined {
  const operators = [from.type, to].flatMap(({ underlying }) =>
    isNumeric(underlying.builtin)
      ? []
      : (explicit ? ['implicit', 'explicit'] : ['implicit']).flatMap((name) => underlying.members(name)),
  );
  if (operators.length === 0) return undefined;
  const direct = chooseOperator(operators, from, to, explicit);
  if (direct && !(from.type.isNullableValue && to.acceptsNull && !inputOf(direct).acceptsNull))
    return throughOperator(from, direct, to);
  if (!from.type.isNullableValue || !to.acceptsNull) return undefined;
  const local = { name: '', type: from.type.underlying };
  const value = bindLocal(local);
  const chosen = chooseOperator(operators, value, to, explicit);
  const converted = chosen && throughOperator(value, chosen, to);
  return (
    converted && {
      type: to,
      run(frame) {
        const current = from.run(frame);
        createVariable(frame, local, current);
        return current === null ? null : converted.run(frame);
      },
    }
  );
}

function inputOf(operator: Member): Type {
  return operator.parameterTypes[0] ?? builtin('void');
}

/** The operator with the most specific source type, then the most specific target type. */
function chooseOperator(operators: readonly Member[], from: Bound, to: Type, explicit: boolean): Member | undefined {
  const within = (inner: Type, outer: Type): boolean => implicitConverter(inner, outer) !== undefined;
  const takes = (operator: Member): boolean => standardConversion(from, inputOf(operator)) !== undefined;
  const gives = (operator: Member): boolean => within(operator.type, to);
  const usable = operators.filter(
    (operator) =>
      (takes(operator) || (explicit && within(inputOf(operator), from.type))) &&
      (gives(operator) || (explicit && within(to, operator.type))),
  );
  const extreme = (candidates: readonly Member[], typeOf: (operator: Member) => Type, narrowest: boolean): Member[] =>
    candidates.filter((a) =>
      candidates.every((b) => (narrowest ? within(typeOf(a), typeOf(b)) : within(typeOf(b), typeOf(a)))),
    );
  const exact = usable.filter((operator) => inputOf(operator).is(from.type));
  const bySource =
    exact.length > 0
      ? exact
      : usable.some(takes)
        ? extreme(usable.filter(takes), inputOf, true)
        : extreme(usable, inputOf, false);
  const resultOf = (operator: Member): Type => operator.type;
  return (
    bySource.some(gives) ? extreme(bySource.filter(gives), resultOf, false) : extreme(bySource, resultOf, true)
  )[0];
}

function throughOperator(from: Bound, operator: Member, to: Type): Bound | undefined {
  const before = explicitConverter(from.type, inputOf(operator), false);
  const after = explicitConverter(operator.type, to, false);
  if (!before || !after) return undefined;
  return {
    type: to,
    run: (frame) => after(invoke(operator, null, [before(from.run(frame), frame.run)], frame.run), frame.run),
  };
}
