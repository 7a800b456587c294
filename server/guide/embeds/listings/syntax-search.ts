/** Helpers that search the syntax tree of a C# class. */
import type { Expression, ExpressionOf, MemberSyntax, TypeSyntax } from '../../../game/csharp/syntax/ast.ts';
import { type AnyNode, contains, walk } from '../../../game/csharp/syntax/walk.ts';
import type { DeclaredMember } from '../../../game/csharp/types/definition.ts';
import type { Type } from '../../../game/csharp/types/type.ts';

export interface Call {
  readonly node: ExpressionOf<'call'>;
  readonly name: string;
  /** The expression before the dot, if there is one. */
  readonly receiver: Expression | undefined;
  readonly typeArguments: readonly TypeSyntax[];
  readonly args: readonly Expression[];
}

export function nodesIn<Kind extends AnyNode['kind']>(root: unknown, kind: Kind): Extract<AnyNode, { kind: Kind }>[] {
  const found: AnyNode[] = [];
  walk(root, (node) => void (node.kind === kind && found.push(node)));
  return found as Extract<AnyNode, { kind: Kind }>[];
}

export function asCall(node: Expression): Call | undefined {
  if (node.kind !== 'call' || (node.target.kind !== 'member' && node.target.kind !== 'name')) return undefined;
  const { name, typeArguments } = node.target;
  const receiver = node.target.kind === 'member' ? node.target.target : undefined;
  return { node, name, receiver, typeArguments, args: node.args.map(({ value }) => value) };
}

export function callsIn(root: unknown): Call[] {
  return nodesIn(root, 'call').flatMap((node) => asCall(node) ?? []);
}

/** Returns the name of a variable, whether the node uses it or declares it, as in `out var x`. */
export function variableName(node: Expression | undefined): string | undefined {
  return node?.kind === 'name' || node?.kind === 'declaration' ? node.name : undefined;
}

export function mentions(root: unknown, name: string): boolean {
  return contains(root, (node) => node.kind === 'name' && node.name === name);
}

/** Returns a type's members, including those that it inherits from the checkout's own classes. */
export function membersOf(type: Type): DeclaredMember[] {
  return type.lineage.flatMap(({ definition }) => (definition.provenance === 'project' ? definition.members() : []));
}

/** Returns the members that pass `isEntry`, and every method of the class that they call, directly or not. */
export function reachableMembers(type: Type, isEntry: (member: MemberSyntax) => boolean): DeclaredMember[] {
  const all = membersOf(type);
  const reached = new Set(all.filter(({ syntax }) => isEntry(syntax)));
  for (const { syntax } of reached)
    for (const call of callsIn(syntax.body)) for (const callee of calleesOf(call, all)) reached.add(callee);
  return [...reached];
}

export function calleesOf({ name, receiver, args }: Call, members: readonly DeclaredMember[]): DeclaredMember[] {
  if (receiver && receiver.kind !== 'this') return [];
  return members.filter(({ syntax }) => syntax.name === name && syntax.parameters.length >= args.length);
}
