import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const prototypeCodes = {
  'yaml-syntax': {
    severity: 'error',
    summary: 'A YAML file does not parse. A running server keeps its last good content.',
    hint: 'Mend the YAML here; until then the game loads nothing from this file.',
  },
  'yaml-tab': {
    severity: 'error',
    summary: 'A YAML file is indented with tabs, so it does not parse.',
    hint: 'Indent with spaces.',
  },
  'yaml-limit': {
    severity: 'error',
    summary: 'A YAML file nests too deeply, or its aliases or variants expand too far.',
    hint: 'Flatten the data, or split the file.',
  },
  'prototype-invalid': {
    severity: 'error',
    summary: 'A prototype has the wrong shape: no `type` or `id`, a repeated component, or uneven variants.',
    hint: 'A prototype is a list item that starts with `- type:` and has an `id:`.',
  },
  'prototype-duplicate': {
    severity: 'error',
    summary: 'Two prototypes of one kind have the same id.',
    hint: 'Rename or remove one of them.',
  },
  'parent-missing': {
    severity: 'error',
    summary: "A prototype's parent does not exist.",
    hint: 'Correct the id, or add the parent.',
  },
  'parent-cycle': {
    severity: 'error',
    summary: 'A prototype is its own ancestor.',
    hint: 'Remove one of these parents.',
  },
  'parent-depth': {
    severity: 'error',
    summary: 'A chain of parents is past the depth limit.',
    hint: 'Shorten the chain of parents.',
  },
} as const satisfies CodeTable;

export const prototypeDiagnostic = diagnosticFactory(prototypeCodes);
