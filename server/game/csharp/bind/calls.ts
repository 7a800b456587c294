/** Binds calls of methods, extension methods, local functions, delegates and indexers. */

import { builtin, libraryCatalog } from '../library/library.ts';
import {
  type Arguments,
  type Cell,
  copied,
  type Datum,
  type Delegate,
  type Frame,
  known,
  notNull,
} from '../runtime/data.ts';
import { invoke } from '../runtime/invoke.ts';
import { dispatched } from '../runtime/objects.ts';
import type { Run } from '../runtime/run.ts';
import { notFollowed, Unknown } from '../runtime/unknown.ts';
import type { Argument, Expression, ExpressionOf } from '../syntax/ast.ts';
import { buildSymbols } from '../syntax/preprocess.ts';
import type { Member } from '../types/member.ts';
import { enclosingTypes, visibleNamespaces } from '../types/resolve-type.ts';
import { Type } from '../types/type.ts';
import { assignable, bindTarget } from './assignments.ts';
import { type Bound, constant } from './bound.ts';
import { evaluateIn } from './constants.ts';
import { convert } from './conversions.ts';
import { bindExpression } from './expressions.ts';
import { refuseSpecialised } from './generics.ts';
import { delegateShape } from './lambdas.ts';
import { bindMember, bindQualifier, bindSelf, findValue, methodsInScope, missingMember } from './names.ts';
import { bindBinary } from './operators.ts';
import { arrangeArguments, type BoundArgument, chooseOverload, type Overload } from './overloads.ts';
import { bindLocal, createVariable, type Local, type Scope } from './scope.ts';

/** Their calls are left out of a release build, or only write to the log. */
const silentClasses = ['Debug', 'DebugTools', 'Logger'];

/** LINQ methods that call their lambda exactly as .NET's do. */
const exactQueries = new Set([
  'Aggregate',
  'All',
  'Any',
  'Count',
  'First',
  'FirstOrDefault',
  'Max',
  'Min',
  'Sum',
  'ToDictionary',
]);

export function bindArguments(args: readonly Argument[], scope: Scope): BoundArgument[] {
  return args.map((argument) => ({
    ...argument,
    value: (argument.byReference ? bindTarget : bindExpression)(argument.value, scope),
  }));
}

export function bindCall(node: ExpressionOf<'call'>, scope: Scope): Bound {
  const { target } = node;
  const named = node.args[0]?.value;
  if (target.kind === 'name' && target.name === 'nameof' && named && 'name' in named)
    return constant(builtin('string'), named.name);
  if (target.kind === 'member' && target.target.kind === 'name' && silentClasses.includes(target.target.name))
    return { type: builtin('void'), run: () => null };
  return bindCallWith(target, () => bindArguments(node.args, scope), scope);
}

/** The arguments are bound after the target, so that a failure names the outermost thing that is not understood. */
export function bindCallWith(target: Expression, getArguments: () => BoundArgument[], scope: Scope): Bound {
  if (target.kind !== 'name' && target.kind !== 'member')
    return bindDelegateCall(bindExpression(target, scope), getArguments());
  const { name } = target;
  if (target.kind === 'member')
    return bindMemberCall(bindQualifier(target.target, name, scope), target, getArguments, scope);
  const typeArguments = target.typeArguments.map((type) => scope.resolve(type));
  const local = scope.find(name);
  const methods = local ? [local.function ?? []].flat() : methodsInScope(name, scope);
  const value = methods.length === 0 ? findValue(name, scope) : undefined;
  if (value) return bindDelegateCall(value, getArguments());
  if (methods.length === 0) throw new Unknown(`${name} is not declared in the C# at hand`);
  const args = getArguments();
  return (
    bindInvocation(bindSelf('this', scope), methods, args, typeArguments, scope, { isLocal: local !== undefined }) ??
    noOverload(name, args)
  );
}

/** Undefined if no candidate takes the arguments. `receiver` is undefined for a call on a type. */
export function bindInvocation(
  receiver: Bound | undefined,
  candidates: readonly Member[],
  args: readonly BoundArgument[],
  typeArguments: readonly Type[],
  scope: Scope,
  { dispatch = true, isLocal = false } = {},
): Bound | undefined {
  const overload = chooseOverload(accessible(candidates, scope), args, typeArguments);
  if (!overload) return undefined;
  refuseSpecialised(overload, candidates, receiver, args, scope.member);
  const { member } = overload;
  if (isLeftOut(member)) return { type: member.type, run: () => null };
  const passed = bindPassing(overload, args);
  const isQuery =
    member.owner.builtin === 'Enumerable' && !exactQueries.has(member.name) && !scope.member.owner.builtin;
  const argumentsIn: typeof passed = isQuery ? (frame) => withoutEffects(passed(frame), frame.run) : passed;
  const selfIn = (frame: Frame): Datum => {
    if (isLocal) return frame.self;
    if (!receiver || member.isStatic) return null;
    return receiver.type.isNullableValue ? receiver.run(frame) : notNull(receiver.run(frame));
  };
  const run = (frame: Frame): Datum => {
    const self = selfIn(frame);
    const extras = {
      receiver: member.isStatic ? undefined : receiver?.type,
      captured: isLocal ? frame.locals : undefined,
    };
    return invoke(dispatch ? dispatched(self, member) : member, self, argumentsIn(frame), frame.run, extras);
  };
  return { type: member.type, run };
}

/** Our LINQ calls a lambda more or less often than .NET's, which only a side effect could show. */
function withoutEffects(args: Arguments, run: Run): Arguments {
  return args.map((argument) =>
    typeof argument === 'function' ? (...values: Datum[]) => run.withoutEffects(() => argument(...values)) : argument,
  );
}

/** Whether the compiler drops calls of the method, with their arguments. */
function isLeftOut(method: Member): boolean {
  if (method.has('partial') && !method.syntax.body && method.type.builtin === 'void') return true;
  const symbols = method.syntax.attributes.flatMap(({ name, args: [symbol] }) =>
    name === 'Conditional' && symbol ? String(evaluateIn(method, symbol.value, builtin('string'))) : [],
  );
  const doubtful = symbols.find((symbol) => !buildSymbols.has(symbol));
  if (doubtful) throw new Unknown(`it depends on the build symbol ${doubtful}`);
  return symbols.length > 0 && !symbols.some((symbol) => buildSymbols.get(symbol));
}

/** Evaluates the arguments: a value for each parameter, or a cell for `ref` and `out`. */
export function bindPassing(overload: Overload, args: readonly BoundArgument[]): (frame: Frame) => Arguments {
  const { parameters } = overload.member.syntax;
  const passers = arrangeArguments(overload, args).map((bound, place) => {
    const modifier = parameters[place]?.modifier;
    return modifier === 'ref' || modifier === 'out' ? assignable(bound).cell : bound.run;
  });
  if (args.every(({ name }) => name === undefined)) return (frame) => passers.map((pass) => pass(frame));
  // Named arguments run in the order written.
  const order = new Set([...overload.places, ...passers.keys()]);
  return (frame) => {
    const values: (Datum | Cell)[] = [];
    for (const place of order) values[place] = passers[place]?.(frame) ?? null;
    return values;
  };
}

export function accessible(members: readonly Member[], scope: Scope): Member[] {
  const inside = enclosingTypes(scope.member.context).map((type) => type.definition);
  const isOpen = (member: Member): boolean =>
    member.owner.kind === 'interface' || ['public', 'internal', 'protected'].some((modifier) => member.has(modifier));
  const usable = members.filter(
    (member) =>
      !member.has('explicit') &&
      (member.owner.builtin || scope.settings.dialect || isOpen(member) || inside.includes(member.owner.definition)),
  );
  // The half of a partial method that has the body stands for both.
  return usable.toSorted(
    (a, b) => Number(a.has('partial') && !a.syntax.body) - Number(b.has('partial') && !b.syntax.body),
  );
}

export function noOverload(name: string, args: readonly BoundArgument[]): never {
  const types = args.map(({ value }) => (value.resultFor ? 'lambda' : value.type.display.replace('Typeless', '…')));
  throw notFollowed(`${name}(${types.join(', ')})`);
}

export function bindIndex(target: Bound, written: readonly Argument[], scope: Scope): Bound {
  const receiver: Local = { name: '', type: target.type };
  const args = written.map((argument) => ({
    ...argument,
    value: bindIndexArgument(argument.value, bindLocal(receiver), scope),
  }));
  const overload =
    chooseOverload(accessible(target.type.members('get[]'), scope), args) ??
    noOverload(`${target.type.display}[]`, args);
  const getter = overload.member;
  const setter = target.type
    .members('set[]')
    .find((method) => getter.parameterTypes.every((type, index) => method.parameterTypes[index]?.is(type)));
  const argumentsIn = bindPassing(overload, args);
  const cell: NonNullable<Bound['cell']> = (frame) => {
    const self = notNull(target.run(frame));
    createVariable(frame, receiver, self);
    const keys = argumentsIn(frame);
    const call = (method: Member, values: Arguments): Datum =>
      invoke(dispatched(self, method), self, values, frame.run);
    return {
      get: () => call(getter, keys),
      set: (value) => call(setter ?? noOverload(`${target.type.display}[]=`, args), [...keys, known(value)]),
    };
  };
  // Only an array gives access to a struct in place.
  const run = (frame: Frame): Datum =>
    target.type.builtin === 'Array' ? cell(frame).get() : copied(cell(frame).get());
  return { type: getter.type, run, cell };
}

/** `^n` counts from the end. */
function bindIndexArgument(node: Expression, receiver: Bound, scope: Scope): Bound {
  const size = receiver.type.dataMember('Length') ?? receiver.type.dataMember('Count');
  if (node.kind !== 'unary' || node.operator !== '^' || !size) return bindExpression(node, scope);
  return bindBinary('-', bindMember(receiver, size, scope), bindExpression(node.operand, scope), false);
}

/** @param qualifier What stands before the dot. */
export function bindMemberCall(
  qualifier: Bound | Type,
  target: ExpressionOf<'member'>,
  getArguments: () => BoundArgument[],
  scope: Scope,
): Bound {
  const { name } = target;
  const typeArguments = target.typeArguments.map((type) => scope.resolve(type));
  const [type, receiver] = qualifier instanceof Type ? [qualifier, undefined] : [qualifier.type, qualifier];
  if (receiver && name === 'Invoke' && delegateShape(type)) return bindDelegateCall(receiver, getArguments());
  const property = type.dataMember(name);
  if (property && delegateShape(property.type))
    return bindDelegateCall(bindMember(receiver, property, scope), getArguments());
  const methods = type.members(name).filter((member) => !member.isData && member.isStatic === !receiver);
  if (type.isOpaque && (!receiver || methods.length > 0)) throw missingMember(type, name);
  const args = getArguments();
  const own = bindInvocation(receiver, methods, args, typeArguments, scope, {
    dispatch: target.target.kind !== 'base',
  });
  const bound = own ?? (receiver && bindExtensionCall(receiver, name, args, typeArguments, scope));
  if (bound) return bound;
  if (methods.length === 0 && !type.builtin) throw missingMember(type, name);
  return noOverload(`${type.display}.${name}`, args);
}

function bindExtensionCall(
  receiver: Bound,
  name: string,
  args: readonly BoundArgument[],
  typeArguments: readonly Type[],
  scope: Scope,
): Bound | undefined {
  const { context, owner } = scope.member;
  const classes = new Set([...owner.definition.catalog.extending(name), ...libraryCatalog.extending(name)]);
  const methods = [...classes].flatMap((definition) => Type.of(definition).ownMembers(name));
  // The receiver is never converted by a numeric or user-defined conversion.
  const takesReceiver = ({ syntax, parameterTypes: [first] }: Member): boolean =>
    syntax.parameters[0]?.modifier === 'this' &&
    (syntax.typeParameters.length > 0 || (first !== undefined && receiver.type.isSubtypeOf(first)));
  const namespaces = visibleNamespaces(context);
  const isVisible = (method: Member): boolean =>
    method.owner.builtin !== undefined || namespaces.includes(method.context.part.namespace);
  const usable = methods.filter(takesReceiver);
  const call = (candidates: readonly Member[]): Bound | undefined =>
    bindInvocation(undefined, candidates, [{ value: receiver }, ...args], typeArguments, scope);
  return call(usable.filter(isVisible)) ?? call(usable.filter((method) => !isVisible(method)));
}

function bindDelegateCall(target: Bound, args: readonly BoundArgument[]): Bound {
  const shape = delegateShape(target.type);
  if (shape?.parameters.length !== args.length) return noOverload(target.type.display, args);
  const values = args.map(({ value }, index) => convert(value, shape.parameters[index] ?? value.type));
  return {
    type: shape.result,
    run: (frame) => (notNull(target.run(frame)) as Delegate)(...values.map((value) => value.run(frame))),
  };
}
