/** The shape of `protodata.facts.yml`. Its JSON Schema is generated from this. */
import { z } from 'zod';
import { quotePattern } from './quote.ts';

export const factsFileName = 'protodata.facts.yml';

// A value reaches the schema as its text, and an editor checks it as YAML's own boolean or number.
const text = z.union([z.string(), z.number(), z.boolean()], 'expected text').transform(String);
const yes = z.literal([true, 'true'], 'expected true, or no such key').transform(() => true);

export const entrySchema = z
  .strictObject({
    text: z
      .string('expected the sentence')
      .regex(quotePattern, 'expected the sentence with one number in angle brackets, as in: It holds <14> darts')
      .describe('The sentence as readers see it, with the number in angle brackets.'),
    under: text
      .optional()
      .describe('In a page, the headings or table labels above it, joined by " > ". Elsewhere, its key or message id.'),
    needs: text.optional().describe('Words that tell it from a similar sentence, and so must stay.'),
    exact: yes.optional().describe('A similar sentence could be taken for it, so its words must stay as they are.'),
    among: z
      .string()
      .regex(quotePattern, 'expected numbers with one in angle brackets, as in: 5 | <7> | 9')
      .optional()
      .describe('Where several sentences are equal: the number of each, in order, with this one in angle brackets.'),
    fact: text.optional().describe('The expression that gives the number.'),
    within: z
      .union([z.number().nonnegative(), z.string().regex(/^\d{1,9}(\.\d+)?$/)], 'expected a percentage, 0 or more')
      .transform(Number)
      .optional()
      .describe('How far the number may be from the value, in percent.'),
    is: text.optional().describe("The value's text. The fact holds while it is this, whatever the number."),
    nofact: yes.optional().describe('The number has no source in the game, as in advice or an example.'),
  })
  .refine(({ fact, nofact }) => (fact === undefined) !== (nofact === undefined), 'an entry needs either fact or nofact')
  .refine(({ within, is }) => within === undefined || is === undefined, 'a fact takes within or is, and not both')
  .meta({ oneOf: [{ required: ['fact'] }, { required: ['nofact'] }] });

export const groupSchema = z.strictObject({
  file: z.string('expected a path').describe('The page, YAML file or Fluent file, from the root.'),
  page: text.optional().describe("The page's guide entry, by which it is found if its file is renamed."),
  exact: yes.optional().describe('Another page could be taken for this one, so a new file name is not guessed.'),
  numbers: z.array(entrySchema).optional(),
});

export const factsSchema = z.strictObject({
  version: z.literal([1, '1'], 'expected 1; a later one needs a newer protodata').describe('The format of this file.'),
  files: z.array(groupSchema).optional(),
});
