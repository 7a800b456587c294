/** The shape of `protodata.yml`. Its JSON Schema is generated from this. */
import { z } from 'zod';

const path = z
  .string()
  .refine(
    (text) => !text.split(/[\\/]/).includes('..') && !/^[a-z]:/i.test(text),
    'the path must be inside the project',
  );

const locale = z.string().regex(/^[A-Za-z]{2,9}(-[A-Za-z0-9]{2,8})*$/, 'expected a locale such as en-US');

export const configSchema = z
  .strictObject({
    version: z.literal([1, '1']).describe('The format of this file. 1 when absent.'),
    locale: locale.describe("The default language and number culture, in place of the game's own."),
    fallbackLocale: locale.describe('The language of messages that the default one lacks.'),
    folders: z
      .strictObject({
        resources: path.describe("What resource paths, such as a guide entry's text, start from."),
        prototypes: path.describe('Prototype files.'),
        guidebook: path.describe('Pages.'),
        locales: path.describe('Holds a folder of Fluent files for each locale.'),
        textures: path.describe('Sprites.'),
        keybinds: path.describe('The file of default keys.'),
      })
      .partial()
      .describe('Paths from the root, in place of the defaults.'),
    severities: z
      .record(z.string(), z.enum(['error', 'warning', 'note', 'off']))
      .describe('A severity for each diagnostic code that should differ from its default.'),
    declarations: z
      .array(
        z.strictObject({
          type: z.literal('guidebookComponent').optional(),
          id: z.string().describe("The component's name."),
          // The component model checks members itself, as it does for declarations among the prototypes.
          members: z.record(z.string(), z.unknown()).describe('By member name: type, key, default, tagged, derived.'),
        }),
      )
      .describe('Says what a C# class would, or supplies a value that cannot be worked out from the C#.'),
  })
  .partial();

export type Config = z.infer<typeof configSchema>;
