/** Reads a C# loop over `EnumeratePrototypes<T>()` to learn which prototypes it keeps, and in what order. */
import {
  type Expression,
  nameExpression,
  type Statement,
  type StatementOf,
  type TypeSyntax,
} from '../../../game/csharp/syntax/ast.ts';
import { contains } from '../../../game/csharp/syntax/walk.ts';
import type { DeclaredMember } from '../../../game/csharp/types/definition.ts';
import type { Snippet } from './snippet.ts';
import { asCall, type Call, callsIn, mentions, nodesIn, variableName } from './syntax-search.ts';

const enumerateMethod = 'EnumeratePrototypes';

export interface SortKey {
  readonly key: Snippet;
  readonly descending: boolean;
}

export interface Enumeration {
  /** The C# class of the prototypes. */
  readonly type: TypeSyntax;
  /** The filters. A prototype is kept if every one returns true for it. */
  readonly tests: readonly Snippet[];
  /** The sort keys, from the most significant to the least. */
  readonly order: readonly SortKey[];
  /** The body of the loop. Its variable is the prototype. */
  readonly body: Snippet;
}

/** A `foreach` loop, split into the collection that it starts from and the LINQ calls applied to that collection. */
export interface Loop {
  readonly statement: StatementOf<'foreach'>;
  readonly member: DeclaredMember;
  readonly source: Expression;
  /** The LINQ calls, in the order in which they run. */
  readonly operators: readonly Call[];
}

const sortOperator = /^(?:Order|Then)By(?:Descending)?$/;
const supportedOperator = new RegExp(`^(?:Where|ToList|ToArray)$|${sortOperator.source}`);

export function loopsIn(members: readonly DeclaredMember[]): Loop[] {
  return members.flatMap((member) =>
    nodesIn(member.syntax.body, 'foreach').map((statement) => {
      const operators: Call[] = [];
      let source = resolveLocal(statement.source, member);
      for (let call = asCall(source); call?.receiver && supportedOperator.test(call.name); call = asCall(source)) {
        operators.unshift(call);
        source = resolveLocal(call.receiver, member);
      }
      return { statement, member, source, operators };
    }),
  );
}

/** Returns undefined unless these members enumerate prototypes exactly once, in a way that we can follow. */
export function readEnumeration(members: readonly DeclaredMember[]): Enumeration | undefined {
  const [call, other] = callsIn(members.map(({ syntax }) => syntax.body)).filter(
    ({ name }) => name === enumerateMethod,
  );
  const loop = call && !other ? loopsIn(members).find(({ source }) => source === call.node) : undefined;
  const [type, variable] = [call?.typeArguments[0], variableName(loop?.statement.target)];
  if (!loop || !type || variable === undefined) return undefined;
  const { statement, member, operators } = loop;
  const body: Snippet = { variable, statement: statement.body, member };
  const bodyFilter = bodyAsFilter(body);
  if (!bodyFilter) return undefined;
  const filters = operators
    .filter(({ name }) => name === 'Where')
    .flatMap((each) => splitAtAnd(callbackOf(each, member)));
  const lastSort = operators.findLastIndex(({ name }) => name.startsWith('OrderBy'));
  const order = operators
    .filter(({ name }, index) => index >= lastSort && sortOperator.test(name))
    .map((each) => ({ key: callbackOf(each, member), descending: each.name.endsWith('Descending') }));
  return { type, tests: [...filters, ...bodyFilter], order, body };
}

/** Replaces a local variable with its initial value, unless the code later reassigns it or changes its items. */
function resolveLocal(expression: Expression, { syntax: { body } }: DeclaredMember): Expression {
  const name = variableName(expression);
  const isChanged =
    nodesIn(body, 'assign').some(({ target }) => variableName(target) === name) ||
    callsIn(body).some((call) => variableName(call.receiver) === name && /^(?:Remove|Add|Insert)/.test(call.name));
  const local = name === undefined || isChanged ? undefined : nodesIn(body, 'local').find((each) => each.name === name);
  return local?.value && !mentions(local.value, local.name) ? local.value : expression;
}

/** Turns the argument of a LINQ call, which is a lambda or the name of a method, into a snippet. */
function callbackOf({ args: [given], node }: Call, member: DeclaredMember): Snippet {
  const { at } = node;
  if (given?.kind === 'lambda') return { variable: given.parameters[0] ?? '_', statement: given.body, member };
  const value: Expression = { kind: 'call', at, target: given ?? node, args: [{ value: nameExpression('item', at) }] };
  return { variable: 'item', statement: { kind: 'arrow', at, value }, member };
}

/** Splits `a && b` into two filters, so that each can be recognised by itself. */
function splitAtAnd(test: Snippet): Snippet[] {
  const { statement } = test;
  if (statement.kind !== 'arrow' || statement.value.kind !== 'binary' || statement.value.operator !== '&&')
    return [test];
  const { left, right } = statement.value;
  return [left, right].flatMap((value) => splitAtAnd({ ...test, statement: { ...statement, value } }));
}

/**
 * Turns the body of a loop into a filter that returns whether the body would add a card for the prototype. For example,
 * `if (p.Hidden) continue; AddChild(card);` becomes `if (p.Hidden) return false; return true;`.
 *
 * Returns an empty list if the body always adds a card, and undefined if it is too complex to reduce.
 */
function bodyAsFilter(body: Snippet): Snippet[] | undefined {
  const { statement } = body;
  const { at } = statement;
  if (!addsChild(statement) || contains(statement, ({ kind }) => kind === 'break' || kind === 'return'))
    return undefined;
  if (nodesIn(statement, 'foreach').some(addsChild) || nodesIn(statement, 'loop').some(addsChild)) return undefined;
  const decisions = nodesIn(statement, 'if').filter(affectsAdding);
  if (decisions.length === 0) return [];
  const needed = neededLocals(statement, decisions);
  const returning = (value: boolean): Statement => ({
    kind: 'return',
    at,
    value: { kind: 'literal', at, type: 'bool', value },
  });
  const reduce = (each: Statement): Statement => {
    if (each.kind === 'block') return { ...each, statements: each.statements.map(reduce) };
    if (each.kind === 'if' && affectsAdding(each))
      return { ...each, whenTrue: reduce(each.whenTrue), whenFalse: each.whenFalse && reduce(each.whenFalse) };
    if (each.kind === 'continue') return returning(false);
    if (addsChild(each)) return returning(true);
    return each.kind === 'local' && needed.has(each) ? each : { kind: 'block', at, statements: [] };
  };
  return [{ ...body, statement: { kind: 'block', at, statements: [reduce(statement), returning(false)] } }];
}

/** Finds the local variables that the conditions depend on, directly or through other locals. */
function neededLocals(body: Statement, decisions: readonly StatementOf<'if'>[]): Set<Statement> {
  const needed = new Set<Statement>();
  const usedBy: unknown[] = decisions.map(({ condition }) => condition);
  for (const local of nodesIn(body, 'local').toReversed()) {
    if (!mentions(usedBy, local.name)) continue;
    needed.add(local);
    usedBy.push(local.value);
  }
  return needed;
}

function addsChild(statement: Statement): boolean {
  return callsIn(statement).some(({ name }) => name.startsWith('Add'));
}

function affectsAdding(statement: StatementOf<'if'>): boolean {
  return addsChild(statement) || contains(statement, ({ kind }) => kind === 'continue');
}
