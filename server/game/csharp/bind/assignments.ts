/** Binds assignment in all its forms: simple, compound, `??=`, `++` and deconstruction. */
import { builtin } from '../library/library.ts';
import { type Cell, type Datum, type Frame, Instance, Variable } from '../runtime/data.ts';
import { isNumeric } from '../runtime/numbers.ts';
import { storedMembers } from '../runtime/objects.ts';
import { notFollowed, Unknown } from '../runtime/unknown.ts';
import type { Expression, ExpressionOf } from '../syntax/ast.ts';
import type { Type } from '../types/type.ts';
import { type Bound, constant, typeless } from './bound.ts';
import { bindInvocation } from './calls.ts';
import { bindCoalesce } from './choices.ts';
import { cast, convert, tryConvert } from './conversions.ts';
import { bindExpression } from './expressions.ts';
import { bindMember } from './names.ts';
import { bindBinary } from './operators.ts';
import { bindLocal, createVariable, isVar, type Local, type Scope } from './scope.ts';

type Assignable = Bound & { readonly cell: (frame: Frame) => Cell };

export function bindDeclaration(node: ExpressionOf<'declaration'>, scope: Scope): Bound {
  const declareAs = (type: Type): Bound => {
    const local = node.name === '_' ? { name: '', type } : scope.declare(node.name, type);
    return {
      ...bindLocal(local),
      cell: (frame) => createVariable(frame, local, new Unknown(`${node.name} has no value`)),
    };
  };
  return isVar(node.type) ? { ...typeless('var', () => undefined), declareAs } : declareAs(scope.resolve(node.type));
}

/** Like any expression, but `_` is a discard. */
export function bindTarget(node: Expression, scope: Scope): Bound {
  if (node.kind !== 'name' || node.name !== '_' || scope.find('_')) return bindExpression(node, scope);
  return bindDeclaration(
    { kind: 'declaration', at: node.at, name: '_', type: { kind: 'named', name: 'var', typeArguments: [] } },
    scope,
  );
}

export function assignable(target: Bound): Assignable {
  if (!target.cell) throw notFollowed('this assignment');
  const cellIn = target.cell;
  const cell = (frame: Frame): Cell => {
    const found = cellIn(frame);
    if (found instanceof Variable) frame.run.beforeChange(found);
    return found;
  };
  return { ...target, cell };
}

export function bindAssignment(node: ExpressionOf<'assign'>, scope: Scope): Bound {
  if (node.operator === '') return bindStore(node.target, bindExpression(node.value, scope), scope);
  const target = assignable(bindExpression(node.target, scope));
  const value = bindExpression(node.value, scope);
  if (node.operator !== '??')
    return bindUpdate(target, (old) => bindBinary(node.operator, old, value, scope.settings.checked), scope);
  const stored = convert(value, target.type);
  const { type } = bindCoalesce(target, value);
  const run = (frame: Frame): Datum => {
    const cell = target.cell(frame);
    return cell.get() ?? store(cell, stored.run(frame));
  };
  return { type, run };
}

export function bindIncrement(node: ExpressionOf<'increment'>, scope: Scope): Bound {
  const one = constant(builtin('int'), 1);
  const target = assignable(bindExpression(node.target, scope));
  return bindUpdate(
    target,
    (old) => bindBinary(node.operator.slice(1), old, one, scope.settings.checked),
    scope,
    !node.prefix,
  );
}

/** Assigns `value` to a variable, a member, a new declaration or a tuple of these. */
export function bindStore(
  node: Expression,
  value: Bound,
  scope: Scope,
  conversion: (from: Bound, to: Type) => Bound = convert,
): Bound {
  if (node.kind === 'tuple') {
    const { prepare, values } = bindDeconstruction(value, node.args.length, scope);
    const stores = node.args.map((part, index) => bindStore(part.value, values[index] ?? value, scope));
    const run = (frame: Frame): Datum => {
      prepare(frame);
      for (const part of stores) part.run(frame);
      return null;
    };
    return { type: builtin('void'), run };
  }
  if (node.kind === 'this') return bindSelfStore(convert(value, scope.member.owner));
  const written = bindTarget(node, scope);
  const target = assignable(written.declareAs?.(value.type) ?? written);
  const converted = conversion(value, target.type);
  return { type: target.type, run: (frame) => store(target.cell(frame), converted.run(frame)) };
}

/** Splits a tuple, a record or anything with a `Deconstruct` method. `values` can be run after `prepare`. */
export function bindDeconstruction(
  whole: Bound,
  count: number,
  scope: Scope,
): { prepare(frame: Frame): void; values: Bound[] } {
  const { type } = whole;
  const local: Local = { name: '', type };
  const source = convert(whole, type);
  const hold = (frame: Frame): void => void createVariable(frame, local, source.run(frame));
  const method = type.members('Deconstruct').find(({ syntax }) => syntax.parameters.length === count);
  if (method) {
    const values = method.parameterTypes.map((part) => bindLocal({ name: '', type: part }));
    const call = bindInvocation(
      bindLocal(local),
      [method],
      values.map((value) => ({ value, byReference: true })),
      [],
      scope,
    );
    const prepare = (frame: Frame): void => {
      hold(frame);
      call?.run(frame);
    };
    return { prepare, values };
  }
  const primary = type.ownMembers('.ctor').find((member) => member.has('primary'));
  const members = type.builtin
    ? storedMembers(type)
    : (primary?.syntax.parameters ?? []).flatMap(({ name }) => type.dataMember(name) ?? []);
  if (members.length !== count) throw notFollowed(`the deconstruction of ${type.display}`);
  return { prepare: hold, values: members.map((member) => bindMember(bindLocal(local), member, scope)) };
}

function store(cell: Cell, value: Datum): Datum {
  cell.set(value);
  return value;
}

function bindSelfStore(value: Bound): Bound {
  const run = (frame: Frame): Datum => {
    const replacement = value.run(frame);
    if (!(frame.self instanceof Instance)) return replacement;
    frame.run.beforeChange(frame.self);
    Object.assign(frame.self, replacement, { serial: frame.self.serial });
    return replacement;
  };
  return { type: value.type, run };
}

function bindUpdate(target: Assignable, update: (old: Bound) => Bound, scope: Scope, givesOld = false): Bound {
  const old: Local = { name: '', type: target.type };
  const result = update(bindLocal(old));
  const narrows = isNumeric(result.type.underlying.builtin);
  const next =
    tryConvert(result, target.type) ??
    (narrows ? cast(result, target.type, scope.settings.checked) : convert(result, target.type));
  const run = (frame: Frame): Datum => {
    const cell = target.cell(frame);
    const before = cell.get();
    createVariable(frame, old, before);
    const after = store(cell, next.run(frame));
    return givesOld ? before : after;
  };
  return { type: target.type, run };
}
