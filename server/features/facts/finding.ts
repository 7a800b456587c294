import type { Fix } from '../../../shared/diagnostic.ts';
import type { Fact } from '../../../shared/page/facts.ts';
import { excerpt } from '../../../shared/page/page.ts';
import type { Span } from '../../../shared/source-location.ts';

/** Why a fact does not hold. */
export interface Finding {
  readonly verdict: 'stale' | 'unknown' | 'invalid';
  readonly span: Span;
  /** For a stale fact this has no full stop, as the line that sets the value is added to it. */
  readonly message: string;
  readonly hint?: string;
  readonly fixes?: readonly Fix[];
}

const longestExpression = 200;

/** The start of a stale fact's message. */
export function saysButIs({ expression }: Fact, typed: string, actual: string): string {
  const name = expression.length > longestExpression ? `${expression.slice(0, longestExpression)}…` : expression;
  return `The page says ${typed}, but ${name.trim()} is ${excerpt(actual) || 'empty'}`;
}
