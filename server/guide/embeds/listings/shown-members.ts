/** Finds what a control's C# reads of each prototype as it draws it. Only that goes on a card. */

import type { CSharpProgram } from '../../../game/csharp/program.ts';
import type { TypeSyntax } from '../../../game/csharp/syntax/ast.ts';
import { contains, walk } from '../../../game/csharp/syntax/walk.ts';
import type { DeclaredMember } from '../../../game/csharp/types/definition.ts';
import { Type } from '../../../game/csharp/types/type.ts';
import { typeName } from '../../dialect/class-code.ts';
import type { Snippet } from './snippet.ts';
import { asCall, membersOf, mentions, nodesIn, variableName } from './syntax-search.ts';

export interface Shown {
  /** C# names, in the order of their first use. */
  readonly members: readonly string[];
  /** Those read by code that also multiplies or divides, so the game may show other numbers than they hold. */
  readonly scaled: ReadonlySet<string>;
  /** Calls of `Loc.GetString` that need nothing but the prototype. */
  readonly messages: readonly Snippet[];
}

/**
 * @param body The code that draws one prototype, or hands it on.
 * @param own The control's members that can run.
 */
export function shownOf(csharp: CSharpProgram, type: TypeSyntax, body: Snippet, own: readonly DeclaredMember[]): Shown {
  const classes = nodesIn(body.statement, 'new').flatMap((made) => {
    const declared = nodesIn(body.statement, 'local').find(({ value }) => value === made)?.type;
    const [definition] = csharp.client().named(typeName(made.type ?? declared) ?? '');
    return definition && mentions(made.args, body.variable) ? membersOf(Type.of(definition)) : [];
  });
  const takers = [...own, ...classes].flatMap((member): Snippet | [] => {
    const { parameters, body: statement } = member.syntax;
    const parameter = parameters.find((each) => typeName(each.type) === typeName(type));
    return parameter && typeof statement === 'object' ? { variable: parameter.name, statement, member } : [];
  });
  const members = new Set<string>();
  const scaled = new Set<string>();
  const messages: Snippet[] = [];
  for (const snippet of [body, ...takers]) {
    const { variable } = snippet;
    const scales = contains(snippet.statement, (node) => 'operator' in node && /^[*/]$/.test(node.operator));
    walk(snippet.statement, (node) => {
      if (node.kind === 'member' && variableName(node.target) === variable) {
        members.add(node.name);
        if (scales) scaled.add(node.name);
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
