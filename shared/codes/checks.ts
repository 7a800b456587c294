import { type CodeTable, diagnosticFactory } from '../diagnostic.ts';

export const checkCodes = {
  'control-unknown': {
    severity: 'error',
    summary: 'Nothing defines this control. The game shows an error in place of the whole page.',
    hint: 'Use a control from docs/pages.md, or write a literal < as \\<.',
  },
  'markup-unknown-tag': {
    severity: 'warning',
    summary: 'Nothing defines this `[tag]`, so the game drops it from the text.',
    hint: 'Use a tag from docs/pages.md, or write a literal [ as \\[.',
  },
  'fact-stale': {
    severity: 'error',
    summary: "A fact's typed text is no longer what its expression gives.",
    hint: 'Correct the text, or the expression if it names the wrong value.',
  },
  'fact-unknown': {
    severity: 'warning',
    summary: "A fact's value cannot be worked out here, so nothing shows whether its text is true.",
    hint: 'Check the text by hand, or tie it to a value that "protodata eval" can give.',
  },
  'fact-detached': {
    severity: 'warning',
    summary: 'An entry of `protodata.facts.yml` no longer finds exactly one number, so nothing checks that number.',
    hint: 'Quote the sentence as it now is, or delete the entry.',
  },
  'fact-removed': {
    severity: 'warning',
    summary: 'With `--since` or `--staged`: a fact is gone, and its text is still there.',
    hint: 'Tie the text again, or rule the number out if it no longer has a source.',
  },
  'number-unchecked': {
    severity: 'warning',
    isOffByDefault: true,
    summary: 'A typed number is neither tied nor ruled out.',
    hint: 'Tie it to its source with "protodata tie", or rule it out by giving null as the expression.',
  },
  'link-dead': {
    severity: 'error',
    summary: 'A link names no guide entry, so a click on it does nothing.',
    hint: 'Give the id of a guide entry, not its title or its file name.',
  },
  'keybind-unknown': {
    severity: 'warning',
    summary: 'An action has no default key, so players who have not bound one see its internal name.',
    hint: 'Name a `function` from keybinds.yml.',
  },
  'page-unused': {
    severity: 'warning',
    summary: 'No guide entry uses this page. As no player sees it, its errors count as warnings.',
    hint: 'Add a guide entry whose text is this file, or delete the file.',
  },
  'prototype-kind-unknown': {
    severity: 'error',
    summary: "No C# class defines a prototype's `type`, so the game cannot load it.",
    hint: 'Correct the type, letter case included, or add its [Prototype] class.',
  },
  'prototype-kind-unconfirmed': {
    severity: 'warning',
    summary: "The content does not define a prototype's `type`, and the engine, which might, is not checked out.",
    hint: 'Correct the type, or check out the RobustToolbox submodule to settle it.',
  },
  'file-case': {
    severity: 'warning',
    summary: "One of the project's own folders or files, such as `Textures`, is named in the wrong letter case.",
    hint: 'Rename it. On Windows, use `git mv`.',
  },
  'check-failed': {
    severity: 'error',
    summary: 'A check that was added through the server API threw.',
    hint: 'Mend the code of that check. The other checks still ran.',
  },
} as const satisfies CodeTable;

export const checkDiagnostic = diagnosticFactory(checkCodes);
