/** What the desk asks about templates. */
import { z } from 'zod';
import { draftAnswerSchema } from './desk.ts';

export const templateListSchema = z.object({
  templates: z.array(
    z.object({
      template: z.string(),
      output: z.string(),
      page: z.string().optional().describe('The guide entry that shows the output.'),
    }),
  ),
});

export const templateParamsSchema = z.object({ id: z.string().describe("The path of the template's output.") });

export const templateDraftSchema = z.object({ text: z.string() });

export const templatePreviewSchema = draftAnswerSchema.extend({
  text: z.string().optional().describe('The output. Absent if the template has a problem.'),
  isPage: z.boolean(),
  onDisk: z
    .enum(['same', 'different', 'foreign'])
    .describe('How the output on disk compares. A `foreign` file was not generated, and is never replaced from here.'),
});

export const generatedSchema = z.object({ paths: z.array(z.string()).describe('The files that were written.') });

export type TemplateList = z.infer<typeof templateListSchema>;
export type TemplatePreview = z.infer<typeof templatePreviewSchema>;
