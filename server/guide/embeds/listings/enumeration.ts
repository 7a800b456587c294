/** Reads the loop with which C# goes through the prototypes of a kind: which it keeps, and in what order. */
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
  /** The prototypes' class. */
  readonly type: TypeSyntax;
  /** Each gives true for a prototype that is kept. */
  readonly tests: readonly Snippet[];
  /** The first decides. */
  readonly order: readonly SortKey[];
  /** The loop's body, with the prototype as its variable. */
  readonly body: Snippet;
}

/** A loop, with the LINQ calls between it and what it goes through. */
export interface Loop {
  readonly statement: StatementOf<'foreach'>;
  readonly member: DeclaredMember;
  readonly source: Expression;
  /** In the order in which they apply. */
  readonly operators: readonly Call[];
}

const sorting = /^(?:Order|Then)By(?:Descending)?$/;
const understood = new RegExp(`^(?:Where|ToList|ToArray)$|${sorting.source}`);

export function loopsIn(members: readonly DeclaredMember[]): Loop[] {
  return members.flatMap((member) =>
    nodesIn(member.syntax.body, 'foreach').map((statement) => {
      const operators: Call[] = [];
      let source = throughLocal(statement.source, member);
      for (let call = asCall(source); call?.receiver && understood.test(call.name); call = asCall(source)) {
        operators.unshift(call);
        source = throughLocal(call.receiver, member);
      }
      return { statement, member, source, operators };
    }),
  );
}

/** Undefined unless this code enumerates prototypes exactly once, in a way that is understood. */
export function readEnumeration(members: readonly DeclaredMember[]): Enumeration | undefined {
  const [call, other] = callsIn(members.map(({ syntax }) => syntax.body)).filter(
    ({ name }) => name === enumerateMethod,
  );
  const loop = call && !other ? loopsIn(members).find(({ source }) => source === call.node) : undefined;
  const [type, variable] = [call?.typeArguments[0], variableName(loop?.statement.target)];
  if (!loop || !type || variable === undefined) return undefined;
  const { statement, member, operators } = loop;
  const body: Snippet = { variable, statement: statement.body, member };
  const guard = guardOf(body);
  if (!guard) return undefined;
  const filters = operators.filter(({ name }) => name === 'Where').flatMap((each) => conjuncts(callback(each, member)));
  const lastSort = operators.findLastIndex(({ name }) => name.startsWith('OrderBy'));
  const order = operators
    .filter(({ name }, index) => index >= lastSort && sorting.test(name))
    .map((each) => ({ key: callback(each, member), descending: each.name.endsWith('Descending') }));
  return { type, tests: [...filters, ...guard], order, body };
}

/** What a local was given, unless it is assigned again or has items removed. */
function throughLocal(expression: Expression, { syntax: { body } }: DeclaredMember): Expression {
  const name = variableName(expression);
  const isChanged =
    nodesIn(body, 'assign').some(({ target }) => variableName(target) === name) ||
    callsIn(body).some((call) => variableName(call.receiver) === name && /^(?:Remove|Add|Insert)/.test(call.name));
  const local = name === undefined || isChanged ? undefined : nodesIn(body, 'local').find((each) => each.name === name);
  return local?.value && !mentions(local.value, local.name) ? local.value : expression;
}

/** A lambda, or a method that is given by its name. */
function callback({ args: [given], node }: Call, member: DeclaredMember): Snippet {
  const { at } = node;
  if (given?.kind === 'lambda') return { variable: given.parameters[0] ?? '_', statement: given.body, member };
  const value: Expression = { kind: 'call', at, target: given ?? node, args: [{ value: nameExpression('item', at) }] };
  return { variable: 'item', statement: { kind: 'arrow', at, value }, member };
}

function conjuncts(test: Snippet): Snippet[] {
  const { statement } = test;
  if (statement.kind !== 'arrow' || statement.value.kind !== 'binary' || statement.value.operator !== '&&')
    return [test];
  const { left, right } = statement.value;
  return [left, right].flatMap((value) => conjuncts({ ...test, statement: { ...statement, value } }));
}

/**
 * The loop's body cut down to a test of whether it adds anything: none if it always does, and undefined if that is
 * unclear.
 */
function guardOf(body: Snippet): Snippet[] | undefined {
  const { statement } = body;
  const { at } = statement;
  if (!adds(statement) || contains(statement, ({ kind }) => kind === 'break' || kind === 'return')) return undefined;
  if (nodesIn(statement, 'foreach').some(adds) || nodesIn(statement, 'loop').some(adds)) return undefined;
  const decisions = nodesIn(statement, 'if').filter(decides);
  if (decisions.length === 0) return [];
  const needed = neededLocals(statement, decisions);
  const answer = (value: boolean): Statement => ({
    kind: 'return',
    at,
    value: { kind: 'literal', at, type: 'bool', value },
  });
  const cut = (each: Statement): Statement => {
    if (each.kind === 'block') return { ...each, statements: each.statements.map(cut) };
    if (each.kind === 'if' && decides(each))
      return { ...each, whenTrue: cut(each.whenTrue), whenFalse: each.whenFalse && cut(each.whenFalse) };
    if (each.kind === 'continue') return answer(false);
    if (adds(each)) return answer(true);
    return each.kind === 'local' && needed.has(each) ? each : { kind: 'block', at, statements: [] };
  };
  return [{ ...body, statement: { kind: 'block', at, statements: [cut(statement), answer(false)] } }];
}

function neededLocals(body: Statement, decisions: readonly StatementOf<'if'>[]): Set<Statement> {
  const needed = new Set<Statement>();
  const users: unknown[] = decisions.map(({ condition }) => condition);
  for (const local of nodesIn(body, 'local').toReversed()) {
    if (!mentions(users, local.name)) continue;
    needed.add(local);
    users.push(local.value);
  }
  return needed;
}

function adds(statement: Statement): boolean {
  return callsIn(statement).some(({ name }) => name.startsWith('Add'));
}

function decides(statement: StatementOf<'if'>): boolean {
  return adds(statement) || contains(statement, ({ kind }) => kind === 'continue');
}
