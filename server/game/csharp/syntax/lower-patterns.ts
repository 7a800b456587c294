/** Lowers the patterns that hold no `and`, `or`, `not` or relation at their top level. */

import type { Expression, Pattern } from './ast.ts';
import { lowerPattern } from './lower-operators.ts';
import { lowerType, typeAsExpression } from './lower-types.ts';
import { childAt, childOfType, identifierOf, optionalField, partsOf, textOf, unsupported } from './nodes.ts';
import type { SyntaxNode } from './parser.ts';

export function lowerPatternLeaf(node: SyntaxNode): Pattern {
  const at = node.start;
  if (node.type === 'discard') return { kind: 'any', at, name: undefined };
  if (node.type === 'parenthesized_pattern') return lowerPattern(childAt(node, 1));
  const understood = ['var_pattern', 'type_pattern', 'declaration_pattern', 'recursive_pattern'].includes(node.type);
  if (!understood || childOfType(node, 'parenthesized_variable_designation') || childOfType(node, '('))
    return { kind: 'constant', at, value: unsupported(node) };
  const nameNode = optionalField(node, 'name');
  const name = nameNode && identifierOf(nameNode);
  const typeNode = optionalField(node, 'type');
  if (node.type === 'var_pattern' || typeNode?.type === 'implicit_type') return { kind: 'any', at, name };
  const type = typeNode && lowerType(typeNode);
  if (node.type === 'type_pattern' && type?.kind === 'named') return constantPattern(typeAsExpression(type, at));
  const positional = childOfType(node, 'positional_pattern_clause');
  const positions = positional && partsOf(positional).map((part) => lowerPattern(childAt(part, -1)));
  if (positions?.length === 1 && positions[0] && node.children.length === 1) return positions[0];
  const properties = partsOf(childOfType(node, 'property_pattern_clause')).map((part) => ({
    path: textOf(childAt(part, 0))
      .split('.')
      .map((step) => step.trim()),
    pattern: lowerPattern(childAt(part, -1)),
  }));
  return { kind: 'shape', at, type, positions, properties, name };
}

/** The grammar reads `_` and `(1, _)` as expressions where it can. */
export function constantPattern(value: Expression): Pattern {
  const { at } = value;
  if (value.kind === 'name' && value.name === '_') return { kind: 'any', at, name: undefined };
  if (value.kind === 'declaration') {
    const { type, name } = value;
    if (type.kind === 'named' && type.name === 'var') return { kind: 'any', at, name };
    return { kind: 'shape', at, type, positions: undefined, properties: [], name };
  }
  if (value.kind !== 'tuple') return { kind: 'constant', at, value };
  const positions = value.args.map((argument) => constantPattern(argument.value));
  return { kind: 'shape', at, type: undefined, positions, properties: [], name: undefined };
}
