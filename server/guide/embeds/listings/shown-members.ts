/** Finds the members and messages that a control's C# uses to draw a prototype. Our card shows only those. */

import type { CSharpProgram } from '../../../game/csharp/program.ts';
import type { TypeSyntax } from '../../../game/csharp/syntax/ast.ts';
import { contains, walk } from '../../../game/csharp/syntax/walk.ts';
import type { DeclaredMember } from '../../../game/csharp/types/definition.ts';
import { Type } from '../../../game/csharp/types/type.ts';
import { typeName } from '../../dialect/class-code.ts';
import type { Snippet } from './snippet.ts';
import { asCall, membersOf, mentions, nodesIn, variableName } from './syntax-search.ts';

export interface Shown {
  /** The C# names of the members, in the order of their first use. */
  readonly members: readonly string[];
  /** Members that are read by code that also multiplies or divides. The game may show other numbers for them. */
  readonly scaled: ReadonlySet<string>;
  /** The calls of `Loc.GetString` that depend on nothing but the prototype. */
  readonly messages: readonly Snippet[];
}

/**
 * @param body The code that draws one prototype, or passes it to other code that does.
 * @param controlMembers The members of the control that can run.
 */
export function shownOf(
  csharp: CSharpProgram,
  type: TypeSyntax,
  body: Snippet,
  controlMembers: readonly DeclaredMember[],
): Shown {
  // The prototype may be passed to the constructor of another control, which then draws it.
  const childMembers = nodesIn(body.statement, 'new').flatMap((creation) => {
    const declared = nodesIn(body.statement, 'local').find(({ value }) => value === creation)?.type;
    const [definition] = csharp.client().named(typeName(creation.type ?? declared) ?? '');
    return definition && mentions(creation.args, body.variable) ? membersOf(Type.of(definition)) : [];
  });
  const receivers = [...controlMembers, ...childMembers].flatMap((member): Snippet | [] => {
    const { parameters, body: statement } = member.syntax;
    const parameter = parameters.find((each) => typeName(each.type) === typeName(type));
    return parameter && typeof statement === 'object' ? { variable: parameter.name, statement, member } : [];
  });
  const members = new Set<string>();
  const scaled = new Set<string>();
  const messages: Snippet[] = [];
  for (const snippet of [body, ...receivers]) {
    const { variable } = snippet;
    const doesArithmetic = contains(snippet.statement, (node) => 'operator' in node && /^[*/]$/.test(node.operator));
    walk(snippet.statement, (node) => {
      if (node.kind === 'member' && variableName(node.target) === variable) {
        members.add(node.name);
        if (doesArithmetic) scaled.add(node.name);
      }
      const call = node.kind === 'call' ? asCall(node) : undefined;
      if (call?.name !== 'GetString') return true;
      const names = nodesIn(call.args, 'name');
      if (names.length === 0 || names.some(({ name }) => name !== variable)) return true;
      messages.push({ ...snippet, statement: { kind: 'arrow', at: node.at, value: call.node } });
      return false;
    });
  }
  return { members: [...members], scaled, messages };
}
