/** Reads the arguments of attributes, which may be any constant expression. */
import { evaluateIn } from './bind/constants.ts';
import { builtin } from './library/library.ts';
import type { Datum } from './runtime/data.ts';
import { type Attribute, type Expression, memberSyntax } from './syntax/ast.ts';
import type { TypeDefinition } from './types/definition.ts';
import { Member } from './types/member.ts';
import { Type } from './types/type.ts';

/** @param parameters The names of the attribute's constructor parameters, in order. */
export function attributeArgument(
  { args }: Attribute,
  parameters: readonly string[],
  name: string,
): Expression | undefined {
  const positional = args[parameters.indexOf(name)];
  const named = args.find((argument) => argument.name?.toLowerCase() === name.toLowerCase());
  return (named ?? (positional?.name === undefined ? positional : undefined))?.value;
}

/** Throws `Unknown`. */
export function constantIn(member: Member, expression: Expression | undefined, type: string): Datum | undefined {
  if (expression?.kind === 'literal') return expression.value;
  return expression && evaluateIn(member, expression, builtin(type));
}

/** An attribute of a type, with a member of that type in which to evaluate its arguments. */
export function typeAttribute(
  definition: TypeDefinition,
  name: string,
): { attribute: Attribute; within: Member } | undefined {
  const found = definition.attribute(name);
  if (!found) return undefined;
  const { source, at } = found.part;
  const syntax = memberSyntax({ kind: 'method', name, source, at, modifiers: ['static'] });
  return { attribute: found.attribute, within: new Member(syntax, Type.of(definition).contextOf(found.part)) };
}

/** The text that an attribute of a type is given first. Throws `Unknown`. */
export function typeAttributeText(definition: TypeDefinition, name: string, parameter: string): string | undefined {
  const found = typeAttribute(definition, name);
  const value = found && constantIn(found.within, attributeArgument(found.attribute, [parameter], parameter), 'string');
  return typeof value === 'string' ? value : undefined;
}
