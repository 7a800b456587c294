/** What the guide routes answer. Browser code imports only the types. Nothing here names a source file. */
import { z } from 'zod';
import { argumentTypeNames, type Dialect } from '../page/dialect.ts';

const guideEntrySchema = z.object({
  id: z.string(),
  title: z.string(),
  parent: z.string().optional(),
  /** Each entry is under one parent only, so following these always ends. */
  children: z.array(z.string()),
});

export const guideTreeSchema = z.object({
  locale: z.string(),
  /** The languages to offer, the default one first. One that translates no title is listed only if it is `locale`. */
  locales: z.array(z.string()),
  roots: z.array(z.string()),
  /** Top-level rule entries. The game reaches these by links, and keeps them out of its tree. */
  rules: z.array(z.string()),
  /** In reading order. */
  entries: z.array(guideEntrySchema),
});

/** A control or tag whose content only the server can work out. A tag's own value is the argument named ''. */
const lookupSchema = z.object({
  kind: z.enum(['control', 'tag']),
  name: z.string(),
  arguments: z.array(z.tuple([z.string(), z.string()])),
});

const answerSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('embed'),
    data: z.unknown(),
    /** How `data` is drawn, where the control's name does not say. */
    view: z.literal('picture').optional(),
    /** What it counts for against a page's limit, so that each drawing need not measure it again. */
    size: z.number().optional(),
  }),
  /** The keys of a key bind, the title behind a link, or the label of a button. */
  z.object({ kind: z.literal('text'), text: z.string() }),
  /** From an extension or a fork's own control: markup for before and after whatever the control or tag encloses. */
  z.object({ kind: z.literal('markup'), before: z.string(), after: z.string() }),
  /** `reason` is what an extension threw, which only writers get. */
  z.object({ kind: z.literal('error'), message: z.string(), reason: z.string().optional() }),
  /** There is no such control, tag, key bind or entry. */
  z.object({ kind: z.literal('missing') }),
]);

/** By `lookupKey`. */
const answersSchema = z.record(z.string(), answerSchema);

const argumentSignatureSchema = z.object({
  name: z.string(),
  type: z.union([z.enum(argumentTypeNames), z.array(z.string())]),
  required: z.boolean(),
});

export const dialectSchema: z.ZodType<Dialect> = z.object({
  comments: z.boolean(),
  hyphensInComments: z.boolean(),
  headingLevels: z.number(),
  subLists: z.boolean(),
  tags: z.record(z.string(), z.boolean()),
  controls: z.record(
    z.string(),
    z.object({ arguments: z.array(argumentSignatureSchema), others: z.enum(['ignored', 'refused', 'unknown']) }),
  ),
});

export const pagePayloadSchema = z.object({
  id: z.string(),
  title: z.string(),
  locale: z.string(),
  filterEnabled: z.boolean(),
  /** The page's text with comments and facts' expressions blanked, so offsets match the file. Absent if unreadable. */
  source: z.string().optional(),
  /** What to parse `source` as. */
  dialect: dialectSchema.optional(),
  answers: answersSchema,
});

/** One section of a page: the text from a heading to the next, with values and embeds spelt out. */
const searchDocumentSchema = z.object({
  page: z.string(),
  title: z.string(),
  /** Both are empty for text above the first heading. */
  heading: z.string(),
  headingId: z.string(),
  text: z.string(),
});

export const searchDocumentsSchema = z.object({ documents: z.array(searchDocumentSchema) });

export const localeQuerySchema = z.object({
  locale: z.string().optional().describe("The language and number culture; the project's by default."),
});

export const pageParamsSchema = z.object({ id: z.string().describe("A guide entry's id.") });

export const lookupsRequestSchema = z.object({ lookups: z.array(lookupSchema) });

export const lookupsAnswerSchema = z.object({ answers: answersSchema });

export type GuideTree = z.infer<typeof guideTreeSchema>;
export type GuideTreeEntry = z.infer<typeof guideEntrySchema>;
export type Lookup = z.infer<typeof lookupSchema>;
export type Answer = z.infer<typeof answerSchema>;
export type Answers = z.infer<typeof answersSchema>;
export type PagePayload = z.infer<typeof pagePayloadSchema>;
export type SearchDocument = z.infer<typeof searchDocumentSchema>;
