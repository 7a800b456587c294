/** What the writers' routes answer. Browser code imports only the types. All of it may name source files. */
import { z } from 'zod';
import type { Diagnostic } from '../diagnostic.ts';
import type { Origin } from '../origin.ts';
import type { Picture } from '../render/embeds/picture.tsx';
import type { Value } from '../value.ts';
import { diagnosticSchema, valueSchema } from './data.ts';

/** Describes a type that is defined elsewhere by a looser schema. */
export function described<Type>(schema: z.ZodType): z.ZodType<Type> {
  return schema as z.ZodType<Type>;
}

const value = described<Value>(valueSchema);
export const locationSchema = z.object({ file: z.string(), line: z.int(), column: z.int() });

export const workspaceSchema = z.object({
  root: z.string().describe("The project's absolute path, with forward slashes."),
  solution: z.string().describe('What an IDE calls the project: its solution, or else its folder.'),
});

export const pageFileSchema = z.object({
  file: z.string(),
  refusal: z.string().optional().describe('Why a save would be refused.'),
  template: z.string().optional().describe('The template that generates the file, which is edited in its place.'),
});

export const newPageRequestSchema = z.object({
  id: z
    .string()
    .max(100)
    .regex(/^[A-Za-z]\w*$/, 'An id is Latin letters, digits and underscores, and starts with a letter.'),
  title: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .regex(/^[^\p{Cc}\u2028\u2029]*$/u, 'A title is one line of text.'),
  parent: z.string().optional().describe("A guide entry's id. Without one, the page is a root of the tree."),
  dryRun: z.boolean().optional().describe('Only says which files would change.'),
});

export const newPageSchema = z.object({
  id: z.string().describe("The new entry's id. In a project with no guide entries, it is made of the page's path."),
  files: z.array(z.object({ path: z.string(), isNew: z.boolean() })),
});

export const prototypeListSchema = z.object({
  prototypes: z
    .array(z.tuple([z.string(), z.string(), z.string()]))
    .describe('The id, name and suffix of every entity that is not abstract, by id.'),
});

export const picturesRequestSchema = z.object({ ids: z.array(z.string()).max(200) });

export const picturesSchema = z.object({
  pictures: z
    .array(described<Picture>(z.looseObject({})).nullable())
    .describe('In the order asked; null for an entity that has none.'),
});

const memberSchema = z.object({
  name: z.string(),
  type: z.string(),
  taggedIn: z.enum(['csharp', 'yaml']).optional(),
  declaredAt: locationSchema.describe('For an untagged member, the line to tag.'),
  declaration: z.string().optional().describe('The text of that line, for an untagged member.'),
  value,
});

const componentSchema = z.object({
  name: z.string(),
  described: z.boolean().describe('False where no C# or declaration lists its members.'),
  clientOnly: z.boolean().describe('The game ignores tags on such a component.'),
  members: z.array(memberSchema),
});

const useSchema = z.object({
  component: z.string(),
  member: z.string(),
  page: z.string().optional().describe("The guide entry's id; absent for a page that no entry uses."),
  at: locationSchema,
});

export const classNotesSchema = z
  .record(z.string(), z.string())
  .describe('The C# summary of each class among the values, by its name.');

export const prototypeSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  at: locationSchema,
  components: z.array(componentSchema),
  classNotes: classNotesSchema,
  uses: z.array(useSchema).describe('Every tag in the guidebook that names this prototype.'),
});

export const comparisonSchema = z.object({
  values: z.array(value).describe('Each distinct value, once.'),
  rows: z.array(z.tuple([z.string(), z.int()])).describe("An entity's id, and its value's place in `values`."),
});

export const explanationSchema = workspaceSchema.extend({
  name: z.string().describe("The prototype's name."),
  member: memberSchema,
  clientOnly: componentSchema.shape.clientOnly,
  origin: described<Origin>(
    z.looseObject({ kind: z.string(), at: locationSchema, through: z.array(z.string()) }),
  ).optional(),
});

const argumentSchema = z.object({
  name: z.string(),
  required: z.boolean(),
  values: z.array(z.string()),
  entity: z.boolean().describe('It takes the id of an entity, and those are listed by their own route.'),
});

export const vocabularySchema = z.object({
  controls: z.array(z.object({ name: z.string(), arguments: z.array(argumentSchema) })),
  tags: z.array(z.string()).describe('Those that are not built in.'),
  keyBinds: z.array(z.tuple([z.string(), z.string()])).describe('An action, and its keys.'),
});

export const draftRequestSchema = z.object({
  text: z.string(),
  page: z.string().optional().describe('The guide entry that it is a draft of. A scratch page has none.'),
});

export const draftAnswerSchema = z.object({ diagnostics: z.array(described<Diagnostic>(diagnosticSchema)) });

export interface ProjectProblem extends Diagnostic {
  /** The guide entry whose page this is. */
  readonly page?: string | undefined;
}

export const problemsSchema = z.object({
  problems: z.array(described<ProjectProblem>(diagnosticSchema.extend({ page: z.string().optional() }))),
});

export type Workspace = z.infer<typeof workspaceSchema>;
export type PageFile = z.infer<typeof pageFileSchema>;
export type NewPageRequest = z.infer<typeof newPageRequestSchema>;
export type NewPage = z.infer<typeof newPageSchema>;
export type PrototypeList = z.infer<typeof prototypeListSchema>;
export type PrototypeDetails = z.infer<typeof prototypeSchema>;
export type ComponentDetails = z.infer<typeof componentSchema>;
export type MemberDetails = z.infer<typeof memberSchema>;
export type ValueUse = z.infer<typeof useSchema>;
export type Comparison = z.infer<typeof comparisonSchema>;
export type Explanation = z.infer<typeof explanationSchema>;
export type Vocabulary = z.infer<typeof vocabularySchema>;
export type DraftAnswer = z.infer<typeof draftAnswerSchema>;
export type Problems = z.infer<typeof problemsSchema>;
export type Pictures = z.infer<typeof picturesSchema>;
