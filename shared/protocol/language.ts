/** What the language service answers, and how the browser's editor asks. Browser code imports only the types. */
import { z } from 'zod';
import type { NamedOrigin } from '../origin.ts';

const span = z.object({ start: z.int(), end: z.int() });
const edit = span.extend({ text: z.string() });

const place = z.object({ file: z.string(), line: z.int(), column: z.int() });

export const cursorSchema = z.object({
  text: z.string(),
  page: z.string().optional().describe('The guide entry that it is a draft of. A scratch page has none.'),
  offset: z.int().min(0).describe('In UTF-16 units of the text.'),
});

const completionSchema = z.object({
  label: z.string().describe('Empty for the choice of no format.'),
  kind: z.enum(['markup', 'attribute', 'prototype', 'member', 'value']),
  detail: z.string().optional().describe('A name, or the current value.'),
  tagged: z.boolean().optional().describe('For a part of a protodata tag: whether a page can show it.'),
  edit,
  cursor: z.int().describe("Where the cursor goes, as an offset into the edit's text."),
  factText: edit.optional().describe('A second edit, further on, that puts the value into an empty fact.'),
  continues: z.boolean().describe('There is more to complete from there.'),
});

export const completionsSchema = z.object({
  start: z.int().describe('Where the word that is being completed starts.'),
  items: z.array(completionSchema).describe('Those that match what is typed, best first.'),
});

const verdict = z.enum(['holds', 'stale', 'invalid', 'unknown']);

const hoverSchema = span.extend({
  subject: z.string().describe('The expression, path or id.'),
  name: z.string().optional().describe("The prototype's name, or the page's title."),
  value: z.string().optional().describe('As text.'),
  type: z.string().optional(),
  verdict: verdict.optional().describe('For a fact, and for a tag that has no value.'),
  reason: z.string().optional().describe('Why it is invalid or unknown.'),
  entry: place.optional().describe('For a fact beside its text: where the facts file has it.'),
  origins: z
    .array(z.looseObject({}) as z.ZodType as z.ZodType<NamedOrigin>)
    .describe('Each line that the value was read from.'),
});

const tieSchema = z.object({
  expression: z.string(),
  value: z.string().describe('In the spelling of the typed number.'),
  agrees: z.boolean(),
  within: z.number().optional(),
  evidence: z.string(),
  features: z.array(z.string()).optional().describe('The evidence by name, for a client that words it itself.'),
  correction: z.string().optional().describe('What `edit` does to a number that disagrees, such as "Write 5 seconds".'),
  doubt: z.string().optional().describe('Why the correction needs a look at the sentence, if it does.'),
  edit: edit.optional().describe('Makes a fact of the number, corrected if need be. None where no fact can stand.'),
});

const numberSchema = span.extend({
  text: z.string(),
  ruledOut: z.boolean(),
  refusal: z.string().optional().describe('Why it cannot be made a fact where it stands.'),
  sources: z.array(tieSchema).describe('Best first.'),
  isLikely: z.boolean().describe('Whether `audit` would name the first source. The others are only candidates.'),
  ruleOut: edit.optional().describe('Marks the number as having no source.'),
  beside: z
    .enum(['possible', 'preferred', 'only'])
    .optional()
    .describe('Whether it can be settled in the facts file, should be by default, or can be nowhere else.'),
  entry: place.optional().describe('Where the facts file rules it out.'),
});

export const inspectionSchema = z.object({
  hover: hoverSchema.optional(),
  number: numberSchema.optional().describe('A typed number that no fact ties.'),
});

export const searchSchema = cursorSchema.extend({ query: z.string().max(200).describe('Words that narrow it.') });

export const tiesSchema = z.object({ sources: z.array(tieSchema) });

export const draftSchema = cursorSchema.omit({ offset: true });

export const besideMarksSchema = z.object({
  marks: z.array(span.extend({ verdict: z.enum([...verdict.options, 'ruled-out']) })),
});

export const settlingSchema = cursorSchema.extend({
  expression: z.string().nullable().describe('Null rules the number out.'),
  within: z.number().min(0).max(1e6).optional(),
});

export const settledSchema = z.object({ edits: z.array(edit).describe('The correction, if the number needs one.') });

export type BesideMarks = z.infer<typeof besideMarksSchema>;
export type BesideMark = BesideMarks['marks'][number];
export type Settled = z.infer<typeof settledSchema>;
export type Hover = z.infer<typeof hoverSchema>;
export type Tie = z.infer<typeof tieSchema>;
export type UntiedNumber = z.infer<typeof numberSchema>;
export type Inspection = z.infer<typeof inspectionSchema>;
export type Ties = z.infer<typeof tiesSchema>;
export type Completion = z.infer<typeof completionSchema>;
export type Completions = z.infer<typeof completionsSchema>;
