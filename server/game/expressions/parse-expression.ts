/** Parses an expression with the C# parser, and says where each node stands in the text as it was written. */
import type { ExpressionProblem } from '../../../shared/expressions/problem.ts';
import { limits } from '../../../shared/limits.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { Expression } from '../csharp/syntax/ast.ts';
import { decodeEscapes } from '../csharp/syntax/lower-strings.ts';
import { expressionOffset, parseLoneExpression } from '../csharp/syntax/parse-fragment.ts';
import { walk } from '../csharp/syntax/walk.ts';
import { findQuoted, type Quoted } from './quotes.ts';

export class ParsedExpression {
  constructor(
    readonly text: string,
    readonly root: Expression,
    private readonly literals: readonly Quoted[],
  ) {}

  /** The value of a text literal, in either kind of quotes. Undefined for any other node. */
  stringOf(node: Expression | undefined): string | undefined {
    if (node?.kind !== 'literal' || typeof node.value !== 'string') return undefined;
    const literal = this.literalAt(node.at);
    return literal?.quote === "'" ? decodeEscapes(this.text.slice(literal.start + 1, literal.end - 1)) : node.value;
  }

  /** What a better name would replace: for `a.b` only `b`, and for a text literal what is inside its quotes. */
  nameSpan(node: Expression): Span {
    const literal = node.kind === 'literal' && this.literalAt(node.at);
    if (literal) return { start: literal.start + 1, end: literal.end - 1 };
    return node.kind === 'name' || node.kind === 'member' ? this.tokenAt(node.at) : this.span(node);
  }

  span(node: Expression): Span {
    let { start, end } = this.tokenAt(node.at);
    walk(node, ({ at }) => {
      const token = this.tokenAt(at);
      start = Math.min(start, token.start);
      end = Math.max(end, token.end);
      return true;
    });
    // The tree keeps no brackets, so those that belong to the node are found in the text.
    const count = (pattern: RegExp): number => this.text.slice(start, end).match(pattern)?.length ?? 0;
    if (node.kind === 'call' && node.args.length === 0) end += /^\s*\(/.exec(this.text.slice(end))?.[0].length ?? 0;
    while (count(/[([]/g) > count(/[)\]]/g) && /[\s()\]]/.test(this.text.charAt(end))) end++;
    while (count(/\(/g) < count(/\)/g) && /[\s(]/.test(this.text.charAt(start - 1))) start--;
    return { start, end };
  }

  source(node: Expression): string {
    const { start, end } = this.span(node);
    return this.text.slice(start, end);
  }

  private literalAt(at: number): Quoted | undefined {
    return this.literals.find(({ start }) => start === at - expressionOffset);
  }

  private tokenAt(at: number): Span {
    return this.literalAt(at) ?? tokenAt(this.text, at - expressionOffset);
  }
}

export function parseExpression(text: string): ParsedExpression | ExpressionProblem {
  const problem = (span: Span, message: string): ExpressionProblem => ({ span, message, nearest: [] });
  const whole = { start: 0, end: text.length };
  if (text.trim() === '') return problem(whole, 'The expression is empty.');
  if (text.length > limits.expressionLength)
    return problem(whole, `The expression is longer than the limit of ${limits.expressionLength} characters.`);
  const literals = findQuoted(text);
  const unclosed = literals.find(({ isClosed }) => !isClosed);
  if (unclosed) return problem(unclosed, `The text that starts here has no closing ${unclosed.quote}.`);
  const root = parseLoneExpression(asCSharp(text, literals));
  if ('kind' in root) return new ParsedExpression(text, root, literals);
  const span = tokenAt(text, root.at - expressionOffset);
  if (root.isTooDeep) return problem(whole, `The expression is nested more than ${limits.nesting} levels deep.`);
  if (root.at - expressionOffset >= text.trimEnd().length) return problem(span, 'The expression is incomplete.');
  const token = text.slice(span.start, span.end);
  return problem(span, `The expression does not parse${token.trim() ? ` at \`${token}\`` : ''}.`);
}

/** Offsets stay. What stood in single quotes is blanked, since it may hold a double one: `stringOf` has it. */
function asCSharp(text: string, literals: readonly Quoted[]): string {
  let code = text;
  for (const { start, end, quote, isInterpolated } of literals) {
    const inside = isInterpolated ? code.slice(start + 1, end - 1) : '_'.repeat(end - start - 2);
    if (quote === "'") code = `${code.slice(0, start)}"${inside}"${code.slice(end)}`;
  }
  return code;
}

function tokenAt(text: string, offset: number): Span {
  const start = Math.max(0, Math.min(offset, text.trimEnd().length - 1));
  const word = /^(?:\d[\w.]*|@?[\p{L}\p{N}_]+)/u.exec(text.slice(start))?.[0];
  return { start, end: start + (word?.length ?? 1) };
}
