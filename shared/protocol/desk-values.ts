/** What the writers' routes answer about prototypes of any kind, expressions and facts. */
import { z } from 'zod';
import type { ExpressionProblem } from '../expressions/problem.ts';
import type { NamedOrigin } from '../origin.ts';
import type { Value } from '../value.ts';
import { valueSchema } from './data.ts';
import { classNotesSchema, described, locationSchema } from './desk.ts';

const value = described<Value>(valueSchema);
const origins = z
  .array(described<NamedOrigin>(z.looseObject({ name: z.string(), at: locationSchema, source: z.string() })))
  .describe('The lines that were read, the one that sets the value first.');

export const kindsSchema = z.object({
  kinds: z
    .array(z.tuple([z.string(), z.int()]))
    .describe('Each kind, and how many of its prototypes are not abstract.'),
  prototypes: z
    .array(z.tuple([z.string(), z.string(), z.string()]))
    .optional()
    .describe('If asked for: the id, name and kind of every prototype but the entities.'),
});

export const kindParamsSchema = z.object({ kind: z.string(), id: z.string() });

export const kindPrototypeSchema = z.object({
  kind: z.string(),
  id: z.string(),
  name: z.string(),
  at: locationSchema,
  value: value.describe('An object of its members.'),
  classNotes: classNotesSchema,
});

const factChoiceSchema = z.object({
  conversion: z.enum(['none', 'percent', 'percent-more', 'percent-less', 'thousands', 'seconds', 'minutes', 'hours']),
  text: z.string(),
  markup: z.string(),
});

const namedPrototypeSchema = z.object({
  kind: z.string(),
  id: z.string(),
  name: z.string(),
  expression: z.string().describe("What the steps to the prototype's members are added to."),
});

export const triedExpressionSchema = z.object({
  expression: z.string(),
  value,
  problem: described<ExpressionProblem>(
    z.looseObject({ message: z.string(), nearest: z.array(z.string()) }),
  ).optional(),
  origins,
  moreOrigins: z.int().describe('How many were left out.'),
  facts: z.array(factChoiceSchema).describe('Facts that state the value, and hold now.'),
  leadsTo: z.array(namedPrototypeSchema).describe('The prototypes whose id is the value.'),
});

const factVerdictSchema = z.object({
  expression: z.string(),
  text: z.string(),
  within: z.number().optional(),
  is: z.string().optional(),
  verdict: z.enum(['holds', 'stale', 'unknown', 'invalid']),
  valueText: z.string(),
  message: z.string().optional().describe('What is wrong, unless it holds.'),
  at: locationSchema,
  origins,
});

export const factVerdictsSchema = z.object({ facts: z.array(factVerdictSchema) });

export type Kinds = z.infer<typeof kindsSchema>;
export type KindPrototype = z.infer<typeof kindPrototypeSchema>;
export type NamedPrototype = z.infer<typeof namedPrototypeSchema>;
export type FactChoice = z.infer<typeof factChoiceSchema>;
export type TriedExpression = z.infer<typeof triedExpressionSchema>;
export type FactVerdict = z.infer<typeof factVerdictSchema>;
export type FactVerdicts = z.infer<typeof factVerdictsSchema>;
