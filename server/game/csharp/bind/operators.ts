/** Binds unary and binary operators: user-defined ones first, then C#'s own, each lifted over nullable operands. */
import { builtin } from '../library/library.ts';
import type { Datum } from '../runtime/data.ts';
import { Decimal } from '../runtime/decimal.ts';
import { areEqual } from '../runtime/equality.ts';
import { invoke } from '../runtime/invoke.ts';
import { calculate, compareNumbers, integerOf, isNumeric, type Numeric } from '../runtime/numbers.ts';
import type { Run } from '../runtime/run.ts';
import { textOf } from '../runtime/text.ts';
import { notFollowed } from '../runtime/unknown.ts';
import type { Type } from '../types/type.ts';
import { type Bound, isTypeless } from './bound.ts';
import { cast, convert, tryConvert } from './conversions.ts';
import { bindLate, isDynamic } from './dynamic.ts';
import { chooseOverload } from './overloads.ts';

/** An operator on operands that are not null. */
interface Signature {
  readonly operands: readonly Type[];
  readonly result: Type;
  apply(values: Datum[], run: Run): Datum;
}

const integerKinds = ['int', 'uint', 'long', 'ulong'];
const allKinds = [...integerKinds, 'float', 'double', 'decimal'];
const shifts = ['<<', '>>', '>>>'];
const bitwise = ['&', '|', '^'];
const comparisons = new Map<string, (order: number) => boolean>([
  ['==', (order) => order === 0],
  ['!=', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

const isNull = ({ type }: Bound): boolean => type.builtin === 'Null';

export function bindUnary(operator: string, operand: Bound, checked: boolean): Bound {
  if (isDynamic(operand)) return bindLate([operand], ([actual]) => bindUnary(operator, actual, checked));
  const { underlying } = operand.type;
  if (operator === '~' && underlying.kind === 'enum')
    return cast(bindUnary(operator, asInteger(operand), false), operand.type);
  const signature = userOperator(operator, [operand]) ?? builtinUnary(operator, operand, checked);
  if (!signature) throw notFollowed(`${operator} on ${operand.type.display}`);
  return bindSignature(operator, signature, [operand]);
}

export function bindBinary(operator: string, leftOperand: Bound, rightOperand: Bound, checked: boolean): Bound {
  if (isDynamic(leftOperand) || isDynamic(rightOperand))
    return bindLate([leftOperand, rightOperand], ([a, b]) => bindBinary(operator, a, b, checked));
  const left = isTypeless(leftOperand) ? convert(leftOperand, rightOperand.type) : leftOperand;
  const right = isTypeless(rightOperand) ? convert(rightOperand, left.type) : rightOperand;
  const operands = [left, right];
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && operands.some(isNull)) return bindEquality(operator, left, right, (a, b) => a === b);
  const user = userOperator(operator, operands);
  if (user) return bindSignature(operator, user, operands);
  if (operator === '+' && operands.some(({ type }) => type.builtin === 'string')) return bindConcatenation(left, right);
  if (operands.some(({ type }) => type.underlying.kind === 'enum'))
    return bindEnumOperator(operator, left, right, checked);
  if (operands.every(({ type }) => type.underlying.builtin === 'bool') && !isEquality)
    return bindBoolOperator(operator, left, right);
  const numeric = numericOperator(operator, left, right, checked);
  if (numeric) return bindSignature(operator, numeric, operands);
  if (isEquality) return bindOtherEquality(operator, left, right);
  throw notFollowed(`${operator} on ${left.type.display} and ${right.type.display}`);
}

/** Stands for an operand that is not null, while an operator is chosen. */
function present(operand: Bound): Bound {
  return operand.type.isNullableValue ? { type: operand.type.underlying, run: operand.run } : operand;
}

function userOperator(operator: string, operands: readonly Bound[]): Signature | undefined {
  const owners = new Set(operands.map(({ type }) => type.underlying.plain).filter((type) => !isNumeric(type.builtin)));
  const candidates = [...new Set([...owners].flatMap((type) => type.members(operator)))];
  const choose = (values: readonly Bound[]) =>
    chooseOverload(
      candidates,
      values.map((value) => ({ value })),
    )?.member;
  const method = candidates.length > 0 ? (choose(operands) ?? choose(operands.map(present))) : undefined;
  return (
    method && {
      operands: method.parameterTypes,
      result: method.type,
      apply: (values, run) => invoke(method, null, values, run),
    }
  );
}

/** C#'s numeric promotion comes to this: the first of `kinds` that every operand converts to. */
function promoted(kinds: readonly string[], operands: readonly Bound[]): string | undefined {
  // A `?:` is promoted by its own type, not by those of its branches.
  const wholes = operands.filter((operand) => !isNull(operand)).map(({ adapt: _, ...whole }) => present(whole));
  return kinds.find((kind) => wholes.every((whole) => tryConvert(whole, builtin(kind))));
}

function builtinUnary(operator: string, operand: Bound, checked: boolean): Signature | undefined {
  const kinds = {
    '!': ['bool'],
    '~': integerKinds,
    '+': allKinds,
    '-': allKinds.filter((kind) => !kind.startsWith('u')),
  }[operator];
  const kind = kinds && promoted(kinds, [operand]);
  if (!kind) return undefined;
  const apply = ([value = null]: Datum[]): Datum => {
    if (operator === '+') return value;
    if (operator === '!') return !value;
    if (value instanceof Decimal) return value.negate();
    if (!integerKinds.includes(kind)) return -Number(value);
    const integer = BigInt(value as number | bigint);
    return operator === '~' ? integerOf(~integer, kind) : integerOf(-integer, kind, checked);
  };
  return { operands: [builtin(kind)], result: builtin(kind), apply };
}

function numericOperator(operator: string, left: Bound, right: Bound, checked: boolean): Signature | undefined {
  const isShift = shifts.includes(operator);
  const test = comparisons.get(operator);
  if (!isShift && !test && ![...bitwise, ...'+-*/%'].includes(operator)) return undefined;
  const kind = promoted(
    isShift || bitwise.includes(operator) ? integerKinds : allKinds,
    isShift ? [left] : [left, right],
  );
  if (!kind) return undefined;
  const type = builtin(kind);
  const apply = (values: Datum[]): Datum => {
    const [a, b] = values as [Numeric, Numeric];
    return test ? test(compareNumbers(a, b)) : calculate(operator, a, b, kind, checked);
  };
  return { operands: [type, isShift ? builtin('int') : type], result: test ? builtin('bool') : type, apply };
}

function bindSignature(operator: string, signature: Signature, operands: readonly Bound[]): Bound {
  const types = signature.operands;
  const lifts = operands.some(
    (operand, index) => (operand.type.isNullableValue || isNull(operand)) && !types[index]?.acceptsNull,
  );
  const inputs = operands.map((operand, index) =>
    convert(operand, (lifts ? types[index]?.nullable : types[index]) ?? operand.type),
  );
  const compares = comparisons.has(operator);
  return {
    type: lifts && !compares ? signature.result.nullable : signature.result,
    constant: inputs.every((input) => input.constant),
    run(frame) {
      const values = inputs.map((input) => input.run(frame));
      if (!lifts || !values.includes(null)) return signature.apply(values, frame.run);
      if (operator === '==' || operator === '!=') return (values[0] === values[1]) === (operator === '==');
      return compares ? false : null;
    },
  };
}

function bindConcatenation(left: Bound, right: Bound): Bound {
  const type = builtin('string');
  const parts = [left, right].map((part) => tryConvert(part, type) ?? part);
  return {
    type,
    constant: left.constant === true && right.constant === true,
    run(frame) {
      const [first = '', second = ''] = parts.map((part) => textOf(part.run(frame), part.type, frame.run));
      frame.run.stepForText(first.length + second.length);
      return first + second;
    },
  };
}

function asInteger(operand: Bound): Bound {
  const { underlying, isNullableValue } = operand.type;
  if (underlying.kind !== 'enum') return operand;
  return cast(operand, isNullableValue ? underlying.enumBase.nullable : underlying.enumBase);
}

function bindEnumOperator(operator: string, left: Bound, right: Bound, checked: boolean): Bound {
  const isIntegral = ({ type: { underlying } }: Bound): boolean =>
    underlying.kind === 'enum' || isNumeric(underlying.builtin) || underlying.builtin === 'Null';
  if (![left, right].every(isIntegral))
    throw notFollowed(`${operator} on ${left.type.display} and ${right.type.display}`);
  const result = bindBinary(operator, asInteger(left), asInteger(right), checked);
  if (comparisons.has(operator)) return result;
  const [first = result.type, second] = [left, right]
    .map(({ type }) => type.underlying)
    .filter((type) => type.kind === 'enum');
  const type = operator === '-' && second ? first.enumBase : first;
  return cast(result, result.type.isNullableValue ? type.nullable : type, checked);
}

/** With `bool?`, a known operand can settle `&` and `|`. */
function bindBoolOperator(operator: string, left: Bound, right: Bound): Bound {
  if (!bitwise.includes(operator)) throw notFollowed(`${operator} on bool`);
  return {
    type: left.type.isNullableValue ? left.type : right.type,
    constant: left.constant === true && right.constant === true,
    run(frame) {
      const values = [left.run(frame), right.run(frame)];
      if (operator !== '^' && values.includes(operator === '|')) return operator === '|';
      if (values.includes(null)) return null;
      return operator === '^' ? values[0] !== values[1] : operator === '&';
    },
  };
}

function bindOtherEquality(operator: string, left: Bound, right: Bound): Bound {
  const byValue = ({ underlying: type }: Type): boolean =>
    type.definition.has('record') || ['bool', 'string', 'ValueTuple'].includes(type.builtin ?? '');
  const isReference = ({ type }: Bound): boolean =>
    !type.isValueType && !type.isOpaque && (!byValue(type) || type.builtin === 'string');
  // Null is the only value that a type whose source is not at hand ever has here.
  const onlyNull = left.type.isOpaque && left.type.is(right.type);
  if (onlyNull || (isReference(left) && isReference(right)))
    return bindEquality(operator, left, right, (a, b) => a === b);
  for (const type of [left.type, right.type, left.type.nullable, right.type.nullable].filter(byValue)) {
    const [a, b] = [tryConvert(left, type), tryConvert(right, type)];
    if (a && b) return bindEquality(operator, a, b, areEqual);
  }
  throw notFollowed(`${operator} on ${left.type.display} and ${right.type.display}`);
}

function bindEquality(
  operator: string,
  left: Bound,
  right: Bound,
  equal: (a: Datum, b: Datum, run: Run) => boolean,
): Bound {
  return {
    type: builtin('bool'),
    constant: left.constant === true && right.constant === true,
    run: (frame) => equal(left.run(frame), right.run(frame), frame.run) === (operator === '=='),
  };
}
