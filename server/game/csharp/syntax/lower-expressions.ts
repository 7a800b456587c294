/** Lowers the expressions that operators act on. */

import { type Argument, type Expression, nameExpression, type SwitchArm } from './ast.ts';
import { lowerExpression, lowerPattern } from './lower-operators.ts';
import { lowerStatement } from './lower-statements.ts';
import { lowerInterpolated, lowerText } from './lower-strings.ts';
import { lowerName, lowerType, typeAsExpression } from './lower-types.ts';
import {
  childAt,
  childOfType,
  childrenOfType,
  field,
  identifierOf,
  optionalField,
  partsOf,
  textOf,
  unsupported,
} from './nodes.ts';
import type { SyntaxNode } from './parser.ts';

export function lowerOperand(node: SyntaxNode): Expression {
  const at = node.start;
  switch (node.type) {
    case 'identifier':
    case 'generic_name':
    case 'qualified_name':
    case 'alias_qualified_name':
    case 'predefined_type':
      return typeAsExpression(lowerName(node), at);
    case 'integer_literal':
    case 'real_literal':
      return { kind: 'number', at, text: textOf(node) };
    case 'boolean_literal':
      return { kind: 'literal', at, type: 'bool', value: textOf(node) === 'true' };
    case 'null_literal':
      return { kind: 'literal', at, type: 'null', value: null };
    case 'character_literal':
    case 'string_literal':
    case 'verbatim_string_literal':
    case 'raw_string_literal':
      return lowerText(node);
    case 'interpolated_string_expression':
      return lowerInterpolated(node);
    case 'this':
      return { kind: 'this', at };
    case 'base':
      return { kind: 'base', at };
    case 'parenthesized_expression':
      return lowerExpression(childAt(node, 1));
    case 'checked_expression':
      return {
        kind: 'checked',
        at,
        checked: childAt(node, 0).type === 'checked',
        operand: lowerExpression(childAt(node, 2)),
      };
    case 'tuple_expression':
      return { kind: 'tuple', at, args: lowerArguments(node) };
    case 'declaration_expression':
      return { kind: 'declaration', at, type: lowerType(field(node, 'type')), name: identifierOf(field(node, 'name')) };
    case 'default_expression': {
      const type = optionalField(node, 'type');
      return { kind: 'default', at, type: type && lowerType(type) };
    }
    case 'typeof_expression':
      return { kind: 'typeof', at, type: lowerType(field(node, 'type')) };
    case 'throw_expression':
      return lowerThrow(node);
    case 'lambda_expression':
      return lowerLambda(node);
    default:
      return lowerCreation(node);
  }
}

export function lowerArguments(list: SyntaxNode | undefined): Argument[] {
  return partsOf(list).map((argument) => {
    const name = optionalField(argument, 'name');
    return {
      name: name && identifierOf(name),
      byReference: argument.children.some((child) => child.type === 'ref' || child.type === 'out'),
      value: lowerExpression(childAt(argument, -1)),
    };
  });
}

export function lowerThrow(node: SyntaxNode): Expression {
  const type = optionalField(childAt(node, 1), 'type');
  return { kind: 'throw', at: node.start, exception: type ? lowerName(type).name : 'an exception' };
}

export function lowerLabel(pattern: SyntaxNode, parent: SyntaxNode): SwitchArm {
  const guard = childOfType(parent, 'when_clause');
  return { pattern: lowerPattern(pattern), guard: guard && lowerExpression(childAt(guard, -1)) };
}

export function lowerSwitchArm(arm: SyntaxNode): SwitchArm & { value: Expression } {
  return { ...lowerLabel(childAt(arm, 0), arm), value: lowerExpression(childAt(arm, -1)) };
}

export function lowerWithItems(node: SyntaxNode): Expression[] {
  return childrenOfType(node, 'with_initializer').map((item) => ({
    kind: 'assign',
    at: item.start,
    operator: '',
    target: nameExpression(identifierOf(childAt(item, 0)), item.start),
    value: lowerExpression(childAt(item, -1)),
  }));
}

function lowerLambda(node: SyntaxNode): Expression {
  const list = field(node, 'parameters');
  const parameters = list.type === 'parameter_list' ? partsOf(list) : [list];
  const body = field(node, 'body');
  return {
    kind: 'lambda',
    at: node.start,
    parameters: parameters.map((parameter) => identifierOf(optionalField(parameter, 'name') ?? parameter)),
    types: parameters.map((parameter) => optionalField(parameter, 'type')).map((type) => type && lowerType(type)),
    body:
      body.type === 'block' ? lowerStatement(body) : { kind: 'arrow', at: body.start, value: lowerExpression(body) },
  };
}

function lowerCreation(node: SyntaxNode): Expression {
  const at = node.start;
  const initializer = childOfType(node, 'initializer_expression');
  const items = initializer && partsOf(initializer).map(lowerInitializerItem);
  switch (node.type) {
    case 'object_creation_expression':
    case 'implicit_object_creation_expression': {
      const type = optionalField(node, 'type');
      return {
        kind: 'new',
        at,
        type: type && lowerType(type),
        args: lowerArguments(childOfType(node, 'argument_list')),
        items: items ?? [],
      };
    }
    case 'array_creation_expression': {
      const typeNode = field(node, 'type');
      const type = lowerType(typeNode);
      if (type.kind !== 'array') return unsupported(node, 'multidimensional array');
      const [size] = partsOf(field(typeNode, 'rank'));
      return { kind: 'newArray', at, element: type.of, size: size && lowerExpression(size), items };
    }
    case 'implicit_array_creation_expression':
      return { kind: 'newArray', at, element: undefined, size: undefined, items };
    case 'initializer_expression':
      return { kind: 'initializer', at, items: partsOf(node).map(lowerInitializerItem) };
    case 'collection_expression':
      return { kind: 'collection', at, items: partsOf(node).map((element) => lowerElement(childAt(element, 0))) };
    case 'element_binding_expression':
      // The grammar's other reading of a collection expression.
      return { kind: 'collection', at, items: partsOf(node).map(lowerElement) };
    default:
      return unsupported(node);
  }
}

function lowerElement(element: SyntaxNode): { value: Expression; spread: boolean } {
  const value = lowerExpression(childAt(element, -1));
  if (value.kind === 'unary' && value.operator === '..') return { value: value.operand, spread: true };
  return { value, spread: element.type === 'spread_element' };
}

/** In an initializer, `[key] = value` sets an index of the new object. */
function lowerInitializerItem(node: SyntaxNode): Expression {
  const item = lowerExpression(node);
  if (item.kind !== 'assign' || item.target.kind !== 'collection') return item;
  const { at } = item;
  return { ...item, target: { kind: 'index', at, target: { kind: 'receiver', at }, args: item.target.items } };
}
