/** Small questions about the syntax of the client's classes. They use the engine's UI, so they are read and never run. */
import type { Expression, MemberSyntax, Statement, TypeSyntax } from '../../game/csharp/syntax/ast.ts';
import type { TypeDefinition } from '../../game/csharp/types/definition.ts';
import { Type } from '../../game/csharp/types/type.ts';

/** Of the class, then of those of its base classes that the checkout defines. */
export function membersOf(definition: TypeDefinition): MemberSyntax[] {
  return Type.of(definition).lineage.flatMap((type) =>
    type.definition.provenance === 'project' ? type.definition.members().map(({ syntax }) => syntax) : [],
  );
}

export function bodyOf({ body, fault }: MemberSyntax): Statement | undefined {
  return typeof body === 'function' || fault ? undefined : body;
}

/** `Parse` for both `Parse` and `float.Parse`. */
export function lastName(expression: Expression): string | undefined {
  return expression.kind === 'name' || expression.kind === 'member' ? expression.name : undefined;
}

/** `float` for `float.Parse`. */
export function receiverName(expression: Expression): string | undefined {
  return expression.kind === 'member' ? lastName(expression.target) : undefined;
}

export function typeName(type: TypeSyntax | undefined): string | undefined {
  if (type?.kind === 'nullable') return typeName(type.of);
  return type?.kind === 'named' ? type.name : undefined;
}

/** `Color` for `Enum.Parse<Color>`. */
export function typeArgumentName(expression: Expression): string | undefined {
  return expression.kind === 'name' || expression.kind === 'member' ? typeName(expression.typeArguments[0]) : undefined;
}

/** Of a string or a character. */
export function literalText(expression: Expression | undefined): string | undefined {
  if (expression?.kind !== 'literal') return undefined;
  const { type, value } = expression;
  if (type === 'char' && typeof value === 'number') return String.fromCharCode(value);
  return typeof value === 'string' ? value : undefined;
}
