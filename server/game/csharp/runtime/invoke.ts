/** Calls methods, accessors and constructors, whether the project's or the library's. */
import type { Locals } from '../bind/scope.ts';
import { type Body, capturedName } from '../syntax/ast.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import {
  type Arguments,
  type Cell,
  type Datum,
  type Frame,
  Instance,
  known,
  type NativeCall,
  Variable,
} from './data.ts';
import type { Run } from './run.ts';
import { taint, taintWrittenBy } from './taint.ts';
import { attempt, faultOf, notFollowed, Unknown } from './unknown.ts';

interface Extras {
  /** The static type of `self`. */
  readonly receiver?: Type | undefined;
  /** The variables that a local function can see. */
  readonly captured?: Locals | undefined;
}

export function invoke(member: Member, self: Datum, args: Arguments, run: Run, extras: Extras = {}): Datum {
  return runBody(member, member.syntax.body, self, args, run, extras);
}

/** For code that is run for its effect on `self`: if it can't be followed, only what it may write is lost. */
export function invokeRecovering(member: Member, self: Instance | null, args: Arguments, run: Run): void {
  const outcome = attempt(() => invoke(member, self, args, run));
  if (outcome instanceof Unknown) taintWrittenBy(member, self, outcome, run);
}

export function invokeSetter(property: Member, self: Datum, value: Datum | Unknown, run: Run): void {
  const { setter } = property.syntax;
  runBody(property, setter === 'automatic' ? undefined : setter, self, [new Variable(value)], run, {}, true);
}

/** `constructor` is undefined for the implicit one. */
export function construct(type: Type, chosen: Member | undefined, args: Arguments, run: Run): Datum {
  if (chosen && typeof chosen.syntax.body === 'function') return invoke(chosen, null, args, run, { receiver: type });
  const instance = new Instance(type.plain);
  runConstructor(instance, type, chosen, args, run);
  return instance;
}

export function isCell(argument: Datum | Cell): argument is Cell {
  return typeof argument === 'object' && argument !== null && 'get' in argument;
}

function runConstructor(instance: Instance, type: Type, chosen: Member | undefined, args: Arguments, run: Run): void {
  if (chosen?.has('primary')) {
    for (const [index, { name }] of chosen.syntax.parameters.entries()) {
      const argument = args[index] ?? null;
      const value = isCell(argument) ? attempt(() => argument.get()) : argument;
      for (const field of type.ownMembers(capturedName(name))) instance.slots.set(field.syntax, value);
    }
  }
  const chained = attempt(() => {
    const chain = run.compiler.chain(chosen ?? type);
    if (chain)
      run.nested(() => runConstructor(instance, chain.type, chain.chosen, chain.args(args, instance, run), run));
  });
  if (chained instanceof Unknown) taint(instance, chained);
  if (chosen) invokeRecovering(chosen, instance, args, run);
}

function runBody(
  member: Member,
  body: Body | undefined,
  self: Datum,
  args: Arguments,
  run: Run,
  extras: Extras,
  isSetter = false,
): Datum {
  const { fault, source, at } = member.syntax;
  if (fault) throw faultOf(source, fault);
  if (!body) throw notFollowed(`${member.owner.display}.${member.name}, which has no body`).locatedAt(source, at);
  if (typeof body === 'function') {
    run.step();
    const { type: result, parameterTypes: parameters, typeArguments } = member;
    const call: NativeCall = { run, receiver: extras.receiver ?? member.owner, result, parameters, typeArguments };
    const values = isSetter ? args.map((each) => (each instanceof Variable ? known(each.held) : each)) : args;
    const hasSelf = !member.isStatic && member.syntax.kind !== 'constructor';
    return (hasSelf ? body(self, ...values, call) : body(...values, call)) ?? null;
  }
  if (!member.isData) run.tracer?.call?.(member);
  const frame: Frame = { run, self, locals: new Map(extras.captured) };
  return run.nested(() => run.compiler.body(member, isSetter)(frame, args));
}
