/** The tokens of a C# member, from its name to its end, as the parser splits them. */
import type { MemberSyntax } from '../../csharp/syntax/ast.ts';
import { mendGaps } from '../../csharp/syntax/grammar-gaps.ts';
import { optionalField, partsOf, textOf } from '../../csharp/syntax/nodes.ts';
import { parseSyntax, type SyntaxNode } from '../../csharp/syntax/parser.ts';

export interface Token {
  readonly kind: 'number' | 'identifier' | 'text' | 'other';
  readonly text: string;
  /** Offsets in the member's file. */
  readonly start: number;
  readonly end: number;
  /** Equal for the tokens of one statement or switch arm. A statement that is nested in another has its own. */
  readonly statement: number;
  /** For a number: what the innermost call around it calls, such as `TimeSpan.FromSeconds`. */
  readonly call?: { readonly name: string; readonly isWholeArgument: boolean } | undefined;
}

const numberRules = ['integer_literal', 'real_literal'];

/** Only a member that passes this can hold a number, so the others need not be parsed. */
const digitAtWordStart = /(?<![\p{L}\p{N}_])\d/u;

/**
 * Empty for a member that holds no number. Comments are not tokens, and a string is one token.
 * @param code The member's file, with `#if` applied.
 */
export function tokensOf({ kind, at, end }: MemberSyntax, code: string): Token[] {
  const own = code.slice(at, end);
  if (!digitAtWordStart.test(own)) return [];
  // The member's text starts at its name, so any type will do before it.
  const before = kind === 'constructor' ? 'class C { ' : 'class C { int ';
  const whole = `${before}${own}\n}`;
  const attempt = parseSyntax(whole, false);
  const { root } = attempt.faults.length > 0 ? parseSyntax(mendGaps(whole, attempt.faults), false) : attempt;
  const shift = at - before.length;
  const tokens: Token[] = [];
  const collect = (node: SyntaxNode, outerStatement: number, outerCall: SyntaxNode | undefined): void => {
    const isStatement = node.type.endsWith('_statement') || node.type === 'switch_expression_arm';
    const statement = isStatement ? node.start : outerStatement;
    const call = node.type === 'invocation_expression' ? node : isStatement ? undefined : outerCall;
    const tokenKind = kindOf(node);
    if (tokenKind === 'other' && node.children.length > 0) {
      for (const child of node.children) collect(child, statement, child.field === 'function' ? outerCall : call);
      return;
    }
    const span = { start: node.start + shift, end: node.end + shift };
    if (span.start < at || span.end > end || span.start === span.end) return;
    const called = tokenKind === 'number' && call ? describeCall(call, node) : undefined;
    tokens.push({ kind: tokenKind, text: textOf(node), ...span, statement, call: called });
  };
  collect(root, 0, undefined);
  return tokens;
}

function kindOf({ type }: SyntaxNode): Token['kind'] {
  if (type === 'identifier') return 'identifier';
  if (numberRules.includes(type)) return 'number';
  return /(?:string|character)_literal$|^interpolated_string_expression$/.test(type) ? 'text' : 'other';
}

function describeCall(call: SyntaxNode, number: SyntaxNode): Token['call'] {
  const callee = optionalField(call, 'function');
  const values = partsOf(optionalField(call, 'arguments')).map((argument) => argument.children.at(-1));
  return callee && { name: textOf(callee).replace(/\s+/g, ''), isWholeArgument: values.includes(number) };
}
