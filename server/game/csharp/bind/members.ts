/** Binds the code of whole members when it is first needed, and remembers it. */
import { cached } from '../../../../shared/cache.ts';
import { builtin } from '../library/library.ts';
import type { Callable, ConstructorChain } from '../runtime/compiler.ts';
import {
  type Arguments,
  copied,
  type Datum,
  type Frame,
  type Instance,
  type List,
  Sequence,
  Variable,
} from '../runtime/data.ts';
import { isCell } from '../runtime/invoke.ts';
import { defaultOf } from '../runtime/objects.ts';
import type { Run } from '../runtime/run.ts';
import { Unknown } from '../runtime/unknown.ts';
import type { Expression, Statement } from '../syntax/ast.ts';
import { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import type { Bound } from './bound.ts';
import { bindArguments } from './calls.ts';
import { convert } from './conversions.ts';
import { bindConstructorCall } from './creation.ts';
import { bindExpression } from './expressions.ts';
import { type Local, Scope } from './scope.ts';
import { bindFunctionBody, isIterator } from './statements.ts';

export function boundBody(member: Member, isSetter: boolean): Callable {
  return (isSetter ? boundSetter : boundMethod)(member);
}

const boundMethod = cached((member: Member): Callable => {
  const scope = (member.context.enclosingScope ?? new Scope(member)).child({ returns: member.type }, member);
  const body = member.syntax.body as Statement;
  const call = callable(declareParameters(member, scope), bindFunctionBody(body, scope));
  return isIterator(body) ? iterator(member.type, call) : call;
});

/** As in C#, it runs each time that it is enumerated. It then runs to its end, which only a side effect could show. */
function iterator(type: Type, call: Callable): Callable {
  return ({ run, self, locals }, args) => {
    const enumerate = (): Datum[] => {
      const fresh = args.map((argument) => (isCell(argument) ? argument : copied(argument)));
      return (run.nested(() => call({ run, self, locals: new Map(locals) }, fresh)) as List).items;
    };
    return new Sequence(type, () => run.withoutEffects(enumerate), [self, ...args]);
  };
}

const boundSetter = cached((member: Member): Callable => {
  const scope = new Scope(member);
  return callable([scope.declare('value', member.type)], bindFunctionBody(member.syntax.setter as Statement, scope));
});

/** The constructor that runs before this one (or before a type's implicit one), if its source is at hand. */
export const boundChain: (from: Member | Type) => ConstructorChain | undefined = cached((from: Member | Type) => {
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

const boundInitializer = cached((member: Member): Bound => {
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
