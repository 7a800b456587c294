/** The dictionary's routes and the push channel. Browser code imports only the types, which keeps zod out of it. */
import { z } from 'zod';
import type { Data, PrototypeData } from '../value.ts';

export const valueSchema = z.looseObject({
  type: z.string().describe('The C# type name, or `unknown`.'),
  kind: z.enum(['enum', 'list', 'dictionary', 'damage', 'object']).optional(),
  value: z.unknown().optional().describe('What a JSON number cannot hold exactly is a string.'),
  reason: z.string().optional().describe('Why an unknown value is unknown.'),
});

const locationShape = { file: z.string(), line: z.int(), column: z.int() };

export const diagnosticSchema = z.looseObject({
  code: z.string(),
  severity: z.enum(['error', 'warning', 'note']),
  ...locationShape,
  message: z.string(),
  hint: z.string().optional(),
});

export const errorSchema = z.looseObject({ statusCode: z.int(), error: z.string(), message: z.string() });

export const dataSchema = z.object({
  revision: z.string().describe('A hash of `data`.'),
  data: z.record(z.string(), z.record(z.string(), z.record(z.string(), valueSchema))),
});

export const valueParamsSchema = z.object({ proto: z.string(), comp: z.string(), member: z.string() });

export const valueQuerySchema = z.object({
  format: z.string().optional().describe('A .NET format string.'),
  locale: z.string().optional().describe("The culture; the project's by default."),
  explain: z.enum(['0', '1']).optional().describe('Adds `origin`. Writers only.'),
});

export const originSchema = z.looseObject({
  kind: z.string(),
  at: z.object(locationShape),
  through: z.array(z.string()),
});

export const valueAnswerSchema = valueSchema.extend({
  text: z.string(),
  origin: originSchema.optional(),
});

export const missingValueSchema = errorSchema.extend({
  code: z.string(),
  missing: z.enum(['prototype', 'component', 'member']),
  nearest: z.array(z.string()),
});

export const expandRequestSchema = z.object({ text: z.string(), locale: z.string().optional() });

export const expandAnswerSchema = z.object({ text: z.string(), diagnostics: z.array(diagnosticSchema) });

export const liveQuerySchema = z.object({
  delta: z.string().optional().describe('`1`: after a reload, send only the prototypes that changed.'),
  content: z.string().optional().describe('`1`: also say when pages, locales, sprites or problems may have changed.'),
});

export const sessionSchema = z.object({
  role: z.enum(['reader', 'writer']),
  kind: z.enum(['game', 'plain']),
  locale: z.string(),
  acceptsToken: z.boolean().describe('Whether a reader can become a writer by giving the token.'),
});

export type Session = z.infer<typeof sessionSchema>;

export interface DataAnswer {
  readonly revision: string;
  readonly data: Data;
}

/** On connect, on request, and after each reload that changes a value or the project's culture. */
export interface SnapshotMessage extends DataAnswer {
  readonly type: 'snapshot';
  readonly locale: string;
}

/** With `?delta=1`, in place of a reload's snapshot. A client whose revision is not `from` should send `request`. */
export interface DeltaMessage {
  readonly type: 'delta';
  readonly from: string;
  readonly revision: string;
  /** Each changed prototype's whole entry, or null for one that is gone. */
  readonly changes: Readonly<Record<string, PrototypeData | null>>;
}

/** With `?content=1`, after each reload: anything else fetched from the server may be out of date. */
export interface ContentMessage {
  readonly type: 'content';
}

/** The answer to `ping`. A browser can't see WebSocket pings, so this is how it notices a dead connection. */
export interface PongMessage {
  readonly type: 'pong';
}

export type ServerMessage = SnapshotMessage | DeltaMessage | ContentMessage | PongMessage;

export type ClientMessage = { readonly type: 'request' } | { readonly type: 'ping' };
