import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const generateCodes = {
  'generated-stale': {
    severity: 'error',
    summary: 'A generated file is missing, or is not what its template now gives.',
    hint: 'Run "protodata generate" or "protodata check --fix". To change its text, edit the template.',
  },
  'template-invalid': {
    severity: 'error',
    summary: 'A template does not parse, passes a limit, or uses a value that is unknown or invalid.',
    hint: 'Mend the template. Where a value may be missing, test it with "if" or give it a "default".',
  },
  'generate-invalid': {
    severity: 'error',
    summary: 'An entry of `generate` names no template, or an output that may not be written.',
    hint: 'Give a template and an output inside the project, as paths from its root.',
  },
} as const satisfies CodeTable;

export const generateDiagnostic = diagnosticFactory(generateCodes);
