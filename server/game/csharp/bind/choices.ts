/** Binds the expressions that run only some of their parts: `&&`, `||`, `??`, `?.`, `?:` and `switch`. */
import { builtin } from '../library/library.ts';
import type { Datum, Frame } from '../runtime/data.ts';
import { attempt, thrown, Unknown } from '../runtime/unknown.ts';
import type { ExpressionOf } from '../syntax/ast.ts';
import type { Type } from '../types/type.ts';
import { type Bound, isTypeless, typeless } from './bound.ts';
import { commonType, convert, tryConvert } from './conversions.ts';
import { bindCondition, bindExpression } from './expressions.ts';
import { bindLabel } from './patterns.ts';
import { bindLocal, createVariable, type Scope } from './scope.ts';

export function bindLogical(node: ExpressionOf<'binary'>, scope: Scope): Bound {
  const left = bindCondition(node.left, scope);
  const right = attempt(() => bindCondition(node.right, scope));
  const settles = node.operator === '||';
  return {
    type: builtin('bool'),
    constant: left.constant === true && !(right instanceof Unknown) && right.constant === true,
    run(frame) {
      if (left.run(frame) === settles) return settles;
      if (right instanceof Unknown) throw right;
      return right.run(frame);
    },
  };
}

export function bindCoalesce(left: Bound, right: Bound): Bound {
  const type =
    [left.type.underlying, left.type].find(
      (candidate) => candidate.builtin !== 'Null' && tryConvert(right, candidate),
    ) ?? right.type;
  if (left.type.builtin === 'Null') return right;
  const local = { name: '', type: left.type.underlying };
  const present = convert(bindLocal(local), type);
  const fallback = convert(right, type);
  return {
    type,
    run(frame) {
      const held = left.run(frame);
      createVariable(frame, local, held);
      return (held === null ? fallback : present).run(frame);
    },
  };
}

export function bindConditionalAccess(node: ExpressionOf<'conditionalAccess'>, scope: Scope): Bound {
  const target = bindExpression(node.target, scope);
  const inner = scope.withReceiver(target.type.underlying);
  const rest = bindExpression(node.rest, inner.scope);
  return {
    type: rest.type.builtin === 'void' ? rest.type : rest.type.nullable,
    run(frame) {
      const receiver = target.run(frame);
      if (receiver === null) return null;
      createVariable(frame, inner.receiver, receiver);
      return rest.run(frame);
    },
  };
}

export function bindConditional(node: ExpressionOf<'conditional'>, scope: Scope): Bound {
  const condition = bindCondition(node.condition, scope);
  const branches = [bindExpression(node.whenTrue, scope), bindExpression(node.whenFalse, scope)];
  const natural = conditionalType(branches);
  const bound = bindBranches(branches, natural, (frame) => (condition.run(frame) ? 0 : 1));
  return { ...bound, constant: natural !== undefined && [condition, ...branches].every((part) => part.constant) };
}

export function bindSwitch(node: ExpressionOf<'switch'>, scope: Scope): Bound {
  const subject = bindExpression(node.subject, scope);
  const arms = node.arms.map((arm) => {
    const inner = scope.child();
    return { matches: bindLabel(arm, subject.type, inner), value: bindExpression(arm.value, inner) };
  });
  const values = arms.map((arm) => arm.value);
  return bindBranches(values, commonType(values), (frame) => {
    const datum = subject.run(frame);
    return arms.findIndex((arm) => arm.matches(datum, frame));
  });
}

/** Unlike a switch, `?:` lets a constant narrow to the other branch's type. */
function conditionalType(branches: readonly Bound[]): Type | undefined {
  const types = branches
    .filter((branch) => !isTypeless(branch) && branch.type.builtin !== 'Null')
    .map(({ type }) => type);
  const usable = types.filter((type) => branches.every((branch) => tryConvert(branch, type)));
  return usable.length === 1 ? usable[0] : commonType(branches);
}

function bindBranches(branches: readonly Bound[], natural: Type | undefined, choose: (frame: Frame) => number): Bound {
  const adapt = (type: Type): Bound | undefined => {
    const converted = branches.map((branch) => tryConvert(branch, type));
    if (converted.includes(undefined)) return undefined;
    const run = (frame: Frame): Datum => {
      const branch = converted[choose(frame)];
      if (!branch) throw thrown('SwitchExpressionException');
      return branch.run(frame);
    };
    return { type, run };
  };
  const bound = natural && adapt(natural);
  return bound ? { ...bound, adapt } : typeless('a choice between unrelated types', adapt);
}
