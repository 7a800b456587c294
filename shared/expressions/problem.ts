import type { Span } from '../source-location.ts';

/** Why an expression is invalid. One that is valid but can't be worked out has an unknown value and no problem. */
export interface ExpressionProblem {
  /** Offsets in the expression. */
  readonly span: Span;
  readonly message: string;
  /** Names that could stand in the span, the likeliest first. */
  readonly nearest: readonly string[];
}
