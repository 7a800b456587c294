/**
 * Binds statements. One that can't be followed fails only if it is reached; then what it might have written becomes
 * unknown and the rest runs on, unless it might also have jumped.
 */
import { lazy } from '../../../../shared/memoize.ts';
import { builtin } from '../library/library.ts';
import { elementType, itemsOf } from '../runtime/collections.ts';
import { type Datum, type Frame, known, List } from '../runtime/data.ts';
import { taint, taintWrittenIn } from '../runtime/taint.ts';
import { attempt, notFollowed, recoverable, Unknown } from '../runtime/unknown.ts';
import type { Expression, Statement, StatementOf } from '../syntax/ast.ts';
import { type AnyNode, contains, walk } from '../syntax/walk.ts';
import { Member } from '../types/member.ts';
import { assignable, bindStore } from './assignments.ts';
import { type Bound, isTypeless } from './bound.ts';
import { cast, convert } from './conversions.ts';
import { bindCondition, bindExpression } from './expressions.ts';
import { bindLabel } from './patterns.ts';
import { bindLocal, createVariable, isVar, type Local, type Scope } from './scope.ts';

type Jump = 'break' | 'continue' | { readonly returned: Datum };
type Step = (frame: Frame) => Jump | undefined;

/** Collects what an iterator yields. */
const yielded: Local = {
  name: '',
  get type() {
    return builtin('object');
  },
};

export function bindFunctionBody(body: Statement, scope: Scope): (frame: Frame) => Datum {
  const step = bindStatement(body, scope);
  const { returns } = scope.settings;
  const collects = !Array.isArray(returns) && isIterator(body);
  return (frame) => {
    const items = collects ? createVariable(frame, yielded, new List(returns, [])) : undefined;
    const jump = step(frame);
    return items?.get() ?? (typeof jump === 'object' ? jump.returned : null);
  };
}

export function isIterator(body: Statement): boolean {
  return ownNodes(body).some((node) => node.kind === 'yield');
}

/** An expression that is run for its effect, such as an item of an initializer. */
export function bindEffect(value: Expression, scope: Scope): Step {
  return bindStatement({ kind: 'expression', at: value.at, value }, scope);
}

function bindStatement(node: Statement, scope: Scope): Step {
  const bound = attempt(() => bindByKind(node, scope));
  const failure = bound instanceof Unknown ? (scope.locate(bound, node.at) as Unknown) : undefined;
  if (failure) for (const name of declaredNames(node)) scope.declare(name, builtin('object'), { fault: failure });
  const jumps = lazy(() => mayJump(node, scope));
  return (frame) => {
    try {
      frame.run.step();
      if (bound instanceof Unknown) throw failure;
      return bound(frame);
    } catch (error) {
      const cause = recoverable(scope.locate(error, node.at));
      if (jumps()) throw cause;
      lose(node, cause, scope, frame);
      return undefined;
    }
  };
}

function lose(code: AnyNode, cause: Unknown, scope: Scope, frame: Frame): void {
  taintWrittenIn(code, { member: scope.member, ...frame }, cause);
  const { receiver } = scope.settings;
  if (receiver && contains(code, (node) => node.kind === 'receiver'))
    taint(
      attempt(() => bindLocal(receiver).run(frame)),
      cause,
    );
  for (const name of declaredNames(code)) {
    const local = scope.find(name);
    if (local) createVariable(frame, local, cause);
  }
}

/** The nodes below `root`, less those in lambdas and local functions. */
function ownNodes(root: AnyNode): AnyNode[] {
  const nodes: AnyNode[] = [];
  walk(root, (node) => nodes.push(node) > 0 && node.kind !== 'lambda' && node.kind !== 'function');
  return nodes;
}

/** The variables that a statement adds to the scope that it stands in. */
function declaredNames(root: AnyNode): string[] {
  const names: string[] = [];
  walk(root, (node) => {
    if (['local', 'declaration', 'any', 'shape'].includes(node.kind) && 'name' in node && node.name)
      names.push(node.name);
    return !['block', 'lambda', 'function', 'foreach', 'loop'].includes(node.kind);
  });
  return names;
}

function mayJump(statement: Statement, scope: Scope): boolean {
  const { returns } = scope.settings;
  if (statement.kind === 'arrow') return Array.isArray(returns) || returns.builtin !== 'void';
  const isLoop = statement.kind === 'loop' || statement.kind === 'foreach';
  const leaves = ['return', 'yield', ...(isLoop ? [] : ['break', 'continue'])];
  return ownNodes(statement).some(
    (node) =>
      leaves.includes(node.kind) ||
      (node.kind === 'unsupported' && node.mentions.some((word) => word === 'goto' || leaves.includes(word))),
  );
}

function bindByKind(node: Statement, scope: Scope): Step {
  const { returns } = scope.settings;
  switch (node.kind) {
    case 'block':
      return bindBlock(node, scope);
    case 'expression':
      return bindExpressionStatement(node.value, scope);
    case 'arrow':
      return mayJump(node, scope) ? bindReturn(node.value, scope) : bindExpressionStatement(node.value, scope);
    case 'local':
      return bindLocalDeclaration(node, scope);
    case 'function':
      return () => undefined;
    case 'if': {
      const condition = bindCondition(node.condition, scope);
      const whenTrue = bindStatement(node.whenTrue, scope.child());
      const whenFalse = node.whenFalse && bindStatement(node.whenFalse, scope.child());
      return (frame) => (condition.run(frame) ? whenTrue : whenFalse)?.(frame);
    }
    case 'loop':
      return bindLoop(node, scope.child());
    case 'foreach':
      return bindForeach(node, scope.child());
    case 'switch':
      return bindSwitchStatement(node, scope);
    case 'return':
      return bindReturn(node.value, scope);
    case 'yield': {
      if (Array.isArray(returns)) throw notFollowed('yield in a lambda');
      const value = convert(bindExpression(node.value, scope), returns.argument(0));
      return (frame) => void (bindLocal(yielded).run(frame) as List).items.push(value.run(frame));
    }
    case 'break':
    case 'continue':
      return () => node.kind;
  }
}

function bindBlock(node: StatementOf<'block'>, outer: Scope): Step {
  const scope = outer.child({ checked: node.checked ?? outer.settings.checked });
  const functions = node.statements.flatMap((statement) => {
    if (statement.kind !== 'function') return [];
    const method = new Member(
      { ...statement.method, source: scope.member.syntax.source },
      { ...scope.member.context, enclosingScope: scope },
    );
    return scope.declare(method.name, builtin('void'), { function: method });
  });
  const steps = node.statements.map((statement) => bindStatement(statement, scope));
  return (frame) => {
    for (const local of functions) createVariable(frame, local, null);
    for (const step of steps) {
      const jump = step(frame);
      if (jump) return jump;
    }
    return undefined;
  };
}

function bindExpressionStatement(node: Expression, scope: Scope): Step {
  if (
    node.kind !== 'assign' ||
    node.operator !== '' ||
    !['name', 'member'].includes(node.target.kind) ||
    ('name' in node.target && node.target.name === '_')
  ) {
    const bound = bindExpression(node, scope);
    return (frame) => void bound.run(frame);
  }
  // Only the one member is lost if the value is unknown, not the object that holds it.
  const target = assignable(bindExpression(node.target, scope));
  const valueIn = bindOrLose(node.value, (value) => convert(value, target.type), scope);
  return (frame) => void target.cell(frame).set(valueIn(frame));
}

function bindOrLose(
  node: Expression,
  finish: (value: Bound) => Bound,
  scope: Scope,
): (frame: Frame) => Datum | Unknown {
  const bound = attempt(() => finish(bindExpression(node, scope)));
  return (frame) => {
    const value = attempt(() => (bound instanceof Unknown ? known(bound) : bound.run(frame)));
    if (!(value instanceof Unknown)) return value;
    const cause = scope.locate(value, node.at) as Unknown;
    lose(node, cause, scope, frame);
    return cause;
  };
}

function bindLocalDeclaration(node: StatementOf<'local'>, scope: Scope): Step {
  const written = node.value && bindExpression(node.value, scope);
  if (isVar(node.type) && (!written || isTypeless(written))) throw notFollowed(`the type of ${node.name}`);
  const type = written && isVar(node.type) ? written.type : scope.resolve(node.type);
  const value = written && convert(written, type);
  const local = scope.declare(node.name, type, node.constant && value ? { constant: value } : {});
  return (frame) =>
    void createVariable(frame, local, value ? value.run(frame) : new Unknown(`${node.name} has no value`));
}

function bindReturn(node: Expression | undefined, scope: Scope): Step {
  const { returns } = scope.settings;
  const written = node && bindExpression(node, scope);
  if (written && Array.isArray(returns)) returns.push(written);
  const value = written && !Array.isArray(returns) ? convert(written, returns) : written;
  return (frame) => ({ returned: value?.run(frame) ?? null });
}

function bindLoop(node: StatementOf<'loop'>, scope: Scope): Step {
  const condition = node.condition && bindCondition(node.condition, scope);
  const updates = node.updates.map((update) => bindExpression(update, scope));
  const body = bindStatement(node.body, scope.child());
  return (frame) => {
    for (let skipTest = !node.testFirst; skipTest || condition?.run(frame) !== false; skipTest = false) {
      const jump = body(frame);
      if (jump && jump !== 'continue') return jump === 'break' ? undefined : jump;
      for (const update of updates) update.run(frame);
    }
    return undefined;
  };
}

function bindForeach(node: StatementOf<'foreach'>, scope: Scope): Step {
  const source = bindExpression(node.source, scope);
  const type = elementType(source.type);
  if (!type) throw notFollowed(`foreach over ${source.type.display}`);
  const item: Local = { name: '', type };
  const assign = bindStore(node.target, bindLocal(item), scope, cast);
  const body = bindStatement(node.body, scope.child());
  return (frame) => {
    for (const datum of itemsOf(source.run(frame), frame.run)) {
      createVariable(frame, item, datum);
      assign.run(frame);
      const jump = body(frame);
      if (jump && jump !== 'continue') return jump === 'break' ? undefined : jump;
    }
    return undefined;
  };
}

function bindSwitchStatement(node: StatementOf<'switch'>, scope: Scope): Step {
  const subject = bindExpression(node.subject, scope);
  const sections = node.sections.map(({ labels, body }) => {
    const inner = scope.child();
    const matchers = labels.flatMap((label) => (label ? bindLabel(label, subject.type, inner) : []));
    return { matchers, isDefault: labels.includes(undefined), body: bindStatement(body, inner) };
  });
  return (frame) => {
    const datum = subject.run(frame);
    const chosen = sections.find(({ matchers }) => matchers.some((matches) => matches(datum, frame)));
    const jump = (chosen ?? sections.find((section) => section.isDefault))?.body(frame);
    return jump === 'break' ? undefined : jump;
  };
}
