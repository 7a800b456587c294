/**
 * Lays a run of operators and operands out in source order. The grammar groups some of them wrongly (`a + b?.c`,
 * `(a) - 1`, `x is > 1 && y`, `not A or B`), so its grouping is thrown away and lower-operators.ts applies C#'s own.
 */

import type { Expression, Pattern, TypeSyntax } from './ast.ts';
import { lowerArguments, lowerOperand, lowerSwitchArm, lowerWithItems } from './lower-expressions.ts';
import { lowerExpression } from './lower-operators.ts';
import { lowerPatternLeaf } from './lower-patterns.ts';
import { lowerName, lowerType, typeAsExpression } from './lower-types.ts';
import { childAt, childrenOfType, field, identifierOf, partsOf } from './nodes.ts';
import type { SyntaxNode } from './parser.ts';

type Wrap = (operand: Expression) => Expression;

export type Piece = { readonly at: number } & (
  | { readonly kind: 'operand'; readonly value: Expression }
  | { readonly kind: 'pattern'; readonly value: Pattern }
  | { readonly kind: 'token'; readonly text: string }
  | { readonly kind: 'cast'; readonly type: TypeSyntax }
  /** `.x`, `(…)`, `[…]`, `++` */
  | { readonly kind: 'suffix'; readonly wrap: Wrap }
  /** `switch {…}`, `with {…}`, `as T` */
  | { readonly kind: 'clause'; readonly text: string; readonly wrap: Wrap }
  /** `? whenTrue :` */
  | { readonly kind: 'choice'; readonly whenTrue: Expression }
);

/** Nodes that are nothing but operands and operator tokens. */
const plainRuns = new Set([
  'binary_expression',
  'assignment_expression',
  'prefix_unary_expression',
  'is_pattern_expression',
  'range_expression',
  'constant_pattern',
  'relational_pattern',
  'negated_pattern',
  'and_pattern',
  'or_pattern',
]);

export function flatten(node: SyntaxNode, pieces: Piece[] = []): Piece[] {
  if (plainRuns.has(node.type)) {
    const operands = partsOf(node);
    for (const child of node.children) {
      if (operands.includes(child)) flatten(child, pieces);
      else pieces.push({ kind: 'token', at: child.start, text: child.type });
    }
    return pieces;
  }
  const trailing = trailingPieces(node);
  if (trailing) flatten(childAt(node, 0), pieces).push(...trailing);
  else if (node.type === 'cast_expression') flattenCast(node, pieces);
  else if (node.type === 'conditional_expression') {
    flatten(field(node, 'condition'), pieces);
    pieces.push({ kind: 'choice', at: node.start, whenTrue: lowerExpression(field(node, 'consequence')) });
    flatten(field(node, 'alternative'), pieces);
  } else pieces.push(...leafPieces(node));
  return pieces;
}

/** What follows the first child, for the nodes that start with an operand. */
function trailingPieces(node: SyntaxNode): Piece[] | undefined {
  const last = childAt(node, -1);
  const at = last.start;
  switch (node.type) {
    case 'member_access_expression':
      return [memberSuffix(last)];
    case 'element_access_expression':
      return [argumentsSuffix('index', last)];
    case 'invocation_expression':
      return [argumentsSuffix('call', last)];
    case 'conditional_access_expression': {
      const suffix =
        last.type === 'member_binding_expression' ? memberSuffix(childAt(last, -1)) : argumentsSuffix('index', last);
      return [{ kind: 'token', at, text: '?.' }, suffix];
    }
    case 'postfix_unary_expression':
      if (last.type === '!') return [];
      return [
        {
          kind: 'suffix',
          at,
          wrap: (target) => ({ kind: 'increment', at, operator: last.type, target, prefix: false }),
        },
      ];
    case 'switch_expression': {
      const arms = childrenOfType(node, 'switch_expression_arm').map(lowerSwitchArm);
      return [
        { kind: 'clause', at, text: 'switch', wrap: (subject) => ({ kind: 'switch', at: subject.at, subject, arms }) },
      ];
    }
    case 'with_expression':
      return [
        {
          kind: 'clause',
          at,
          text: 'with',
          wrap: (operand) => ({ kind: 'with', at, operand, items: lowerWithItems(node) }),
        },
      ];
    case 'as_expression':
      return [
        { kind: 'clause', at, text: 'as', wrap: (operand) => ({ kind: 'as', at, operand, type: lowerType(last) }) },
      ];
    case 'is_expression': {
      const type = lowerType(last);
      const value: Pattern =
        type.kind === 'named'
          ? { kind: 'constant', at, value: typeAsExpression(type, at) }
          : { kind: 'shape', at, type, positions: undefined, properties: [], name: undefined };
      return [
        { kind: 'token', at, text: 'is' },
        { kind: 'pattern', at, value },
      ];
    }
    default:
      return undefined;
  }
}

function memberSuffix(nameNode: SyntaxNode): Piece {
  const { name, typeArguments } = lowerName(nameNode);
  const at = nameNode.start;
  return { kind: 'suffix', at, wrap: (target) => ({ kind: 'member', at, target, name, typeArguments }) };
}

function argumentsSuffix(kind: 'call' | 'index', list: SyntaxNode): Piece {
  return {
    kind: 'suffix',
    at: list.start,
    wrap: (target) => ({ kind, at: target.at, target, args: lowerArguments(list) }),
  };
}

/** `(name)` before a sign or an index is a parenthesised operand; only a keyword type makes it a cast. */
function flattenCast(node: SyntaxNode, pieces: Piece[]): void {
  const typeNode = field(node, 'type');
  const value = field(node, 'value');
  const at = node.start;
  const isName = typeNode.type === 'identifier' || typeNode.type === 'qualified_name';
  const isOperand = isName && /^(?:[-+*&^]|\.\.|\[[^\]])/.test(node.source.slice(value.start, value.start + 2));
  if (isOperand) pieces.push({ kind: 'operand', at, value: typeAsExpression(lowerName(typeNode), at) });
  else pieces.push({ kind: 'cast', at, type: lowerType(typeNode) });
  const next = pieces.length;
  const first = flatten(value, pieces)[next];
  // The grammar reads `(a) && b` as a cast of the address of an address.
  if (isOperand && node.source.startsWith('&&', value.start)) pieces.splice(next, 2, { kind: 'token', at, text: '&&' });
  if (!isOperand || first?.kind !== 'operand' || first.value.kind !== 'collection') return;
  const args = first.value.items;
  pieces[next] = { kind: 'suffix', at, wrap: (target) => ({ kind: 'index', at, target, args }) };
}

function leafPieces(node: SyntaxNode): Piece[] {
  const at = node.start;
  if (node.type.endsWith('_pattern') || node.type === 'discard')
    return [{ kind: 'pattern', at, value: lowerPatternLeaf(node) }];
  const pointer = node.type === 'declaration_expression' ? field(node, 'type') : undefined;
  if (pointer?.type !== 'pointer_type') return [{ kind: 'operand', at, value: lowerOperand(node) }];
  // In an argument, the grammar takes `a * b` for the declaration of a pointer.
  const right: Expression = { kind: 'name', at, name: identifierOf(field(node, 'name')), typeArguments: [] };
  return [
    { kind: 'operand', at, value: typeAsExpression(lowerName(field(pointer, 'type')), at) },
    { kind: 'token', at, text: '*' },
    { kind: 'operand', at, value: right },
  ];
}
