/** Lowers statements. `for`, `while` and `do` become one kind of loop. */

import { lazy } from '../../../../shared/memoize.ts';
import {
  type Expression,
  memberSyntax,
  namedType,
  type Statement,
  type StatementOf,
  type SwitchArm,
  type TypeSyntax,
} from './ast.ts';
import { lowerLabel, lowerThrow } from './lower-expressions.ts';
import { lowerSignature, modifiersOf } from './lower-members.ts';
import { lowerExpression } from './lower-operators.ts';
import { lowerType } from './lower-types.ts';
import {
  childAfter,
  childAt,
  childOfType,
  childrenOfType,
  field,
  identifierOf,
  optionalField,
  partsOf,
  unsupported,
} from './nodes.ts';
import type { SyntaxNode } from './parser.ts';

export function lowerStatement(node: SyntaxNode): Statement {
  const at = node.start;
  switch (node.type) {
    case 'block':
    case 'empty_statement':
      return lowerBlock(partsOf(node), at);
    case 'checked_statement':
      return { ...lowerBlock(partsOf(childAt(node, 1)), at), checked: childAt(node, 0).type === 'checked' };
    case 'lock_statement':
      return lowerStatement(childAt(node, -1));
    case 'expression_statement':
      return statementOf(lowerExpression(childAt(node, 0)));
    case 'throw_statement':
      return statementOf(lowerThrow(node));
    case 'return_statement': {
      const [value] = partsOf(node);
      return { kind: 'return', at, value: value && lowerExpression(value) };
    }
    case 'yield_statement':
      if (childOfType(node, 'break')) return { kind: 'return', at, value: undefined };
      return { kind: 'yield', at, value: lowerExpression(childAt(node, 2)) };
    case 'break_statement':
      return { kind: 'break', at };
    case 'continue_statement':
      return { kind: 'continue', at };
    case 'if_statement': {
      const alternative = optionalField(node, 'alternative');
      const condition = lowerExpression(field(node, 'condition'));
      return {
        kind: 'if',
        at,
        condition,
        whenTrue: lowerStatement(field(node, 'consequence')),
        whenFalse: alternative && lowerStatement(alternative),
      };
    }
    case 'for_statement':
    case 'while_statement':
    case 'do_statement':
      return lowerLoop(node);
    case 'foreach_statement':
      return lowerForeach(node);
    case 'switch_statement':
      return lowerSwitch(node);
    case 'local_function_statement': {
      // Binding gives it the source of the member that it sits in.
      const source = { text: '', locate: () => undefined };
      const name = identifierOf(field(node, 'name'));
      return {
        kind: 'function',
        at,
        method: memberSyntax({ kind: 'method', name, source, at, ...lowerSignature(node) }),
      };
    }
    default:
      return statementOf(unsupported(node));
  }
}

/** A block or `=> value`; undefined where there is only a `;`. */
export function lowerBody(node: SyntaxNode): Statement | undefined {
  const block = childOfType(node, 'block');
  if (block) return block.expand ? deferredBlock(block.start, block.end, block.expand) : lowerStatement(block);
  const arrow = childOfType(node, 'arrow_expression_clause');
  return arrow && { kind: 'arrow', at: arrow.start, value: lowerExpression(childAt(arrow, -1)) };
}

export function deferredBlock(at: number, end: number, expand: () => SyntaxNode | undefined): Statement {
  const statements = lazy(() => {
    const block = expand();
    if (block) return lowerBlock(partsOf(block), at).statements;
    // What it mentions is not known, so it may change anything and leave at any point.
    return [statementOf({ kind: 'unsupported', at, construct: 'deeply nested code', mentions: ['this', 'return'] })];
  });
  return {
    kind: 'block',
    at,
    end,
    get statements() {
      return statements();
    },
  };
}

function statementOf(value: Expression): Statement {
  return { kind: 'expression', at: value.at, value };
}

function lowerBlock(nodes: readonly SyntaxNode[], at: number): StatementOf<'block'> {
  const statements = nodes.flatMap((node) => {
    const declaration = node.type === 'local_declaration_statement' && childOfType(node, 'variable_declaration');
    if (!declaration || childOfType(node, 'using')) return lowerStatement(node);
    return lowerLocals(declaration, modifiersOf(node).includes('const'));
  });
  return { kind: 'block', at, statements };
}

function lowerLocals(declaration: SyntaxNode, constant: boolean): Statement[] {
  const typeNode = field(declaration, 'type');
  if (typeNode.type === 'ref_type') return [statementOf(unsupported(declaration, 'ref local'))];
  const type = lowerType(typeNode);
  return childrenOfType(declaration, 'variable_declarator').map((declarator): Statement => {
    const at = declarator.start;
    const valueNode = childAfter(declarator, '=');
    const value = valueNode && lowerExpression(valueNode);
    const target = childAt(declarator, 0);
    if (target.type !== 'tuple_pattern' || !value)
      return { kind: 'local', at, type, name: identifierOf(target), value, constant };
    return statementOf({ kind: 'assign', at, operator: '', target: lowerDeclared(target, type), value });
  });
}

/** `x`, or `(x, (y, _))`. */
function lowerDeclared(node: SyntaxNode, type: TypeSyntax): Expression {
  const at = node.start;
  if (node.type !== 'tuple_pattern') return { kind: 'declaration', at, type, name: identifierOf(node) };
  return { kind: 'tuple', at, args: partsOf(node).map((part) => ({ value: lowerDeclared(part, namedType('var')) })) };
}

function lowerLoop(node: SyntaxNode): Statement {
  const at = node.start;
  const inField = (name: string): SyntaxNode[] => partsOf(node).filter((child) => child.field === name);
  const setUp = inField('initializer').flatMap((part) =>
    part.type === 'variable_declaration' ? lowerLocals(part, false) : statementOf(lowerExpression(part)),
  );
  const loop: Statement = {
    kind: 'loop',
    at,
    condition: inField('condition').map(lowerExpression)[0],
    updates: inField('update').map(lowerExpression),
    body: lowerStatement(field(node, 'body')),
    testFirst: node.type !== 'do_statement',
  };
  return { kind: 'block', at, statements: [...setUp, loop] };
}

function lowerForeach(node: SyntaxNode): Statement {
  const type = optionalField(node, 'type');
  const left = field(node, 'left');
  return {
    kind: 'foreach',
    at: node.start,
    target: type ? lowerDeclared(left, lowerType(type)) : lowerExpression(left),
    source: lowerExpression(field(node, 'right')),
    body: lowerStatement(field(node, 'body')),
  };
}

/** To the grammar each label starts a section, so those with no statements join the next. */
function lowerSwitch(node: SyntaxNode): Statement {
  const sections: { labels: (SwitchArm | undefined)[]; body: Statement }[] = [];
  let labels: (SwitchArm | undefined)[] = [];
  for (const section of partsOf(field(node, 'body'))) {
    const pattern = childAfter(section, 'case');
    labels.push(pattern && lowerLabel(pattern, section));
    const statements = section.children.slice(section.children.findIndex((child) => child.type === ':') + 1);
    if (statements.length === 0) continue;
    sections.push({ labels, body: lowerBlock(statements, section.start) });
    labels = [];
  }
  return { kind: 'switch', at: node.start, subject: lowerExpression(field(node, 'value')), sections };
}
