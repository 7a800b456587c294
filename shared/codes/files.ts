import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const fileCodes = {
  'file-unreadable': {
    severity: 'error',
    summary: 'A file or folder cannot be read.',
    hint: 'Check its permissions.',
  },
  'file-changed': {
    severity: 'error',
    summary: 'A file changed between loading the project and reading it, and was not mixed with the older files.',
    hint: 'Run the command again; a server reloads by itself.',
  },
  'file-too-large': {
    severity: 'error',
    summary: 'A file is past the size limit, and was not read.',
    hint: 'Split it into smaller files.',
  },
  'file-encoding': {
    severity: 'warning',
    summary: 'A file is in a legacy code page or unmarked UTF-16, which the game garbles, or in UTF-32.',
    hint: 'Save the file as UTF-8.',
  },
  'file-extension': {
    severity: 'warning',
    summary: 'A file among the prototypes ends in `.yaml` or `.YML`, so the game skips it.',
    hint: 'Rename it to end in .yml.',
  },
  'file-link-skipped': {
    severity: 'warning',
    summary: 'A symbolic link is broken, loops, or leads outside the project, and was not followed.',
    hint: 'Replace the link with the files themselves.',
  },
  'config-invalid': {
    severity: 'error',
    summary: '`protodata.yml` has an unknown key or a wrong value. Its other settings still apply.',
    hint: 'See docs/configuration.md.',
  },
} as const satisfies CodeTable;

export const fileDiagnostic = diagnosticFactory(fileCodes);
