import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const pageCodes = {
  'page-syntax': {
    severity: 'error',
    summary: 'The game cannot parse a control, heading or list item, and shows an error in place of the whole page.',
    hint: 'Write a control as <Name Argument="value"/>, and a literal < as \\<.',
  },
  'page-unclosed-control': {
    severity: 'error',
    summary: 'A control is never closed, or a closing tag matches no open control.',
    hint: 'Close each control, innermost first, or end its opening tag with />.',
  },
  'page-misplaced-comment': {
    severity: 'error',
    summary: 'A comment comes first inside a control, where the game cannot parse it.',
    hint: 'Move the comment above the control.',
  },
  'page-too-deep': {
    severity: 'error',
    summary: 'Controls or open tags are nested past the limit.',
    hint: 'Close each control and tag where it should end.',
  },
  'page-line-ends': {
    severity: 'error',
    summary: "A page's lines end in a lone CR, so the game runs its headings, items and paragraphs together.",
    hint: 'Save the file with LF or CRLF line ends.',
  },
  'page-merge-marker': {
    severity: 'error',
    summary: 'The last marker of a merge conflict was left in a page, and players see it.',
    hint: 'Finish the merge, and remove its markers.',
  },
  'page-swallowed-marker': {
    severity: 'warning',
    summary: 'The game prints a `#` or `-` as text: it follows text or a comment too closely, or is one `#` too many.',
    hint: 'Put a blank line between text and a heading. After a comment, put the marker right against the -->.',
  },
  'control-argument-invalid': {
    severity: 'error',
    summary: 'A control lacks a required argument, or has one that the game cannot read.',
    hint: 'See the table of controls in docs/pages.md.',
  },
  'control-argument-unknown': {
    severity: 'warning',
    summary: 'A control has an argument that the game ignores.',
    hint: 'Remove the argument.',
  },
  'control-target-missing': {
    severity: 'error',
    summary: "A fork's own control names a Fluent message, a texture or a prototype that does not exist.",
    hint: 'Correct the name, or add what it names.',
  },
  'markup-syntax': {
    severity: 'error',
    summary: 'The game cannot parse a `[tag]`, and shows an error in place of the paragraph.',
    hint: 'Write a tag as [name="value"], and a literal [ as \\[.',
  },
  'markup-backslash': {
    severity: 'error',
    summary: 'A backslash starts no escape, and the game silently drops the rest of the paragraph.',
    hint: 'Remove it, or write four backslashes to show one.',
  },
  'markup-unbalanced': {
    severity: 'warning',
    summary: 'A tag is still open at the end of its paragraph, or a closing tag does not match the one that is open.',
    hint: 'Close each tag in the paragraph that opens it.',
  },
  'markup-overclosed': {
    severity: 'error',
    summary: 'A paragraph closes two more colours or fonts than it opens, so the game throws while laying it out.',
    hint: 'Remove the closing tag.',
  },
  'markup-color': {
    severity: 'warning',
    summary: 'A colour is not one that the game knows, so the text comes out black or grey.',
    hint: 'Use a colour name or #rrggbb, without quotes.',
  },
  'markup-parameter': {
    severity: 'warning',
    summary: 'A tag lacks a value or attribute that it needs, so the game ignores it.',
    hint: 'See the table of tags in docs/pages.md.',
  },
  'markup-in-heading': {
    severity: 'warning',
    summary: 'A heading holds a tag, a comment or a control, which the game prints as it is written.',
    hint: 'Remove the tag, or write the line as a paragraph with [head=2].',
  },
  'fact-invalid': {
    severity: 'error',
    summary: 'A fact is malformed, stands where the game would not skip it, or has an expression that names nothing.',
    hint: 'Write [fact="EXPRESSION"]text[/fact] inside one paragraph.',
  },
  'extension-failed': {
    severity: 'error',
    summary: 'A control or tag added through the server API threw, or gave markup with an error.',
    hint: 'Check its arguments, then the code of the extension.',
  },
} as const satisfies CodeTable;

export type PageCode = keyof typeof pageCodes;

export const pageDiagnostic = diagnosticFactory(pageCodes);
