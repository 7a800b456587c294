/** What the audit view asks and is told, as it follows an audit and makes decisions in it. */
import { z } from 'zod';
import type { AuditedNumber, NumberSource } from '../audit.ts';
import { doubtKinds } from '../repair/repair.ts';
import { described } from './desk.ts';

export interface ReviewedNumber extends AuditedNumber {
  /** What its line is about: the name of the embed or prototype that it describes, or else its heading. */
  readonly subject?: string | undefined;
  /** A tag prints it, so it is not typed. */
  readonly isPrinted?: boolean;
}

const index = z.int().min(0);
const source = described<NumberSource>(z.looseObject({ expression: z.string(), value: z.number() }));

const reviewedFileSchema = z.object({
  file: z.string(),
  kind: z.enum(['page', 'descriptions']),
  page: z.string().optional().describe("The guide entry's id; absent where no entry uses the file."),
  etag: z.string(),
  serial: z.int().describe('Of two answers about one file, the one with the greater serial is the newer.'),
  numbers: z
    .array(described<ReviewedNumber>(z.looseObject({ text: z.string(), verdict: z.string() })))
    .describe('Empty if the file is gone, or has none left.'),
});

export const progressQuerySchema = z.object({
  cursor: z.string().optional().describe('That of the last answer. Only what has changed since is sent.'),
  first: z.string().optional().describe('A file to audit before the others.'),
});

export const progressSchema = z.object({
  cursor: z.string(),
  isFromStart: z.boolean().describe('The cursor was not of this server, so earlier answers no longer count.'),
  files: z.array(reviewedFileSchema),
  work: z
    .object({ kind: reviewedFileSchema.shape.kind, done: z.int(), total: z.int() })
    .optional()
    .describe('Absent once the audit is whole. Until then, ask again.'),
  fault: z.string().optional().describe('The first error of the facts file.'),
});

export const numberRefSchema = z.object({
  file: z.string(),
  etag: z.string(),
  index: z.coerce.number().int().min(0).describe("Its place among the file's `numbers`."),
});

export const sourceQuerySchema = numberRefSchema.extend({
  query: z.string().max(1000).optional().describe('Names or an expression. If empty, the search is by value.'),
});

export const foundSourcesSchema = z.object({
  sources: z.array(source),
  problem: z.string().optional().describe('Why the query, which looks like an expression, gives no number.'),
});

const choiceSchema = numberRefSchema.extend({
  source: z
    .object({ expression: z.string(), value: z.number(), within: z.number().min(0).optional() })
    .nullable()
    .describe('With the value that the writer saw. Null rules the number out.'),
  despite: z.array(z.enum(doubtKinds)).optional().describe('The doubts about a correction that the writer has seen.'),
});

export const likeRequestSchema = choiceSchema.omit({ despite: true });

export const likeSchema = z.object({
  numbers: z.array(z.object({ file: z.string(), etag: z.string(), index, source: source.nullable() })),
});

export const choicesSchema = z.object({
  choices: z.array(choiceSchema),
  beside: z.boolean().optional().describe('By default, protodata.yml says.'),
});

const resultSchema = z.object({
  result: z.enum(['tied', 'corrected', 'ruled-out', 'unchanged', 'refused']),
  beside: z.boolean().optional(),
  sentence: z.string().optional().describe('As it reads after a correction.'),
  doubt: z.enum(doubtKinds).optional().describe('Why a person must see the correction before it is made.'),
  changed: z.enum(['text', 'value']).optional().describe('What is no longer as the writer saw it.'),
  reason: z.string().optional(),
});

export const previewSchema = z.object({ results: z.array(resultSchema).describe('One for each choice, in order.') });

const files = z.array(reviewedFileSchema).describe('Those concerned, as they are now.');

export const decidedSchema = previewSchema.extend({
  files,
  step: z.string().optional().describe('Names the change, for undoing it. Absent if nothing was written.'),
});

export const undoRequestSchema = z.object({ step: z.string() });

export const undoneSchema = z.object({
  files,
  left: z.int().describe('How many numbers stay as they are, because they have been changed since.'),
});

export type ReviewedFile = z.infer<typeof reviewedFileSchema>;
export type ProgressQuery = z.infer<typeof progressQuerySchema>;
export type Progress = z.infer<typeof progressSchema>;
export type NumberRef = z.infer<typeof numberRefSchema>;
export type FoundSources = z.infer<typeof foundSourcesSchema>;
export type Choice = z.infer<typeof choiceSchema>;
export type Choices = z.infer<typeof choicesSchema>;
export type LikeNumbers = z.infer<typeof likeSchema>;
export type ChoiceResult = z.infer<typeof resultSchema>;
export type Preview = z.infer<typeof previewSchema>;
export type Decided = z.infer<typeof decidedSchema>;
export type Undone = z.infer<typeof undoneSchema>;
