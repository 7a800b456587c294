/** Binds the expressions that make objects, arrays, collections and tuples. */
import { builtin } from '../library/library.ts';
import {
  collectionOf,
  elementType,
  emptyTable,
  isCollectionType,
  isDictionaryType,
  itemsOf,
} from '../runtime/collections.ts';
import { type Arguments, type Datum, type Frame, Instance, known, List, notNull, Variable } from '../runtime/data.ts';
import { construct } from '../runtime/invoke.ts';
import { defaultOf, structOf } from '../runtime/objects.ts';
import { attempt, notFollowed, sourceMissing, thrown, Unknown } from '../runtime/unknown.ts';
import type { Expression, ExpressionOf } from '../syntax/ast.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import { type Bound, isTypeless, typeless } from './bound.ts';
import { accessible, bindArguments, bindPassing, noOverload } from './calls.ts';
import { evaluateIn } from './constants.ts';
import { commonType, convert, tryConvert } from './conversions.ts';
import { bindExpression } from './expressions.ts';
import { type BoundArgument, chooseOverload } from './overloads.ts';
import { bindLocal, createVariable, type Local, type Scope } from './scope.ts';
import { bindEffect } from './statements.ts';

interface ConstructorCall {
  /** Undefined for the implicit constructor. */
  readonly chosen: Member | undefined;
  argumentsIn(frame: Frame): Arguments;
}

export function bindConstructorCall(
  type: Type,
  args: readonly BoundArgument[],
  scope: Scope | undefined,
): ConstructorCall {
  const declared = type.ownMembers('.ctor');
  if (args.length === 0 && isDataDefinition(type)) return bindEmptyConstructor(type);
  const overload = chooseOverload(scope ? accessible(declared, scope) : declared, args);
  // A struct always has a constructor with no parameters.
  const isImplicit = type.isValueType && args.length === 0 && overload?.member.syntax.parameters.length !== 0;
  if (overload && !isImplicit) return { chosen: overload.member, argumentsIn: bindPassing(overload, args) };
  if (args.length > 0 || (declared.length > 0 && !type.isValueType)) noOverload(`new ${type.display}`, args);
  return { chosen: undefined, argumentsIn: () => [] };
}

/** The engine generates one for a data definition that lacks it. It runs the initializers, or the primary constructor. */
export function bindEmptyConstructor(type: Type): ConstructorCall {
  const declared = type.ownMembers('.ctor');
  const chosen =
    declared.find(({ syntax }) => syntax.parameters.length === 0) ?? declared.find((member) => member.has('primary'));
  return { chosen, argumentsIn: () => (chosen ? defaultArguments(chosen, () => true) : []) };
}

/** Zero for each parameter, or its default value if `usesDefault`. One that is unknown loses only what it is stored in. */
export function defaultArguments(method: Member, usesDefault: (type: Type) => boolean): Arguments {
  return method.parameterTypes.map((type, index) => {
    const written = method.syntax.parameters[index]?.defaultValue;
    return new Variable(
      attempt(() => (written && usesDefault(type) ? evaluateIn(method, written, type) : defaultOf(type))),
    );
  });
}

function isDataDefinition({ definition, supertypes }: Type): boolean {
  const own = ['DataDefinition', 'Prototype', 'RegisterComponent'].some((name) => definition.attribute(name));
  return own || supertypes.some((base) => base.definition.attribute('ImplicitDataDefinitionForInheritors'));
}

export function bindNew(node: ExpressionOf<'new'>, scope: Scope): Bound {
  const create = (type: Type): Bound => {
    if (/Random/.test(type.name) && type.isOpaque) throw notFollowed(`randomness: new ${type.display}`);
    if (type.isOpaque) throw sourceMissing(type.display);
    if (type.lineage.some(({ base }) => base && isCollectionType(base)))
      throw notFollowed(`${type.display}, which derives from a collection`);
    const { chosen, argumentsIn } = bindConstructorCall(type, bindArguments(node.args, scope), scope);
    const isZeroed = !chosen && type.isValueType && !isDataDefinition(type);
    const run = (frame: Frame): Datum =>
      isZeroed ? defaultOf(type) : construct(type, chosen, argumentsIn(frame), frame.run);
    return bindInitialized({ type, run }, node.items, scope);
  };
  if (node.type) return create(scope.resolve(node.type));
  return typeless('new()', (type) => {
    // It converts to any type; whether the constructor exists is a later question.
    const created = attempt(() => create(type.underlying));
    if (!(created instanceof Unknown)) return { type, run: created.run };
    return { type, run: () => known(created) };
  });
}

export function bindWith(node: ExpressionOf<'with'>, scope: Scope): Bound {
  const original = bindExpression(node.operand, scope);
  if (!original.type.definition.has('record') && original.type.kind !== 'struct')
    throw notFollowed(`with on ${original.type.display}`);
  const run = (frame: Frame): Datum => {
    const datum = notNull(original.run(frame));
    return datum instanceof Instance ? datum.copy() : datum;
  };
  return bindInitialized({ type: original.type, run }, node.items, scope);
}

export function bindArray(node: ExpressionOf<'newArray' | 'initializer'>, scope: Scope): Bound {
  const items = node.items?.map((item) => bindExpression(item, scope));
  const filled = (element: Type): Bound => {
    const type = builtin('Array', element);
    const values = (items ?? []).map((item) => convert(item, element));
    return {
      type,
      run: (frame) =>
        new List(
          type,
          values.map((value) => value.run(frame)),
        ),
    };
  };
  if (node.kind === 'initializer')
    return typeless('{…}', (type) => (type.builtin === 'Array' ? filled(type.argument(0)) : undefined));
  const element = node.element ? scope.resolve(node.element) : commonType(items ?? []);
  if (!element) throw new Unknown('the elements of the array have no common type');
  if (items || !node.size) return filled(element);
  const type = builtin('Array', element);
  const size = convert(bindExpression(node.size, scope), builtin('long'));
  const run = (frame: Frame): Datum => {
    const length = Number(size.run(frame));
    if (length < 0) throw thrown('OverflowException');
    frame.run.step(length);
    return new List(
      type,
      Array.from({ length }, () => defaultOf(element)),
    );
  };
  return { type, run };
}

export function bindCollection(node: ExpressionOf<'collection'>, scope: Scope): Bound {
  const items = node.items.map(({ value, spread }) => {
    const bound = bindExpression(value, scope);
    if (!spread) return { element: bound };
    const local: Local = { name: '', type: elementType(bound.type) ?? builtin('object') };
    return { element: bindLocal(local), spread: { source: bound, local } };
  });
  const adapt = (declared: Type): Bound | undefined => {
    const type = declared.underlying;
    if (isDictionaryType(type))
      return items.length === 0 ? { type: declared, run: (frame) => emptyTable(type, frame.run) } : undefined;
    const element = isCollectionType(type) ? elementType(type) : undefined;
    const converted = element && items.map((item) => tryConvert(item.element, element));
    if (!converted || converted.includes(undefined)) return undefined;
    const valuesIn = (frame: Frame): Datum[] =>
      items.flatMap(({ spread }, index) => {
        const current = (): Datum => converted[index]?.run(frame) ?? null;
        if (!spread) return [current()];
        return Array.from(
          itemsOf(spread.source.run(frame), frame.run),
          (item) => createVariable(frame, spread.local, item) && current(),
        );
      });
    // Behind a read-only interface the compiler puts a hidden class of its own, whose name we can't give.
    const isHidden = type.kind === 'interface' && !['IList', 'ICollection'].includes(type.name);
    return {
      type: declared,
      run: (frame) =>
        isHidden ? new List(type.plain, valuesIn(frame)) : collectionOf(type, valuesIn(frame), frame.run),
    };
  };
  return { ...typeless('[…]', adapt), elements: items.map((item) => item.element) };
}

export function bindTuple(node: ExpressionOf<'tuple'>, scope: Scope): Bound {
  const items = node.args.map(({ value }) => bindExpression(value, scope));
  const adapt = (declared: Type): Bound | undefined => {
    const type = declared.underlying;
    if (type.builtin !== 'ValueTuple' || type.args.length !== items.length) return undefined;
    const values = items.flatMap((item, index) => tryConvert(item, type.argument(index)) ?? []);
    if (values.length < items.length) return undefined;
    return {
      type: declared,
      run: (frame) =>
        structOf(
          type.plain,
          values.map((value) => value.run(frame)),
        ),
    };
  };
  if (items.some((item) => isTypeless(item) || item.type.builtin === 'Null')) return typeless('the tuple', adapt);
  const candidates = node.args.map(({ name, value }) => name ?? ('name' in value ? value.name : undefined));
  // A name that is only inferred is dropped if another element has it too.
  const names = candidates.map(
    (name, index) =>
      node.args[index]?.name ?? (candidates.indexOf(name) === candidates.lastIndexOf(name) ? name : undefined),
  );
  const natural = adapt(builtin('ValueTuple', ...items.map(({ type }) => type)).withTupleNames(names));
  if (!natural) throw notFollowed('a tuple this long');
  return { ...natural, adapt };
}

/** Applies an object or collection initializer to what `created` gives. */
function bindInitialized(created: Bound, items: readonly Expression[], outer: Scope): Bound {
  if (items.length === 0) return created;
  const { scope, receiver } = outer.withReceiver(created.type);
  const effects = items
    .flatMap((item) => initializerSteps({ kind: 'receiver', at: item.at }, item))
    .map((step) => bindEffect(step, scope));
  const run = (frame: Frame): Datum => {
    const datum = created.run(frame);
    createVariable(frame, receiver, datum);
    for (const effect of effects) effect(frame);
    return datum;
  };
  return { type: created.type, run };
}

/** Spells one item of an initializer out as assignments and calls of `Add`. */
function initializerSteps(owner: Expression, item: Expression): Expression[] {
  const { at } = item;
  if (item.kind !== 'assign') {
    const args = (item.kind === 'initializer' ? item.items : [item]).map((value) => ({ value }));
    return [{ kind: 'call', at, target: { kind: 'member', at, target: owner, name: 'Add', typeArguments: [] }, args }];
  }
  const written = item.target;
  const target: Expression =
    written.kind === 'name'
      ? { ...written, kind: 'member', target: owner }
      : written.kind === 'index'
        ? { ...written, target: owner }
        : written;
  return item.value.kind === 'initializer'
    ? item.value.items.flatMap((inner) => initializerSteps(target, inner))
    : [{ ...item, target }];
}
