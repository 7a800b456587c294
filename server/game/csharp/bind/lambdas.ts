/** Binds lambdas and method groups, which have no type until an overload or a variable gives them one. */
import { builtin } from '../library/library.ts';
import type { Datum, Delegate, Frame } from '../runtime/data.ts';
import { attempt, Unknown } from '../runtime/unknown.ts';
import type { Expression, ExpressionOf } from '../syntax/ast.ts';
import { Interner } from '../types/interner.ts';
import type { Type } from '../types/type.ts';
import { type Bound, isTypeless, typeless } from './bound.ts';
import { bindCallWith } from './calls.ts';
import { commonType, tryConvert } from './conversions.ts';
import { bindExpression } from './expressions.ts';
import { bindLocal, createVariable, type Local, type Scope } from './scope.ts';
import { bindFunctionBody } from './statements.ts';

interface DelegateShape {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** A function's code, bound for certain parameter types. */
interface BoundLambda {
  readonly parameters: readonly Local[];
  readonly result: Type | undefined;
  returning(type: Type): ((frame: Frame) => Datum) | undefined;
}

/** Its body is bound again for each overload that might take it, which costs far more than its few nodes suggest. */
const stepsPerBlockLambda = 100;

export function delegateShape(type: Type): DelegateShape | undefined {
  const { args } = type;
  switch (type.builtin) {
    case 'Func':
    case 'InstantiationDelegate':
      return { parameters: args.slice(0, -1), result: type.argument(args.length - 1) };
    case 'Action':
      return { parameters: args, result: builtin('void') };
    case 'Predicate':
      return { parameters: args, result: builtin('bool') };
    default:
      return undefined;
  }
}

export function bindLambda(node: ExpressionOf<'lambda'>, scope: Scope): Bound {
  return bindFunction((types) => {
    if (
      types.length !== node.parameters.length ||
      node.types.some((written, index) => written && !types[index]?.is(scope.resolve(written)))
    )
      return undefined;
    const inner = scope.child();
    const parameters = types.map((type, index) => inner.declare(node.parameters[index] ?? '', type));
    const { body } = node;
    if (body.kind === 'arrow') return expressionLambda(parameters, bindExpression(body.value, inner));
    const returned: Bound[] = [];
    const bindBody = (returns: Type | Bound[]): ((frame: Frame) => Datum) => {
      scope.countWork(stepsPerBlockLambda);
      return bindFunctionBody(body, inner.child({ returns }));
    };
    bindBody(returned);
    const fits = (type: Type): boolean => returned.every((value) => tryConvert(value, type));
    return {
      parameters,
      result: commonType(returned),
      returning: (type) => (fits(type) ? bindBody(type) : undefined),
    };
  });
}

export function bindMethodGroup(node: Expression, scope: Scope): Bound {
  return bindFunction((types) => {
    const parameters = types.map((type) => ({ name: '', type }));
    const call = attempt(() =>
      bindCallWith(node, () => parameters.map((local) => ({ value: bindLocal(local) })), scope),
    );
    return call instanceof Unknown ? undefined : expressionLambda(parameters, call);
  });
}

function expressionLambda(parameters: readonly Local[], value: Bound): BoundLambda {
  const returning: BoundLambda['returning'] = (type) =>
    (type.builtin === 'void' ? value : tryConvert(value, type))?.run;
  return { parameters, result: isTypeless(value) ? undefined : value.type, returning };
}

function bindFunction(read: (types: readonly Type[]) => BoundLambda | undefined): Bound {
  // Each overload asks again, so nested lambdas would otherwise take exponential time.
  const lambdas = new Interner<{ lambda: BoundLambda | undefined }>();
  const lambdaFor = (types: readonly Type[]): BoundLambda | undefined =>
    lambdas.get(types, () => ({ lambda: read(types) })).lambda;

  const adapt = (type: Type): Bound | undefined => {
    const shape = delegateShape(type);
    const lambda = shape && lambdaFor(shape.parameters);
    const body = shape && lambda?.returning(shape.result);
    return lambda && body && { type, run: (frame) => closure(frame, lambda.parameters, body) };
  };
  return {
    ...typeless('a lambda', adapt),
    resultFor: (types) => lambdaFor(types)?.result,
  };
}

function closure({ run, self, locals }: Frame, parameters: readonly Local[], body: (frame: Frame) => Datum): Delegate {
  const captured = new Map(locals);
  return (...args) => {
    const frame = { run, self, locals: new Map(captured) };
    for (const [index, local] of parameters.entries()) createVariable(frame, local, args[index] ?? null);
    return run.nested(() => body(frame));
  };
}
