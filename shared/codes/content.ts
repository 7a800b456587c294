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
  'embed-message-missing': {
    severity: 'warning',
    summary: 'A card, or a name that a page shows, has a raw Fluent id in place of its text.',
    hint: 'Add the message, or correct the id.',
  },
  'embed-message-failing': {
    severity: 'warning',
    summary: 'A message that an embed shows needs an argument, a message or a function that is not there.',
    hint: 'Correct the name between the braces.',
  },
  'prototype-message-missing': {
    severity: 'warning',
    summary: "A prototype's name or description is the id of a message that does not exist.",
    hint: 'Add the message, or correct the id.',
  },
  'embed-part-unknown': {
    severity: 'note',
    summary: "An effect's sentence, or a control's list of cards, could not be worked out from the checkout's C#.",
    hint: 'The game is not affected. docs/embeds.md says what is shown here instead.',
  },
  'cards-on-no-page': {
    severity: 'note',
    summary: 'Reagents or recipes of one group have no card on any page.',
    hint: 'Embed the group in a page, unless it is meant to be secret.',
  },
  'help-entry-dead': {
    severity: 'warning',
    summary: 'A help button lists a guide entry that does not exist, or lists one twice.',
    hint: 'Correct the id, or remove it.',
  },
  'help-link-outside': {
    severity: 'note',
    summary: 'A page that a help button opens links to an entry outside those that it opens, so the link does nothing.',
    hint: "Add the entry to that GuideHelp component's guides.",
  },
  'page-untranslated': {
    severity: 'note',
    summary: "A page is in English, which is not the project's language.",
    hint: 'Translate the page.',
  },
  'title-untranslated': {
    severity: 'note',
    summary: "A guide entry's title is in English, which is not the project's language.",
    hint: "Translate its message in the project's locale.",
  },
  'sprite-missing': {
    severity: 'warning',
    summary: 'An embedded sprite names a texture, an .rsi folder or a state that is not there.',
    hint: 'Correct the path or the state, minding letter case.',
  },
  'sprite-invalid': {
    severity: 'warning',
    summary: 'The meta.json or a sheet of an embedded sprite cannot be read.',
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
