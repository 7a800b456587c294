import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const guideCodes = {
  'guide-entry-invalid': {
    severity: 'error',
    summary: 'A guide entry lacks `name` or `text`, or has a field of the wrong type.',
    hint: 'Give it a name (a Fluent id) and a text (the path of its page).',
  },
  'guide-file-missing': {
    severity: 'error',
    summary: 'The page that a guide entry names does not exist, or is outside the resources folder.',
    hint: 'Correct the path, or add the page.',
  },
  'guide-file-not-page': {
    severity: 'error',
    summary: 'A guide entry names a file that is not a page, or a link to one. It is not read, shown or exported.',
    hint: "Name an .xml file in the guidebook's folder.",
  },
  'dialect-rule-unknown': {
    severity: 'note',
    summary:
      "The checkout's page parser has a rule that is not recognised, so pages that use it may differ in the game.",
    hint: 'If it is a known feature in other words, set it under `dialect` in protodata.yml.',
  },
  'guide-file-case': {
    severity: 'error',
    summary: "A guide entry's path differs from the file's in letter case, so the packaged game cannot find it.",
    hint: 'Spell the path exactly as the file is named.',
  },
  'guide-child-missing': {
    severity: 'warning',
    summary: 'A guide entry lists a child that does not exist; the game leaves it out of the tree.',
    hint: 'Correct the id, or remove it from the list.',
  },
  'guide-two-parents': {
    severity: 'warning',
    summary: 'A guide entry is listed more than once; the game shows it only in the first place.',
    hint: 'Keep it under one parent, and link to it from the other with [textlink].',
  },
  'guide-cycle': {
    severity: 'error',
    summary:
      'A guide entry is its own descendant. Unless another entry leads into the cycle, the game hides all of it.',
    hint: 'Remove one of the children that close the cycle.',
  },
  'guide-root': {
    severity: 'note',
    summary: 'No entry lists this one as a child, so it stands at the top of the tree.',
    hint: 'List it among the children of another entry, or give it a priority if it belongs at the top.',
  },
  'guide-title-missing': {
    severity: 'warning',
    summary: "A guide entry's name is not a Fluent message, so the name itself is shown.",
    hint: 'Add the message to a .ftl file.',
  },
} as const satisfies CodeTable;

export const guideDiagnostic = diagnosticFactory(guideCodes);
