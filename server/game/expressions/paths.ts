/** Binds a path: its first name, which is an entity, a kind or a C# type, and then each step. */
import { nearestNames } from '../../../shared/nearest-names.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { bindArguments } from '../csharp/bind/calls.ts';
import { asDynamic } from '../csharp/bind/dynamic.ts';
import { bindExpression } from '../csharp/bind/expressions.ts';
import { bindLocal, type Scope } from '../csharp/bind/scope.ts';
import type { Unknown } from '../csharp/runtime/unknown.ts';
import type { Argument, Expression, ExpressionOf } from '../csharp/syntax/ast.ts';
import { dottedName, expressionAsType } from '../csharp/syntax/lower-types.ts';
import { fullNameOf } from '../csharp/types/definition.ts';
import { Type } from '../csharp/types/type.ts';
import { componentNames } from '../prototypes/inherit.ts';
import { bindStaticCall, bindValueCall } from './calls.ts';
import { bindIdIndex, bindIndexStep } from './collection-steps.ts';
import { bindKind, bindPrototype, concretePrototypes, isKind } from './prototype-steps.ts';
import type { Resolver, Step } from './resolver.ts';
import { bindTypeStep, typeNames, typesNamed } from './static-steps.ts';
import { bindStep } from './steps.ts';

/** What can stand before a dot. */
type Qualifier = Bound | Type | Kind;

export class Kind {
  constructor(readonly name: string) {}
}

type PathNode = ExpressionOf<'name' | 'member' | 'index'>;

export function bindPath(node: PathNode, scope: Scope, resolver: Resolver): Bound {
  const found = bindQualifier(node, undefined, scope, resolver);
  if (found instanceof Type)
    throw resolver.invalid(resolver.parsed.span(node), `${found.display} is a C# type: name one of its members.`);
  if (found instanceof Kind) return bindKind(found.name, resolver);
  return found.type.builtin === 'object' ? asDynamic(found) : found;
}

export function bindPathCall(
  node: ExpressionOf<'member'>,
  written: readonly Argument[],
  scope: Scope,
  resolver: Resolver,
): Bound {
  const target = bindQualifier(node.target, node.name, scope, resolver);
  const call = { node, step: stepAt(node, resolver), args: bindArguments(written, scope) };
  if (target instanceof Type) return bindStaticCall(target, call, scope, resolver);
  const bind = (from: Bound): Bound => bindValueCall(from, call, scope, resolver);
  if (target instanceof Kind) return bind(bindKind(target.name, resolver));
  return node.name === 'KeyOf' ? traced(target, resolver, bind) : bind(target);
}

/** @param next The name after it, which helps to tell what a first name means. */
export function bindQualifier(node: Expression, next: string | undefined, scope: Scope, resolver: Resolver): Qualifier {
  if (node.kind === 'name') {
    const found = findFirstName(node, next, scope, resolver);
    if (found) return found;
    throw unknownFirstName(node, next, resolver);
  }
  if (node.kind === 'member')
    return qualifiedType(node, scope, resolver) ?? bindMemberStep(node, next, scope, resolver);
  return node.kind === 'index' ? bindIndex(node, scope, resolver) : bindExpression(node, scope);
}

function stepAt(node: ExpressionOf<'member'>, { parsed }: Resolver): Step {
  const from = node.target.kind === 'receiver' ? 'The value' : parsed.source(node.target);
  return { name: node.name, span: parsed.nameSpan(node), from };
}

function findFirstName(
  node: ExpressionOf<'name'>,
  next: string | undefined,
  scope: Scope,
  resolver: Resolver,
): Qualifier | undefined {
  const { name } = node;
  const local = scope.find(name);
  if (local) return bindLocal(local);
  const entity = resolver.snapshot.prototypes.get('entity', name);
  const asEntity = (): Bound => bindPrototype('entity', { name, span: resolver.parsed.nameSpan(node) }, resolver);
  if (entity && next !== undefined && componentNames(entity).includes(next)) return asEntity();
  if (isKind(name, resolver.snapshot)) return new Kind(name);
  const fits = (type: Type): boolean => next === undefined || type.members(next).length > 0 || !!nested(type, next);
  const types = typesNamed(node, fits, scope, resolver);
  const fitting = next === undefined ? [] : types.filter(fits);
  if (fitting.length > 1) {
    const names = fitting.map(({ definition }) => fullNameOf(definition.first).replaceAll('+', '.'));
    throw resolver.invalid(resolver.parsed.nameSpan(node), `More than one C# type is named ${name}.`, names);
  }
  return fitting[0] ?? (entity ? asEntity() : types[0]);
}

function unknownFirstName(node: ExpressionOf<'name'>, next: string | undefined, resolver: Resolver): Unknown {
  const { name } = node;
  const { prototypes } = resolver.snapshot;
  const span = resolver.parsed.nameSpan(node);
  const kinds = prototypes.kinds().filter((kind) => prototypes.get(kind, name));
  const message = `There is no entity, kind of prototype or C# type named ${name}.`;
  if (kinds.length > 0)
    return resolver.invalid(
      span,
      message,
      kinds.slice(0, 3).map((kind) => `${kind}.${name}`),
    );
  const entities = concretePrototypes('entity', resolver.snapshot);
  const holders = entities.filter((entity) => next !== undefined && componentNames(entity).includes(next));
  // A name that would make the next step work is a better suggestion than one that is merely nearer.
  const working = nearestNames(name, [
    ...holders.map(({ id }) => id),
    ...prototypes.kinds().filter((kind) => prototypes.get(kind, next ?? '')),
  ]);
  if (working.length > 0) return resolver.invalid(span, message, working);
  const names = [...entities.map(({ id }) => id), ...prototypes.kinds(), ...typeNames(resolver.snapshot)];
  return resolver.missing({ name, span }, message, names);
}

/** A type written with its namespace. */
function qualifiedType(node: ExpressionOf<'member'>, scope: Scope, resolver: Resolver): Type | undefined {
  const written = expressionAsType(node);
  let first: Expression = node;
  while (first.kind === 'member') first = first.target;
  if (!written || first.kind !== 'name') return undefined;
  // Asking about types can mean reading C#, so the first names that need none are ruled out first.
  const isEntity = resolver.snapshot.prototypes.get('entity', first.name) !== undefined;
  if (isEntity || findFirstName(first, undefined, scope, resolver)) return undefined;
  const fits = ({ definition }: Type): boolean =>
    fullNameOf(definition.first).replace(/`\d+/g, '') === dottedName(written);
  return typesNamed({ ...node, kind: 'name' }, fits, scope, resolver).find(fits);
}

function nested({ definition }: Type, name: string): Type | undefined {
  const found = definition.catalog.named(name).find(({ outer }) => outer === definition);
  return found && Type.of(found);
}

function bindMemberStep(
  node: ExpressionOf<'member'>,
  next: string | undefined,
  scope: Scope,
  resolver: Resolver,
): Qualifier {
  const step = stepAt(node, resolver);
  const target = bindQualifier(node.target, node.name, scope, resolver);
  if (target instanceof Type) return nested(target, node.name) ?? bindTypeStep(target, node, next, scope, resolver);
  if (!(target instanceof Kind)) return traced(target, resolver, (from) => bindStep(from, step, scope, resolver));
  const countsThem = node.name === 'Count' && !resolver.snapshot.prototypes.get(target.name, node.name);
  return countsThem
    ? bindStep(bindKind(target.name, resolver), step, scope, resolver)
    : bindPrototype(target.name, step, resolver);
}

function bindIndex(node: ExpressionOf<'index'>, scope: Scope, resolver: Resolver): Qualifier {
  const { parsed } = resolver;
  const [argument, extra] = node.args;
  if (!argument || extra) throw resolver.invalid(parsed.span(node), 'An index takes one value.');
  const name = parsed.stringOf(argument.value);
  const span = parsed.nameSpan(argument.value);
  if (name !== undefined && node.target.kind === 'name' && node.target.name === 'prototypes') {
    if (isKind(name, resolver.snapshot)) return new Kind(name);
    throw resolver.missing({ name, span }, `There is no kind named ${name}.`, resolver.snapshot.prototypes.kinds());
  }
  const target = bindQualifier(node.target, name, scope, resolver);
  if (target instanceof Type) throw resolver.invalid(span, `${target.display} is a C# type, so it takes no index.`);
  if (target instanceof Kind && name !== undefined) return bindPrototype(target.name, { name, span }, resolver);
  const index = { node: argument.value, span, from: parsed.source(node.target) };
  if (target instanceof Kind) return bindIdIndex(target.name, index, scope, resolver);
  return traced(target, resolver, (from) => bindIndexStep(from, index, scope, resolver));
}

function traced(target: Bound, { trace }: Resolver, bind: (target: Bound) => Bound): Bound {
  return trace ? trace.step(target, bind) : bind(target);
}
