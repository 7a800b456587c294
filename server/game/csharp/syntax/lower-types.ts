/** Lowers the syntax of type names, and converts between them and the expressions that look the same. */

import { type Expression, type NamedType, namedType, type TypeSyntax } from './ast.ts';
import { childAt, childOfType, field, identifierOf, optionalField, partsOf, textOf } from './nodes.ts';
import type { SyntaxNode } from './parser.ts';

export function lowerType(node: SyntaxNode): TypeSyntax {
  switch (node.type) {
    case 'nullable_type':
      return { kind: 'nullable', of: lowerType(field(node, 'type')) };
    case 'array_type':
      if (childOfType(field(node, 'rank'), ',')) return namedType(textOf(node));
      return { kind: 'array', of: lowerType(field(node, 'type')) };
    case 'tuple_type': {
      const elements = partsOf(node);
      const names = elements.map((element) => optionalField(element, 'name')).map((name) => name && identifierOf(name));
      return { kind: 'tuple', elements: elements.map((element) => lowerType(field(element, 'type'))), names };
    }
    case 'scoped_type':
      return lowerType(field(node, 'type'));
    default:
      return lowerName(node);
  }
}

/** What is not a name, such as a pointer type, becomes a name that nothing declares. */
export function lowerName(node: SyntaxNode): NamedType {
  switch (node.type) {
    case 'generic_name':
      return namedType(identifierOf(childAt(node, 0)), ...partsOf(childAt(node, 1)).map(lowerType));
    case 'qualified_name':
      return { ...lowerName(field(node, 'name')), qualifier: lowerName(field(node, 'qualifier')) };
    case 'alias_qualified_name':
      return lowerName(field(node, 'name'));
    default:
      return namedType(identifierOf(node));
  }
}

export function typeAsExpression({ qualifier, name, typeArguments }: NamedType, at: number): Expression {
  if (!qualifier) return { kind: 'name', at, name, typeArguments };
  return { kind: 'member', at, target: typeAsExpression(qualifier, at), name, typeArguments };
}

export function expressionAsType(expression: Expression): NamedType | undefined {
  if (expression.kind === 'name') return namedType(expression.name, ...expression.typeArguments);
  if (expression.kind !== 'member') return undefined;
  const qualifier = expressionAsType(expression.target);
  return qualifier && { ...namedType(expression.name, ...expression.typeArguments), qualifier };
}

export function dottedName({ qualifier, name }: NamedType): string {
  return qualifier ? `${dottedName(qualifier)}.${name}` : name;
}
