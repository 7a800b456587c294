/** Groups a flat run of operators and operands by C#'s precedence. */

import type { Expression, Pattern } from './ast.ts';
import { flatten, type Piece } from './flatten-operators.ts';
import { constantPattern } from './lower-patterns.ts';
import { expressionAsType } from './lower-types.ts';
import { unsupported } from './nodes.ts';
import type { SyntaxNode } from './parser.ts';

const assignments = ['=', '+=', '-=', '*=', '/=', '%=', '&=', '^=', '|=', '<<=', '>>=', '>>>=', '??='];
const relations = ['<', '>', '<=', '>='];
const loosestFirst = [
  assignments,
  ['?:'],
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  [...relations, 'is', 'as'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['switch', 'with'],
  ['..'],
];
const precedences = new Map(loosestFirst.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const levelOf = (operator: string): number => precedences.get(operator) ?? -1;

export function lowerExpression(node: SyntaxNode): Expression {
  const grouper = new Grouper(node);
  const expression = grouper.expression(0);
  return grouper.succeeded ? expression : unsupported(node);
}

export function lowerPattern(node: SyntaxNode): Pattern {
  const grouper = new Grouper(node);
  const pattern = grouper.pattern(levelOf('??'));
  return grouper.succeeded ? pattern : { kind: 'constant', at: node.start, value: unsupported(node) };
}

class Grouper {
  /** The next piece is the last. */
  private readonly pieces: Piece[];
  private confused = false;

  constructor(private readonly node: SyntaxNode) {
    this.pieces = flatten(node).reverse();
  }

  get succeeded(): boolean {
    return !this.confused && this.pieces.length === 0;
  }

  expression(loosest: number): Expression {
    let left = this.unary();
    for (let piece = this.pieces.at(-1); piece; piece = this.pieces.at(-1)) {
      const level = levelOf(piece.kind === 'choice' ? '?:' : 'text' in piece ? piece.text : '');
      if (level < loosest) break;
      this.pieces.pop();
      left = this.infix(left, piece, level);
    }
    return left;
  }

  /** @param loosest The loosest operator that a constant in the pattern may hold. */
  pattern(loosest: number, operator: 'and' | 'or' = 'or'): Pattern {
    const operand = (): Pattern => (operator === 'or' ? this.pattern(loosest, 'and') : this.simplePattern(loosest));
    let left = operand();
    while (this.take([operator])) left = { kind: 'logical', at: left.at, operator, left, right: operand() };
    return left;
  }

  private infix(left: Expression, piece: Piece, level: number): Expression {
    const { at } = left;
    if (piece.kind === 'clause') return piece.wrap(left);
    if (piece.kind === 'choice')
      return { kind: 'conditional', at, condition: left, whenTrue: piece.whenTrue, whenFalse: this.expression(0) };
    const operator = 'text' in piece ? piece.text : '';
    if (operator === 'is') return { kind: 'is', at, operand: left, pattern: this.pattern(levelOf('<<')) };
    if (assignments.includes(operator))
      return { kind: 'assign', at, operator: operator.slice(0, -1), target: left, value: this.expression(0) };
    return { kind: 'binary', at, operator, left, right: this.expression(operator === '??' ? level : level + 1) };
  }

  private unary(): Expression {
    const piece = this.pieces.pop();
    if (piece?.kind === 'operand') return this.suffixes(piece.value);
    if (piece?.kind === 'cast') return { kind: 'cast', at: piece.at, type: piece.type, operand: this.unary() };
    if (piece?.kind !== 'token') {
      this.confused = true;
      return { kind: 'default', at: this.node.start, type: undefined };
    }
    const { at, text: operator } = piece;
    if (operator === '++' || operator === '--')
      return { kind: 'increment', at, operator, target: this.unary(), prefix: true };
    return { kind: 'unary', at, operator, operand: this.unary() };
  }

  private suffixes(operand: Expression): Expression {
    let target = operand;
    for (let piece = this.pieces.at(-1); piece?.kind === 'suffix'; piece = this.pieces.at(-1)) {
      this.pieces.pop();
      target = piece.wrap(target);
    }
    const call = this.genericCall(target);
    if (call) return this.suffixes(call);
    if (!this.take(['?.'])) return target;
    return {
      kind: 'conditionalAccess',
      at: target.at,
      target,
      rest: this.suffixes({ kind: 'receiver', at: target.at }),
    };
  }

  /** `Name<Type>(…)` is always a call, though after a cast the grammar may read two comparisons. */
  private genericCall(target: Expression): Expression | undefined {
    const isToken = (piece: Piece | undefined, text: string): boolean => piece?.kind === 'token' && piece.text === text;
    if ((target.kind !== 'name' && target.kind !== 'member') || !isToken(this.pieces.at(-1), '<')) return undefined;
    const close = this.pieces.findLastIndex((piece, index) => piece.kind === 'token' && index < this.pieces.length - 1);
    const list = this.pieces[close - 1];
    if (!isToken(this.pieces[close], '>') || list?.kind !== 'operand' || this.node.source[list.at] !== '(')
      return undefined;
    const [head, ...rest] = this.pieces.slice(close + 1, -1).reverse();
    const written =
      head?.kind === 'operand' && rest.reduce((name, piece) => ('wrap' in piece ? piece.wrap(name) : name), head.value);
    const type = written && expressionAsType(written);
    if (!type) return undefined;
    this.pieces.length = close - 1;
    const args = list.value.kind === 'tuple' ? list.value.args : [{ value: list.value }];
    return { kind: 'call', at: target.at, target: { ...target, typeArguments: [type] }, args };
  }

  private simplePattern(loosest: number): Pattern {
    const piece = this.pieces.at(-1);
    const at = piece?.at ?? this.node.start;
    if (this.take(['not'])) return { kind: 'not', at, pattern: this.simplePattern(loosest) };
    const operator = this.take(relations);
    if (operator) return { kind: 'relational', at, operator, value: this.expression(levelOf('<<')) };
    if (piece?.kind !== 'pattern') return constantPattern(this.expression(loosest));
    this.pieces.pop();
    return piece.value;
  }

  private take(tokens: readonly string[]): string | undefined {
    const piece = this.pieces.at(-1);
    if (piece?.kind !== 'token' || !tokens.includes(piece.text)) return undefined;
    this.pieces.pop();
    return piece.text;
  }
}
