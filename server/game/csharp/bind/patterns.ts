/** Binds patterns, and the `is` and `as` operators. */
import { builtin } from '../library/library.ts';
import { boxed, copied, type Datum, type Frame, unboxed } from '../runtime/data.ts';
import { areEqual } from '../runtime/equality.ts';
import { runtimeType } from '../runtime/runtime-type.ts';
import { sourceMissing } from '../runtime/unknown.ts';
import type { Expression, ExpressionOf, Pattern, SwitchArm } from '../syntax/ast.ts';
import { expressionAsType } from '../syntax/lower-types.ts';
import { findType } from '../types/resolve-type.ts';
import type { Type } from '../types/type.ts';
import { bindDeconstruction } from './assignments.ts';
import type { Bound } from './bound.ts';
import { convert } from './conversions.ts';
import { bindCondition, bindExpression } from './expressions.ts';
import { bindMember, findValue, missingMember } from './names.ts';
import { bindBinary } from './operators.ts';
import { bindLocal, createVariable, type Scope } from './scope.ts';

type Matcher = (datum: Datum, frame: Frame) => boolean;
type Shape = Extract<Pattern, { kind: 'shape' }>;

export function bindIs(node: ExpressionOf<'is'>, scope: Scope): Bound {
  const operand = bindExpression(node.operand, scope);
  const matches = bindPattern(node.pattern, operand.type, scope);
  return { type: builtin('bool'), run: (frame) => matches(operand.run(frame), frame) };
}

export function bindAs(operand: Bound, type: Type): Bound {
  const narrow = narrowing(operand.type, type.underlying);
  return { type, run: (frame) => narrow(operand.run(frame)) };
}

export function bindLabel({ pattern, guard }: SwitchArm, input: Type, scope: Scope): Matcher {
  const matches = bindPattern(pattern, input, scope);
  const condition = guard && bindCondition(guard, scope);
  return (datum, frame) => matches(datum, frame) && condition?.run(frame) !== false;
}

function bindPattern(pattern: Pattern, input: Type, scope: Scope): Matcher {
  switch (pattern.kind) {
    case 'any':
      return bindDesignation(pattern.name, input, scope);
    case 'not': {
      const inner = bindPattern(pattern.pattern, input, scope);
      return (datum, frame) => !inner(datum, frame);
    }
    case 'logical': {
      const left = bindPattern(pattern.left, input, scope);
      const right = bindPattern(pattern.right, input, scope);
      if (pattern.operator === 'or') return (datum, frame) => left(datum, frame) || right(datum, frame);
      return (datum, frame) => left(datum, frame) && right(datum, frame);
    }
    case 'constant': {
      const type = typeNamedBy(pattern.value, scope);
      const narrow = type && narrowing(input, type);
      return narrow ? (datum) => narrow(datum) !== null : bindComparison('==', pattern.value, input, scope);
    }
    case 'relational':
      return bindComparison(pattern.operator, pattern.value, input, scope);
    case 'shape':
      return bindShape(pattern, input, scope);
  }
}

function typeNamedBy(value: Expression, scope: Scope): Type | undefined {
  const written = expressionAsType(value);
  if (!written || (value.kind === 'name' && findValue(value.name, scope)?.constant)) return undefined;
  return findType(written, scope.member.context);
}

/** Gives the value as a `to`, or null if it is not one. */
function narrowing(from: Type, to: Type): (datum: Datum) => Datum {
  if (to.isOpaque && !from.is(to)) throw sourceMissing(to.display);
  return (datum) => {
    if (datum === null || !runtimeType(datum, from).isSubtypeOf(to)) return null;
    return to.isValueType ? copied(unboxed(datum)) : boxed(datum, from);
  };
}

function bindDesignation(name: string | undefined, type: Type, scope: Scope): Matcher {
  const local = name === undefined ? undefined : scope.declare(name, type);
  return (datum, frame) => {
    if (local) createVariable(frame, local, copied(datum));
    return true;
  };
}

function bindComparison(operator: string, value: Expression, input: Type, scope: Scope): Matcher {
  const written = bindExpression(value, scope);
  if (written.type.builtin === 'Null') return (datum) => datum === null;
  const type = input.isValueType ? input.underlying : written.type;
  const limit = convert(written, type);
  const narrow = narrowing(input, type);
  const subject = { name: '', type };
  const comparison = operator === '==' ? undefined : bindBinary(operator, bindLocal(subject), limit, false);
  return (datum, frame) => {
    const narrowed = narrow(datum);
    if (narrowed === null) return false;
    if (!comparison) return areEqual(narrowed, limit.run(frame), frame.run);
    createVariable(frame, subject, narrowed);
    return comparison.run(frame) === true;
  };
}

function bindShape(pattern: Shape, input: Type, scope: Scope): Matcher {
  const type = pattern.type ? scope.resolve(pattern.type) : input.underlying;
  const narrow = narrowing(input, type);
  const subject = { name: '', type };
  const parts = pattern.positions ? bindDeconstruction(bindLocal(subject), pattern.positions.length, scope) : undefined;
  const test = (part: Bound | undefined, inner: Pattern): ((frame: Frame) => boolean) => {
    const matches = bindPattern(inner, part?.type ?? type, scope);
    return (frame) => matches(part?.run(frame) ?? null, frame);
  };
  const tests = [
    ...(pattern.positions ?? []).map((inner, index) => test(parts?.values[index], inner)),
    ...pattern.properties.map(({ path: [name = '', ...rest], pattern: inner }) => {
      const member = type.dataMember(name);
      if (!member) throw missingMember(type, name);
      const nested: Shape = {
        ...pattern,
        type: undefined,
        positions: undefined,
        name: undefined,
        properties: [{ path: rest, pattern: inner }],
      };
      return test(bindMember(bindLocal(subject), member, scope), rest.length > 0 ? nested : inner);
    }),
  ];
  const designate = bindDesignation(pattern.name, type, scope);
  return (datum, frame) => {
    const narrowed = narrow(datum);
    if (narrowed === null) return false;
    createVariable(frame, subject, narrowed);
    parts?.prepare(frame);
    return tests.every((passes) => passes(frame)) && designate(narrowed, frame);
  };
}
