/** Binds the code of whole members when it is first needed, and remembers it. */
import { memoize } from '../../../../shared/memoize.ts';
import { builtin } from '../library/library.ts';
import { type Cell, type Datum, type Instance, known, Variable } from '../runtime/data.ts';
import { isCell } from '../runtime/invoke.ts';
import { integerOf } from '../runtime/numbers.ts';
import { defaultOf } from '../runtime/objects.ts';
import { Run } from '../runtime/run.ts';
import { attempt, faultOf, Unknown } from '../runtime/unknown.ts';
import type { Expression, Statement } from '../syntax/ast.ts';
import { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import type { Bound } from './bound.ts';
import { bindArguments } from './calls.ts';
import { convert } from './conversions.ts';
import { bindConstructorCall } from './creation.ts';
import { bindExpression } from './expressions.ts';
import { type Local, type Locals, Scope } from './scope.ts';
import { bindFunctionBody } from './statements.ts';

/** One call in progress. `self` is null in a static member. */
export interface Frame {
  readonly run: Run;
  readonly self: Datum;
  readonly locals: Locals;
}

export type Arguments = readonly (Datum | Cell)[];

type Callable = (frame: Frame, args: Arguments) => Datum;

interface Chain {
  readonly type: Type;
  readonly chosen: Member | undefined;
  args(given: Arguments, self: Instance, run: Run): Arguments;
}

/** Where each local function was declared, by its syntax, which its generic instances share. */
const enclosingScopes = new WeakMap<object, Scope>();
const constants = new WeakMap<Member, Datum | Unknown>();

export function declareLocalFunction(method: Member, scope: Scope): void {
  enclosingScopes.set(method.syntax, scope);
}

export function boundBody(member: Member, isSetter: boolean): Callable {
  return (isSetter ? boundSetter : boundMethod)(member);
}

const boundMethod = memoize((member: Member): Callable => {
  const scope = (enclosingScopes.get(member.syntax) ?? new Scope(member)).child({ returns: member.type }, member);
  return callable(declareParameters(member, scope), bindFunctionBody(member.syntax.body as Statement, scope));
});

const boundSetter = memoize((member: Member): Callable => {
  const scope = new Scope(member);
  return callable([scope.declare('value', member.type)], bindFunctionBody(member.syntax.setter as Statement, scope));
});

/** The constructor that runs before this one (or before a type's implicit one), if its source is at hand. */
export const boundChain: (from: Member | Type) => Chain | undefined = memoize((from: Member | Type) => {
  const [owner, chain] = from instanceof Member ? [from.owner, from.syntax.chain] : [from, undefined];
  const type = chain?.to === 'this' ? owner : owner.lineage[1];
  if (!type) return undefined;
  const scope = from instanceof Member ? new Scope(from) : undefined;
  const parameters = scope ? declareParameters(scope.member, scope) : [];
  const { chosen, argumentsIn } = bindConstructorCall(
    type,
    scope ? bindArguments(chain?.args ?? [], scope) : [],
    undefined,
  );
  return {
    type,
    chosen,
    args: (given, self, run) => argumentsIn(entered({ run, self, locals: new Map() }, parameters, given)),
  };
});

export function initialValue(member: Member, instance: Instance, run: Run): Datum {
  const { initializer, source, at } = member.syntax;
  try {
    if (!initializer || instance.zeroed) return defaultOf(member.type);
    return boundInitializer(member).run({ run, self: instance, locals: new Map() });
  } catch (error) {
    throw error instanceof Unknown ? error.locatedAt(source, at) : error;
  }
}

/** The value of a `const` or of an enum's member. */
export function constantOf(member: Member): Datum {
  let value = constants.get(member);
  if (value === undefined) {
    constants.set(member, new Unknown(`${member.name} depends on itself`, { at: member.location }));
    try {
      value = attempt(() => computeConstant(member));
    } finally {
      constants.delete(member);
    }
    constants.set(member, value);
  }
  return known(value);
}

/** Works a constant out again, so that the run's tracer sees the constants behind it. */
export function retraceConstant(member: Member, run: Run): void {
  const { initializer } = member.syntax;
  if (initializer)
    attempt(() => bindExpression(initializer, new Scope(member)).run({ run, self: null, locals: new Map() }));
}

/** Evaluates a constant expression, such as the argument of an attribute, as if it stood in `member`. */
export function evaluateIn(member: Member, expression: Expression, type: Type): Datum {
  return convert(bindExpression(expression, new Scope(member)), type).run({
    run: new Run(),
    self: null,
    locals: new Map(),
  });
}

function computeConstant(member: Member): Datum {
  const { initializer, body, fault, source } = member.syntax;
  const { owner } = member;
  if (fault) throw faultOf(source, fault);
  if (typeof body === 'function') return body() as Datum;
  const type = owner.kind === 'enum' ? owner.enumBase : member.type;
  if (initializer) return evaluateIn(member, initializer, type);
  // Count on from the nearest member with a written value.
  const siblings = enumOrder(owner);
  const index = siblings.indexOf(member);
  const anchor = siblings.findLastIndex((sibling, place) => place < index && sibling.syntax.initializer !== undefined);
  const start = siblings[anchor] ? BigInt(constantOf(siblings[anchor]) as number | bigint) : -1n;
  return integerOf(start + BigInt(index - anchor), type.builtin ?? 'int');
}

const enumOrder = memoize((type: Type) => type.allOwnMembers());

const boundInitializer = memoize((member: Member): Bound => {
  const scope = new Scope(member, { checked: false, inInitializer: true, returns: builtin('void') });
  return convert(bindExpression(member.syntax.initializer as Expression, scope), member.type);
});

function declareParameters(member: Member, scope: Scope): Local[] {
  return member.parameterTypes.map((type, index) => scope.declare(member.syntax.parameters[index]?.name ?? '', type));
}

function entered(frame: Frame, parameters: readonly Local[], args: Arguments): Frame {
  for (const [index, local] of parameters.entries()) {
    const argument = args[index] ?? null;
    frame.locals.set(local, isCell(argument) ? argument : new Variable(argument));
  }
  return frame;
}

function callable(parameters: readonly Local[], body: (frame: Frame) => Datum): Callable {
  return (frame, args) => body(entered(frame, parameters, args));
}
