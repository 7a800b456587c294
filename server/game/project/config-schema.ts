/** The shape of `protodata.yml`. Its JSON Schema is generated from this. */
import { z } from 'zod';
import { argumentTypeNames } from '../../../shared/page/dialect.ts';

const path = z
  .string()
  .refine(
    (text) => !text.split(/[\\/]/).includes('..') && !/^[a-z]:/i.test(text),
    'the path must be inside the project',
  );

const locale = z.string().regex(/^[A-Za-z]{2,9}(-[A-Za-z0-9]{2,8})*$/, 'expected a locale such as en-US');

// A setting reaches the schema as its text, and an editor checks it as YAML's own boolean or number.
const flag = z.literal([true, false, 'true', 'false']).transform((value) => String(value) === 'true');

const levels = [1, 2, 3, 4, 5, 6];

const controlSchema = z
  .strictObject({
    arguments: z
      .record(z.string(), z.union([z.enum(argumentTypeNames), z.array(z.string())]))
      .describe('The type of each argument that it reads. A list holds the names of an enum.'),
    required: z.array(z.string()).describe('The arguments that it cannot do without.'),
  })
  .partial();

const dialectSchema = z
  .strictObject({
    comments: flag.describe('Whether the game accepts <!-- comments -->.'),
    hyphensInComments: flag.describe('Whether a comment may hold a hyphen.'),
    headingLevels: z
      .literal([...levels, ...levels.map(String)], 'expected a number from 1 to 6')
      .transform(Number)
      .describe('How many # can start a heading.'),
    subLists: flag.describe('Whether -- starts an indented item.'),
    tags: z.record(z.string(), flag).describe('Whether the game has each tag, by name.'),
    controls: z.record(z.string(), controlSchema).describe('Controls that the game has, by name.'),
  })
  .partial();

export type DialectConfig = z.infer<typeof dialectSchema>;

export const generateEntrySchema = z.strictObject({
  template: path.describe('A Liquid template, as a path from the root.'),
  output: path.describe('The file that it writes. Its ending says how values are escaped.'),
  locale: locale.optional().describe("The language of its names and numbers, in place of the project's."),
});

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
    dialect: dialectSchema.describe("What pages may hold, in place of what the checkout's C# says."),
    beside: z
      .union([flag, z.array(path)], 'expected true, false or a list of folders')
      .describe(
        'Where new facts go in protodata.facts.yml by default: true for all text, or a list of folders and files.',
      ),
    severities: z
      .record(z.string(), z.enum(['error', 'warning', 'note', 'off']))
      .describe('A severity for each diagnostic code that should differ from its default.'),
    generate: z.array(generateEntrySchema).describe('Files that "protodata generate" writes from templates.'),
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
