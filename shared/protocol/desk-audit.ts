/** What the audit view asks and is told. */
import { z } from 'zod';
import type { AuditedNumber, NumberSource } from '../audit.ts';
import { described } from './desk.ts';

const span = { start: z.int().min(0), end: z.int().min(0) };
const etag = z.string().describe("That of the page's source, in which the offsets count.");

const sourceShape = {
  expression: z.string(),
  valueText: z.string(),
  agrees: z.boolean(),
  within: z.number().optional(),
};

const auditedPageSchema = z.object({
  file: z.string(),
  page: z.string().optional().describe("The guide entry's id; absent for a page that no entry uses."),
  etag,
  numbers: z.array(described<AuditedNumber>(z.looseObject({ ...span, text: z.string(), verdict: z.string() }))),
});

export const auditSchema = z.object({ pages: z.array(auditedPageSchema) });

export const sourcesQuerySchema = z.object({ page: z.string(), offset: z.coerce.number().int().min(0) });

export const sourcesSchema = z.object({
  etag,
  sources: z.array(described<NumberSource>(z.looseObject(sourceShape))).describe('The likeliest first.'),
});

export const decisionSchema = z.object({
  text: z.string().describe("The page's source."),
  ...span,
  source: z.object(sourceShape).optional().describe('What to tie the number to. Without it, the number is ruled out.'),
});

export const editSchema = z.object({ ...span, text: z.string() });

export type Audit = z.infer<typeof auditSchema>;
export type AuditedPage = z.infer<typeof auditedPageSchema>;
export type Sources = z.infer<typeof sourcesSchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type Edit = z.infer<typeof editSchema>;
