/** The route that evaluates expressions. Browser code imports only the types, which keeps zod out of it. */
import { z } from 'zod';
import type { ExpressionProblem } from '../expressions/problem.ts';
import type { NamedOrigin } from '../origin.ts';
import type { Value } from '../value.ts';
import { originSchema, valueSchema } from './data.ts';

const mostExpressions = 1_000;

export const evalRequestSchema = z.object({
  expressions: z.array(z.string()).max(mostExpressions),
  locale: z.string().optional().describe("The language and culture; the project's by default."),
  format: z.string().optional().describe('A .NET format string, for each `text`.'),
  explain: z.boolean().optional().describe('Adds `origins`.'),
});

const problemSchema = z.object({
  span: z.object({ start: z.int(), end: z.int() }).describe('Offsets in the expression.'),
  message: z.string(),
  nearest: z.array(z.string()).describe('Names that could stand in the span.'),
});

export const evalAnswerSchema = z.object({
  values: z.array(
    valueSchema.extend({
      text: z.string(),
      problem: problemSchema.optional().describe('Only for an invalid expression, whose value is unknown.'),
      origins: z.array(originSchema).optional().describe('Each line that it read; the first sets the value.'),
    }),
  ),
});

export type EvaluatedValue = Value & {
  readonly text: string;
  readonly problem?: ExpressionProblem;
  readonly origins?: readonly NamedOrigin[];
};

export interface EvalAnswer {
  /** One for each expression, in order. */
  readonly values: readonly EvaluatedValue[];
}
