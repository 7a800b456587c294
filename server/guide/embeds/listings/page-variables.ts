/**
 * Finds the variables in a control's C# that hold the page's arguments. The game passes those to `TryParseTag` as a
 * dictionary, so after `args.TryGetValue("Group", out var group)`, the variable `group` holds the argument `Group`.
 */

import { type Expression, namedType, type TypeSyntax } from '../../../game/csharp/syntax/ast.ts';
import { contains } from '../../../game/csharp/syntax/walk.ts';
import type { DeclaredMember } from '../../../game/csharp/types/definition.ts';
import { typeName } from '../../dialect/class-code.ts';
import { asCall, type Call, calleesOf, callsIn, nodesIn, variableName } from './syntax-search.ts';

export const parseMethod = 'TryParseTag';

/** A variable that holds one of the page's arguments, either as text or parsed into another type. */
export interface PageVariable {
  readonly argument: string;
  readonly type: TypeSyntax;
  /** The control fails if the page leaves the argument out. */
  readonly required: boolean;
  /** If the page leaves the argument out, the variable holds a default that is not null. */
  readonly hasDefault: boolean;
}

export type PageVariables = ReadonlyMap<string, PageVariable>;

/** Returns the variables by name. Scopes are ignored, since a control is small and seldom reuses a name. */
export function pageVariables(members: readonly DeclaredMember[]): PageVariables {
  const bodies = members.map(({ syntax }) => syntax.body);
  const dictionary = members.find(({ syntax }) => syntax.name === parseMethod)?.syntax.parameters[0]?.name;
  const locals = nodesIn(bodies, 'local');
  const found = new Map<string, PageVariable>();
  const add = (name: string | undefined, variable: PageVariable | undefined): void => {
    if (name !== undefined && variable && !found.has(name)) found.set(name, variable);
  };

  const fromLookup = (key: Expression | undefined, required: boolean): PageVariable | undefined =>
    key?.kind === 'literal' && key.type === 'string'
      ? { argument: String(key.value), type: namedType('string'), required, hasDefault: false }
      : undefined;
  const fromParseCall = ({ receiver, typeArguments, args }: Call): PageVariable | undefined => {
    const text = args[0] && argumentIn(args[0]);
    const type = typeArguments[0] ?? (receiver?.kind === 'name' ? namedType(receiver.name) : undefined);
    return text && type && { ...text, type };
  };
  const argumentIn = (value: Expression): PageVariable | undefined => {
    if (value.kind === 'name') return found.get(value.name);
    if (value.kind === 'index' && variableName(value.target) === dictionary)
      return fromLookup(value.args[0]?.value, true);
    const call = asCall(value);
    if (call?.name === 'Parse') return fromParseCall(call);
    const isLookup = call?.name === 'GetValueOrDefault' && variableName(call.receiver) === dictionary;
    return isLookup && call.args.length === 1 ? fromLookup(call.args[0], false) : undefined;
  };

  // Each pass follows the values through one more assignment or call, until nothing new is found.
  for (let before = -1; before < found.size; ) {
    before = found.size;
    for (const call of callsIn(bodies)) {
      const output = variableName(call.args.at(-1));
      if (call.name === 'TryGetValue' && variableName(call.receiver) === dictionary)
        add(output, fromLookup(call.args[0], isRequired(call, bodies)));
      if (call.name === 'TryParse') add(output, fromParseCall(call));
      for (const { syntax } of calleesOf(call, members))
        for (const [index, value] of call.args.entries()) add(syntax.parameters[index]?.name, argumentIn(value));
    }
    for (const { name, value } of locals) add(name, value && argumentIn(value));
    for (const { target, value } of nodesIn(bodies, 'assign')) {
      const [name, variable] = [variableName(target), argumentIn(value)];
      const first = locals.find((local) => local.name === name)?.value;
      const startsNull = first?.kind === 'literal' && first.value === null;
      add(name, variable && { ...variable, hasDefault: !startsNull });
    }
  }
  return found;
}

export function isText({ type }: PageVariable): boolean {
  return typeName(type) === 'string';
}

/** An argument is required if the code has the form `if (!args.TryGetValue(…)) return false;`. */
function isRequired({ node }: Call, bodies: unknown): boolean {
  return nodesIn(bodies, 'if').some(
    ({ condition, whenTrue }) =>
      nodesIn(condition, 'unary').some(({ operator, operand }) => operator === '!' && operand === node) &&
      contains(whenTrue, ({ kind }) => kind === 'return'),
  );
}
