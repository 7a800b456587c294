/** Finds the parts of a tree-sitter node. A part that broken code lacks is an empty `ERROR` node, so lowering never throws. */

import type { Expression } from './ast.ts';
import type { SyntaxNode } from './parser.ts';

export function textOf(node: SyntaxNode): string {
  return node.source.slice(node.start, node.end);
}

export function identifierOf(node: SyntaxNode): string {
  const text = textOf(node);
  return text.startsWith('@') ? text.slice(1) : text;
}

export function optionalField(node: SyntaxNode, name: string): SyntaxNode | undefined {
  return node.children.find((child) => child.field === name);
}

export function field(node: SyntaxNode, name: string): SyntaxNode {
  return optionalField(node, name) ?? absentIn(node);
}

/** Counts from the end if `index` is negative. */
export function childAt(node: SyntaxNode, index: number): SyntaxNode {
  return node.children.at(index) ?? absentIn(node);
}

export function childOfType(node: SyntaxNode, type: string): SyntaxNode | undefined {
  return node.children.find((child) => child.type === type);
}

export function childrenOfType(node: SyntaxNode | undefined, type: string): SyntaxNode[] {
  return node?.children.filter((child) => child.type === type) ?? [];
}

export function childAfter(node: SyntaxNode, token: string): SyntaxNode | undefined {
  const index = node.children.findIndex((child) => child.type === token);
  return index < 0 ? undefined : node.children[index + 1];
}

/** Its children less punctuation. `this` and `base` are keywords to the grammar, but operands to us. */
export function partsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.children.filter((child) => child.named || child.type === 'this' || child.type === 'base') ?? [];
}

export function unsupported(node: SyntaxNode, construct = node.type.replaceAll('_', ' ')): Expression {
  const mentions = new Set<string>();
  const collect = (part: SyntaxNode): void => {
    if (['identifier', 'this', 'base', 'return', 'yield', 'break', 'continue', 'goto'].includes(part.type))
      mentions.add(identifierOf(part));
    part.children.forEach(collect);
  };
  collect(node);
  return { kind: 'unsupported', at: node.start, construct, mentions: [...mentions] };
}

function absentIn(node: SyntaxNode): SyntaxNode {
  return { ...node, type: 'ERROR', end: node.start, children: [] };
}
