/** Binds `target.Method(…)`, which waits for the actual types wherever a step left them open. */

import type { Bound, Typed } from '../csharp/bind/bound.ts';
import { bindMemberCall } from '../csharp/bind/calls.ts';
import { commonType, convert } from '../csharp/bind/conversions.ts';
import { asDynamic, bindLate, dynamic, isDynamic, runTyped, withActualType } from '../csharp/bind/dynamic.ts';
import type { BoundArgument } from '../csharp/bind/overloads.ts';
import type { Scope } from '../csharp/bind/scope.ts';
import { builtin } from '../csharp/library/library.ts';
import { elementType, isCollectionType, isDictionaryType, itemsOf } from '../csharp/runtime/collections.ts';
import { type Frame, List } from '../csharp/runtime/data.ts';
import { isNumeric } from '../csharp/runtime/numbers.ts';
import type { ExpressionOf } from '../csharp/syntax/ast.ts';
import type { Type } from '../csharp/types/type.ts';
import { bindCheckedKey, bindKeyOf, textIn } from './entries.ts';
import { bindNamedPrototype } from './id-steps.ts';
import { memberNames } from './member-names.ts';
import { bindComponentName } from './prototype-steps.ts';
import type { Resolver, Step } from './resolver.ts';
import { statelessInstance } from './static-steps.ts';
import { asDictionary, isOpen, missingMember, present } from './steps.ts';

interface Call {
  readonly node: ExpressionOf<'member'>;
  readonly step: Step;
  readonly args: readonly BoundArgument[];
}

/** With a selector, these choose their overload by the type that it gives. */
const aggregates = ['Sum', 'Average', 'Min', 'Max'];

export function bindStaticCall(type: Type, call: Call, scope: Scope, resolver: Resolver): Bound {
  const methods = type.members(call.step.name);
  if (methods.length === 0) throw missingMember(type, call.step, resolver);
  const isStatic = type.builtin !== undefined || methods.some((method) => method.isStatic);
  const target: Bound | Type = isStatic ? type : { type, run: ({ run }) => statelessInstance(type, run) };
  return withActualArguments(call, (args) =>
    refuseChange(
      bindMemberCall(target, call.node, () => args, scope),
      call,
      resolver,
    ),
  );
}

/** @param isActual Whether the target's type is the one that it really has. */
export function bindValueCall(target: Bound, call: Call, scope: Scope, resolver: Resolver, isActual = false): Bound {
  const { node, step, args } = call;
  const { name } = step;
  const itemType = target.elements && commonType(target.elements);
  if (itemType) return bindValueCall(convert(target, builtin('Array', itemType)), call, scope, resolver);
  const declares = ({ type }: Bound): boolean => type.members(name).length > 0;
  const isUnsettled = isDynamic(target) || holdsBoxes(target.type) || (isOpen(target.type) && !declares(target));
  if (isUnsettled && !isActual)
    return bindLate([narrowed(asDynamic(target), name)], ([actual]) =>
      bindValueCall(actual, call, scope, resolver, true),
    );
  const from = target.type.isNullableValue && declares(target) ? target : present(target, step, resolver);
  if (from.type.builtin === 'Null') return from;
  const receiver = (!declares(from) && asDictionary(from, scope, resolver)) || from;
  const [first, second] = args;
  if (name === 'KeyOf' && first && !second && isDictionaryType(receiver.type))
    return bindKeyOf(receiver, textIn(first.value), step, resolver);
  if (name === 'GetValueOrDefault' && first && isDictionaryType(receiver.type))
    return withActualArguments(call, ([key = first, ...rest]) => {
      const value =
        key.value.type.builtin === 'string' ? bindCheckedKey(receiver, key.value, step, resolver) : key.value;
      return bindMemberCall(receiver, node, () => [{ ...key, value }, ...rest], scope);
    });
  const named =
    name === 'Has' && bindNamedPrototype(receiver, step, resolver, () => missingMember(receiver.type, step, resolver));
  if (named) return bindValueCall(named, call, scope, resolver);
  if (name === 'Has' && first && !second && receiver.type.builtin === 'EntityPrototype')
    return withActualArguments(call, ([given = first]) =>
      bindMemberCall(
        receiver,
        node,
        () => [{ ...given, value: bindComponentName(given.value, step, resolver) }],
        scope,
      ),
    );
  const element = elementType(receiver.type);
  const selects = element && aggregates.includes(name) ? first?.value.resultFor?.([element]) : undefined;
  // .NET has no overload for a selector that gives the game's own numbers, or dynamic ones.
  if (selects && !isNumeric(selects.underlying.builtin)) {
    const selected = bindMemberCall(receiver, { ...node, name: 'Select' }, () => [...args], scope);
    return bindValueCall(selected, { ...call, args: [] }, scope, resolver);
  }
  refuseUnknownMethod(receiver.type, step, scope, resolver);
  if (isCollectionType(receiver.type) && /^(?:Add|TryAdd|Remove|RemoveAll)$/.test(name))
    throw resolver.invalid(step.span, "An expression can't change anything.");
  return withActualArguments(call, (actual) => {
    const bound = bindMemberCall(receiver, node, () => actual, scope);
    // `List.Reverse()` would reverse it in place, where LINQ's gives a new sequence.
    const asSequence = name === 'Reverse' && element && convert(receiver, builtin('IEnumerable', element));
    return asSequence ? bindMemberCall(asSequence, node, () => actual, scope) : refuseChange(bound, call, resolver);
  });
}

function withActualArguments({ args }: Call, bind: (args: BoundArgument[]) => Bound): Bound {
  const values = args.map(({ value }) => value);
  if (!values.some(isDynamic)) return bind([...args]);
  return bindLate(values, (actual) =>
    bind(args.map((argument, index) => ({ ...argument, value: actual[index] ?? argument.value }))),
  );
}

/** A method with no result is run only for what it changes. */
function refuseChange(bound: Bound, { step }: Call, resolver: Resolver): Bound {
  if (bound.type.builtin !== 'void') return bound;
  throw resolver.invalid(step.span, `${step.name} gives no value, and an expression can't change anything.`);
}

function refuseUnknownMethod(type: Type, step: Step, scope: Scope, resolver: Resolver): void {
  const { name } = step;
  const linq = builtin('Enumerable');
  if (type.members(name).length > 0 || linq.members(name).length > 0) return;
  const extenders = scope.member.owner.definition.catalog.extending(name);
  if (extenders.some((definition) => definition.membersNamed(name).length > 0)) return;
  if (type.isOpaque || !elementType(type)) throw missingMember(type, step, resolver);
  const message = `${type.display} has no method ${name} that the evaluator knows.`;
  throw resolver.missing(step, message, [...memberNames(type), ...memberNames(linq), 'KeyOf']);
}

function holdsBoxes(type: Type): boolean {
  return isCollectionType(type) && ['dynamic', 'object'].includes(elementType(type)?.builtin ?? '');
}

/** Gives a sequence of dynamic values the one type that its items convert to, if they have one. */
function narrowed(value: Bound, method: string): Bound {
  return dynamic((frame): Typed => {
    const whole = runTyped(value, frame);
    if (whole.datum === null || !holdsBoxes(whole.type)) return whole;
    const element = builtin('dynamic');
    const data = [...itemsOf(whole.datum, frame.run)];
    const items = data.map((datum) => asBound(withActualType({ type: element, datum })));
    const shared = method === 'OfType' ? undefined : sharedType(items);
    const common = items.length === 0 && aggregates.includes(method) ? builtin('int') : shared;
    const type = builtin('List', common ?? element);
    return { type, datum: new List(type, common ? convertAll(items, common, frame) : data) };
  });
}

function asBound({ type, datum }: Typed): Bound {
  return { type: type.underlying.plain, run: () => datum };
}

/** Objects stay dynamic, since each step is looked up on their own class anyway. */
function sharedType(items: readonly Bound[]): Type | undefined {
  const samples = [...new Map(items.map((item) => [item.type, item])).values()];
  const values = samples.filter(({ type }) => type.builtin !== 'Null');
  if (!values.every(({ type }) => type.isValueType || type.builtin === 'string')) return undefined;
  const common = commonType(values);
  return values.length < samples.length ? common?.nullable : common;
}

function convertAll(items: readonly Bound[], type: Type, frame: Frame): Typed['datum'][] {
  return items.map((item) => convert(item, type).run(frame));
}
