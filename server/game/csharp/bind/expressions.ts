/** Binds an expression: finds what its names mean and its static type, as the C# compiler would. Throws `Unknown`. */
import { builtin } from '../library/library.ts';
import { defaultOf } from '../runtime/objects.ts';
import { typeObject } from '../runtime/type-object.ts';
import { notFollowed, thrown } from '../runtime/unknown.ts';
import type { Expression, TypeSyntax } from '../syntax/ast.ts';
import type { Type } from '../types/type.ts';
import { bindAssignment, bindDeclaration, bindIncrement } from './assignments.ts';
import { type Bound, constant, typeless } from './bound.ts';
import { bindCall, bindIndex } from './calls.ts';
import { bindCoalesce, bindConditional, bindConditionalAccess, bindLogical, bindSwitch } from './choices.ts';
import { cast, convert } from './conversions.ts';
import { bindArray, bindCollection, bindNew, bindTuple, bindWith } from './creation.ts';
import { bindLambda } from './lambdas.ts';
import { bindInterpolated, bindNumber, refuseGarbled } from './literals.ts';
import { bindMemberAccess, bindName, bindReceiver, bindSelf } from './names.ts';
import { bindBinary, bindUnary } from './operators.ts';
import { bindAs, bindIs } from './patterns.ts';
import type { Scope } from './scope.ts';

/** A statement is one step, and so is every few parts of an expression. */
const stepsPerExpression = 1 / 8;

export function bindExpression(node: Expression, scope: Scope): Bound {
  try {
    scope.countWork();
    const { dialect } = scope.settings;
    const bound = dialect ? dialect.bind(node, scope, () => bindByKind(node, scope)) : bindByKind(node, scope);
    const run: Bound['run'] = (frame) => {
      frame.run.step(stepsPerExpression);
      return bound.run(frame);
    };
    return { ...bound, run };
  } catch (error) {
    throw scope.locate(error, node.at);
  }
}

export function bindCondition(node: Expression, scope: Scope): Bound {
  return convert(bindExpression(node, scope), builtin('bool'));
}

function bindByKind(node: Expression, scope: Scope): Bound {
  const bind = (part: Expression): Bound => bindExpression(part, scope);
  const { checked } = scope.settings;
  switch (node.kind) {
    case 'number':
      return bindNumber(node.text, false);
    case 'literal':
      refuseGarbled(node.value, node.at, scope);
      return constant(builtin(node.type === 'null' ? 'Null' : node.type), node.value);
    case 'interpolated':
      return bindInterpolated(node, scope);
    case 'name':
      return bindName(node, scope);
    case 'this':
    case 'base':
      return bindSelf(node.kind, scope);
    case 'receiver':
      return bindReceiver(scope);
    case 'member':
      return bindMemberAccess(node, scope);
    case 'call':
      return bindCall(node, scope);
    case 'index':
      return bindIndex(bind(node.target), node.args, scope);
    case 'conditionalAccess':
      return bindConditionalAccess(node, scope);
    case 'unary':
      if (node.operator === '-' && node.operand.kind === 'number') return bindNumber(node.operand.text, true);
      return bindUnary(node.operator, bind(node.operand), checked);
    case 'increment':
      return bindIncrement(node, scope);
    case 'binary':
      if (node.operator === '??') return bindCoalesce(bind(node.left), bind(node.right));
      if (node.operator === '&&' || node.operator === '||') return bindLogical(node, scope);
      return bindBinary(node.operator, bind(node.left), bind(node.right), checked);
    case 'assign':
      return bindAssignment(node, scope);
    case 'conditional':
      return bindConditional(node, scope);
    case 'switch':
      return bindSwitch(node, scope);
    case 'cast':
      return cast(bind(node.operand), scope.resolve(node.type), checked);
    case 'as':
      return bindAs(bind(node.operand), scope.resolve(node.type));
    case 'is':
      return bindIs(node, scope);
    case 'checked':
      return bindExpression(node.operand, scope.child({ checked: node.checked }));
    case 'lambda':
      return bindLambda(node, scope);
    case 'new':
      return bindNew(node, scope);
    case 'newArray':
    case 'initializer':
      return bindArray(node, scope);
    case 'with':
      return bindWith(node, scope);
    case 'collection':
      return bindCollection(node, scope);
    case 'tuple':
      return bindTuple(node, scope);
    case 'declaration':
      return bindDeclaration(node, scope);
    case 'default':
      return bindDefault(node.type, scope);
    case 'throw': {
      const run = (): never => {
        throw scope.locate(thrown(node.exception), node.at);
      };
      return { ...typeless('throw', (type) => ({ type, run })), run };
    }
    case 'typeof':
      return bindTypeOf(scope.resolve(node.type));
    case 'unsupported':
      throw notFollowed(`this ${node.construct}`);
  }
}

function bindTypeOf(type: Type): Bound {
  return { type: builtin('Type'), run: () => typeObject(type) };
}

function bindDefault(written: TypeSyntax | undefined, scope: Scope): Bound {
  const zero = (type: Type): Bound => ({
    type,
    constant: type.builtin === 'int' || type.kind === 'enum',
    run: () => defaultOf(type),
  });
  return written ? zero(scope.resolve(written)) : typeless('default', zero);
}
