/** Parses a lone expression or type name, by setting it in a class. Each gives undefined for anything more or less. */
import type { CodeSource, Expression, MemberSyntax, TypeSyntax } from './ast.ts';
import { parseCode } from './parse-code.ts';

export function parseTypeName(text: string): TypeSyntax | undefined {
  const member = onlyMember({ text: `class C { ${text}\nM { get; } }`, locate: () => undefined });
  return member?.modifiers.length === 0 && member.attributes.length === 0 ? member.type : undefined;
}

/** `sourceFor` is given the code that the expression's offsets count in. */
export function parseExpression(
  text: string,
  sourceFor: (code: string) => CodeSource,
): { value: Expression; source: CodeSource } | undefined {
  const code = `class C { object M => ${text}\n; }`;
  const body = onlyMember({ text: code, locate: () => undefined })?.body;
  return typeof body === 'object' && body.kind === 'arrow' ? { value: body.value, source: sourceFor(code) } : undefined;
}

function onlyMember(source: CodeSource): MemberSyntax | undefined {
  const { types, error } = parseCode(source);
  const members = types.flatMap((type) => type.members);
  return !error && types.length === 1 && members.length === 1 ? members[0] : undefined;
}
