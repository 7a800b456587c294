import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const tagCodes = {
  'tag-malformed': {
    severity: 'error',
    summary: 'A protodata tag does not parse, or does not name a prototype, a component and a member.',
    hint: 'Write [protodata="Prototype" comp="Component" member="Member"/].',
  },
  'tag-attribute-ignored': {
    severity: 'warning',
    summary: 'A protodata tag has an attribute that has no effect.',
    hint: 'It takes comp, member and format, once each, with the value in quotes.',
  },
  'tag-unknown-prototype': {
    severity: 'error',
    summary: 'A tag names an entity prototype that does not exist.',
    hint: 'Check the id, letter case included.',
  },
  'tag-abstract-prototype': {
    severity: 'error',
    summary: 'A tag names an abstract prototype, which has no values.',
    hint: 'Name a prototype that inherits from it.',
  },
  'tag-missing-component': {
    severity: 'error',
    summary: 'The prototype does not have the component that a tag names.',
    hint: 'Write the name as it follows `type:` in the prototype.',
  },
  'tag-unknown-member': {
    severity: 'error',
    summary: 'The component has no such member.',
    hint: 'Use the C# name, not the YAML key.',
  },
  'tag-untagged-member': {
    severity: 'error',
    summary: 'The member exists, but is not tagged for the guidebook.',
    hint: 'Add [GuidebookData] to the member.',
  },
  'tag-value-unknown': {
    severity: 'warning',
    summary: 'The value or its text cannot be worked out here. The game may well manage.',
    hint: 'Check it in the game, or declare the member in protodata.yml.',
  },
  'tag-format-refused': {
    severity: 'error',
    summary: '.NET throws on this format for this type.',
    hint: 'See docs/tags-and-formats.md for the formats of each type.',
  },
  'tag-format-ignored': {
    severity: 'warning',
    summary: 'The type ignores formats, so the default text is printed.',
    hint: 'Remove the format.',
  },
  'tag-format-extra': {
    severity: 'error',
    summary: 'The formats `list` and `total` work here, but the game prints the default text.',
    hint: 'Tag a C# property that returns the text.',
  },
  'tag-dotted-spelling': {
    severity: 'error',
    summary: 'The dotted spelling works here, but prints nothing in the game.',
    hint: 'Use comp= and member=; `check --fix` rewrites it.',
  },
  'tag-yaml-only': {
    severity: 'error',
    summary: 'The member is tagged only in YAML, which the game does not read.',
    hint: 'Add [GuidebookData] to the member.',
  },
  'tag-in-heading': {
    severity: 'error',
    summary: 'The game shows a tag in a heading as raw text.',
    hint: 'Move the tag into a paragraph.',
  },
  'expansion-too-large': {
    severity: 'error',
    summary: 'A text, a page or the whole guide is past its size limit, once values and embeds are spelt out.',
    hint: 'Expand it in parts.',
  },
} as const satisfies CodeTable;

export type TagCode = keyof typeof tagCodes;

export const tagDiagnostic = diagnosticFactory(tagCodes);
