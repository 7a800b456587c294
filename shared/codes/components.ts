import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const componentCodes = {
  'csharp-syntax': {
    severity: 'error',
    summary: 'A C# file that a value depends on does not parse.',
    hint: 'Mend the C#; the members that the error touches are unknown until then.',
  },
  'csharp-statement': {
    severity: 'warning',
    summary:
      'A statement in a C# file that a value depends on does not parse. It is broken, or newer than our grammar.',
    hint: 'Mend it if it is broken. Only the values that depend on its member are unknown.',
  },
  'value-wrong-type': {
    severity: 'error',
    summary: "A YAML value can't be read as its member's type, so the game refuses the prototype.",
    hint: 'Write a value of that type.',
  },
  'value-decimal-comma': {
    severity: 'error',
    summary: 'A number has a decimal comma. The game refuses it or, for a float, silently drops the comma.',
    hint: 'Write it with a point.',
  },
  'value-comma': {
    severity: 'warning',
    summary:
      'A value holds a comma that is read as a thousands separator or as text, but may be meant as a decimal comma.',
    hint: 'Use a point for a fraction, and no thousands separator.',
  },
  'value-key-ignored': {
    severity: 'warning',
    summary: "A YAML key differs from a shown member's key in letter case, or is its C# name, so the game ignores it.",
    hint: 'Spell the key as the member has it.',
  },
  'value-required': {
    severity: 'error',
    summary: 'A required data field is not set, so the game refuses the prototype.',
    hint: 'Set it here or in a parent.',
  },
  'declaration-invalid': {
    severity: 'error',
    summary:
      'A `guidebookComponent` declaration has an unknown key, type or name, or an expression that does not parse.',
    hint: 'See docs/declarations.md.',
  },
} as const satisfies CodeTable;

export const componentDiagnostic = diagnosticFactory(componentCodes);
