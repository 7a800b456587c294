/** Lowers the members of a type, and spells out those that a primary constructor or an enum implies. */

import {
  type Attribute,
  type CodeSource,
  capturedName,
  compact,
  type Expression,
  type MemberSyntax,
  memberSyntax,
  namedType,
  nameExpression,
  type Parameter,
  type Statement,
} from './ast.ts';
import { lowerArguments } from './lower-expressions.ts';
import { lowerExpression } from './lower-operators.ts';
import { lowerBody } from './lower-statements.ts';
import { lowerName, lowerType } from './lower-types.ts';
import {
  childAfter,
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

type Common = Pick<MemberSyntax, 'source' | 'at' | 'end' | 'modifiers' | 'attributes'>;

export function modifiersOf(node: SyntaxNode): string[] {
  return childrenOfType(node, 'modifier').map(textOf);
}

export function attributesOf(node: SyntaxNode): Attribute[] {
  return childrenOfType(node, 'attribute_list').flatMap((list) =>
    childrenOfType(list, 'attribute').map((attribute) => ({
      name: lowerName(field(attribute, 'name')).name.replace(/(?<=.)Attribute$/, ''),
      args: compact(lowerArguments(childOfType(attribute, 'attribute_argument_list'))),
    })),
  );
}

export function genericsOf(node: SyntaxNode): Pick<MemberSyntax, 'typeParameters' | 'structParameters'> {
  const parameters = partsOf(childOfType(node, 'type_parameter_list'));
  const structClauses = childrenOfType(node, 'type_parameter_constraints_clause').filter((clause) =>
    clause.children.some((constraint) => ['struct', 'unmanaged'].includes(textOf(constraint))),
  );
  return {
    typeParameters: parameters.map((parameter) => identifierOf(field(parameter, 'name'))),
    structParameters: structClauses.map((clause) => identifierOf(childAt(clause, 1))),
  };
}

export function lowerSignature(node: SyntaxNode): Partial<MemberSyntax> {
  const type = optionalField(node, 'returns') ?? optionalField(node, 'type');
  return {
    type: type ? lowerType(type) : namedType('void'),
    ...genericsOf(node),
    parameters: lowerParameters(field(node, 'parameters')),
    body: lowerBody(node),
  };
}

export function lowerMember(node: SyntaxNode, source: CodeSource): MemberSyntax[] {
  const nameNode = optionalField(node, 'name');
  const name = nameNode ? identifierOf(nameNode) : '';
  const explicit = childOfType(node, 'explicit_interface_specifier') ? ['explicit'] : [];
  const modifiers = [...modifiersOf(node), ...explicit];
  const common = { source, at: (nameNode ?? node).start, end: node.end, modifiers, attributes: attributesOf(node) };
  const method = (methodName: string): MemberSyntax[] => [
    memberSyntax({ kind: 'method', name: methodName, ...common, ...lowerSignature(node) }),
  ];
  switch (node.type) {
    case 'field_declaration':
      return lowerFields(childOfType(node, 'variable_declaration') ?? node, common);
    case 'property_declaration':
      return [memberSyntax({ kind: 'property', name, ...common, ...lowerAccessors(node) })];
    case 'method_declaration':
      return method(name);
    case 'operator_declaration':
      return childOfType(node, 'checked') ? [] : method(textOf(field(node, 'operator')));
    case 'conversion_operator_declaration':
      return method(childOfType(node, 'implicit') ? 'implicit' : 'explicit');
    case 'indexer_declaration':
      return lowerIndexer(node, common);
    case 'constructor_declaration': {
      const call = childOfType(node, 'constructor_initializer');
      const chain = call && {
        to: childOfType(call, 'this') ? ('this' as const) : ('base' as const),
        args: lowerArguments(childAt(call, -1)),
      };
      const constructorName = modifiers.includes('static') ? '.cctor' : '.ctor';
      return [memberSyntax({ kind: 'constructor', name: constructorName, ...common, ...lowerSignature(node), chain })];
    }
    case 'enum_member_declaration': {
      const value = optionalField(node, 'value');
      return [
        memberSyntax({
          kind: 'field',
          name,
          ...common,
          modifiers: ['public', 'const'],
          initializer: value && lowerExpression(value),
        }),
      ];
    }
    default:
      return [];
  }
}

/** The constructor, a hidden field for each parameter, and in a record a property for each that is not written out. */
export function lowerPrimaryConstructor(
  type: SyntaxNode,
  source: CodeSource,
  written: readonly MemberSyntax[],
): MemberSyntax[] {
  const list = childOfType(type, 'parameter_list');
  if (!list) return [];
  const parameters = lowerParameters(list);
  const span = { source, at: list.start, end: list.end };
  const baseList = childOfType(type, 'base_list');
  const baseCall =
    baseList && childOfType(childOfType(baseList, 'primary_constructor_base_type') ?? baseList, 'argument_list');
  const chain = { to: 'base', args: lowerArguments(baseCall) } as const;
  const body: Statement = { kind: 'block', at: list.start, statements: [] };
  const members = [
    memberSyntax({
      kind: 'constructor',
      name: '.ctor',
      ...span,
      modifiers: ['public', 'primary'],
      parameters,
      chain,
      body,
    }),
    ...parameters.map(({ name, type }) => memberSyntax({ kind: 'field', name: capturedName(name), ...span, type })),
  ];
  if (type.type !== 'record_declaration') return members;
  const nodes = childrenOfType(list, 'parameter');
  const properties = parameters.map(({ name, type }, index) => {
    const node = nodes[index] ?? list;
    const details = { source, at: field(node, 'name').start, end: node.end, attributes: attributesOf(node), type };
    const initializer = nameExpression(name, details.at);
    return memberSyntax({
      kind: 'property',
      name,
      ...details,
      modifiers: ['public', 'positional'],
      initializer,
      setter: 'automatic',
    });
  });
  return [...members, ...properties.filter(({ name }) => !written.some((member) => member.name === name))];
}

function lowerFields(declaration: SyntaxNode, common: Common): MemberSyntax[] {
  const type = lowerType(field(declaration, 'type'));
  return childrenOfType(declaration, 'variable_declarator').map((declarator) => {
    const value = childAfter(declarator, '=');
    const name = identifierOf(field(declarator, 'name'));
    return memberSyntax({
      kind: 'field',
      name,
      ...common,
      at: declarator.start,
      type,
      initializer: value && lowerExpression(value),
    });
  });
}

function lowerAccessors(node: SyntaxNode): Pick<MemberSyntax, 'type' | 'body' | 'setter' | 'initializer'> {
  const accessors = childrenOfType(optionalField(node, 'accessors'), 'accessor_declaration');
  const getter = accessors.find((accessor) => textOf(field(accessor, 'name')) === 'get');
  const setter = accessors.find((accessor) => accessor !== getter);
  const value = childAfter(node, '=');
  const initializer: Expression | undefined = value && lowerExpression(value);
  return {
    type: lowerType(field(node, 'type')),
    body: lowerBody(getter ?? node),
    setter: setter && (lowerBody(setter) ?? 'automatic'),
    initializer,
  };
}

function lowerIndexer(node: SyntaxNode, common: Common): MemberSyntax[] {
  const { type, body, setter } = lowerAccessors(node);
  const parameters = lowerParameters(field(node, 'parameters'));
  const getter = memberSyntax({ kind: 'method', name: 'get[]', ...common, type, parameters, body });
  if (!setter) return [getter];
  const withValue = [...parameters, { name: 'value', type }];
  return [
    getter,
    memberSyntax({
      kind: 'method',
      name: 'set[]',
      ...common,
      parameters: withValue,
      body: setter === 'automatic' ? undefined : setter,
    }),
  ];
}

/** The compiler fills such a parameter in, so its written default is never used. */
function isCallerInfo(parameter: SyntaxNode): boolean {
  return attributesOf(parameter).some(({ name }) =>
    /^Caller(?:MemberName|LineNumber|FilePath|ArgumentExpression)$/.test(name),
  );
}

function lowerParameters(list: SyntaxNode): Parameter[] {
  const parameters = childrenOfType(list, 'parameter').map((node): Parameter => {
    const value = childAfter(node, '=');
    const modifiers = modifiersOf(node);
    return {
      name: identifierOf(field(node, 'name')),
      type: lowerType(field(node, 'type')),
      modifier: (['this', 'ref', 'out'] as const).find((modifier) => modifiers.includes(modifier)),
      defaultValue: value && (isCallerInfo(node) ? unsupported(value, 'caller information') : lowerExpression(value)),
    };
  });
  // The grammar leaves the parts of a `params` parameter directly in the list.
  if (!childOfType(list, 'params')) return parameters;
  return [
    ...parameters,
    { name: identifierOf(field(list, 'name')), type: lowerType(field(list, 'type')), modifier: 'params' },
  ];
}
