import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const contentCodes = {
  'embed-argument': {
    severity: 'error',
    summary: 'An embed lacks an argument that it needs, or has one that the game cannot read.',
    hint: 'See docs/embeds.md for the arguments of each embed.',
  },
  'embed-target-missing': {
    severity: 'error',
    summary: 'An embed names a prototype that does not exist or is abstract.',
    hint: 'Name an existing prototype that is not abstract.',
  },
  'embed-group-empty': {
    severity: 'warning',
    summary: 'No prototype belongs to the group that an embed names, so it shows nothing.',
    hint: 'Correct the name of the group, or remove the embed.',
  },
  'embed-reference-missing': {
    severity: 'warning',
    summary: 'A prototype that an embed shows refers to another that does not exist.',
    hint: 'Correct the id in that prototype.',
  },
  'sprite-missing': {
    severity: 'warning',
    summary: 'An embedded sprite names a texture, an .rsi folder or a state that is not there.',
    hint: 'Correct the path or the state, minding letter case.',
  },
  'sprite-invalid': {
    severity: 'warning',
    summary: 'The meta.json or a PNG sheet of an embedded sprite cannot be read.',
    hint: 'Mend the file; docs/embeds.md describes the format.',
  },
  'fluent-syntax': {
    severity: 'warning',
    summary: 'A Fluent entry does not parse, so the game skips it and shows its id.',
    hint: 'Mend the entry; the other messages in the file still load.',
  },
  'fluent-duplicate': {
    severity: 'warning',
    summary: 'Two Fluent messages of one locale have the same id.',
    hint: 'Remove or rename one of them.',
  },
  'fluent-folder-case': {
    severity: 'warning',
    summary: "A locale's folder differs from its culture's name in letter case, so the game may not find it.",
    hint: 'Rename the folder.',
  },
} as const satisfies CodeTable;

export type ContentCode = keyof typeof contentCodes;

export const contentDiagnostic = diagnosticFactory(contentCodes);
