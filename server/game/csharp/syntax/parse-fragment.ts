/** Parses a lone expression or type name, by setting it in a class. Each gives undefined for anything more or less. */
import type { CodeSource, Expression, MemberSyntax, TypeSyntax } from './ast.ts';
import { type ParsedCode, parseCode } from './parse-code.ts';

export function parseTypeName(text: string): TypeSyntax | undefined {
  const member = onlyMember(parseCode({ text: `class C { ${text}\nM { get; } }`, locate: () => undefined }));
  return member?.modifiers.length === 0 && member.attributes.length === 0 ? member.type : undefined;
}

const beforeExpression = 'class C { object M => ';

/** Where the text of a lone expression starts, in the offsets of its nodes. */
export const expressionOffset = beforeExpression.length;

/** `sourceFor` is given the code that the expression's offsets count in. */
export function parseExpression(
  text: string,
  sourceFor: (code: string) => CodeSource,
): { value: Expression; source: CodeSource } | undefined {
  const value = parseLoneExpression(text);
  return 'kind' in value ? { value, source: sourceFor(codeAround(text)) } : undefined;
}

/** The expression, or where it first goes wrong. */
export function parseLoneExpression(text: string): Expression | { at: number; isTooDeep: boolean } {
  const parsed = parseCode({ text: codeAround(text), locate: () => undefined });
  const body = onlyMember(parsed)?.body;
  if (typeof body === 'object' && body.kind === 'arrow') return body.value;
  const { at = expressionOffset + text.indexOf(';'), kind } = parsed.error ?? {};
  return { at, isTooDeep: kind === 'nesting' };
}

function codeAround(expression: string): string {
  return `${beforeExpression}${expression}\n; }`;
}

function onlyMember({ types, error }: ParsedCode): MemberSyntax | undefined {
  const members = types.flatMap((type) => type.members);
  return !error && types.length === 1 && members.length === 1 ? members[0] : undefined;
}
