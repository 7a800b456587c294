/** The table of checks. Earlier stages find much as they read, and those checks only ask for it. */

import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideSizeDiagnostics } from '../../guide/pages/guide-budget.ts';
import { pageDiagnostics } from '../../guide/pages/page-diagnostics.ts';
import { renderedPage } from '../../guide/pages/rendered-page.ts';
import { outputDiagnostics } from '../generate/stale-outputs.ts';
import type { Check } from './check.ts';
import { dataTags } from './data-tags.ts';
import { deadLinks } from './dead-links.ts';
import { facts } from './facts.ts';
import { factsBeside } from './facts-beside.ts';
import { folderCase } from './folder-case.ts';
import { asCheck } from './fork-check.ts';
import { forkControls } from './fork-controls.ts';
import { guideEntries } from './guide-entries.ts';
import { missingContentChecks } from './missing-content/missing-content.ts';
import { prototypeKinds } from './prototype-kinds.ts';
import { uncheckedNumbers } from './unchecked-numbers.ts';
import { unknownControls } from './unknown-controls.ts';
import { unknownKeyBinds } from './unknown-key-binds.ts';
import { unknownTags } from './unknown-tags.ts';
import { unusedPages } from './unused-pages.ts';

const builtIn: readonly Check[] = [
  {
    prepare: ({ snapshot, page }) => renderedPage(snapshot, page, snapshot.cultures.locale).steps(),
    page: ({ snapshot, file }) => pageDiagnostics(snapshot, file),
  },
  dataTags,
  facts,
  factsBeside,
  uncheckedNumbers,
  unknownControls,
  unknownTags,
  forkControls(checksOf),
  deadLinks,
  unknownKeyBinds,
  unusedPages,
  guideEntries,
  { project: guideSizeDiagnostics },
  ...missingContentChecks,
  prototypeKinds,
  folderCase,
  { project: outputDiagnostics },
  { project: (snapshot) => snapshot.locales.diagnostics(), isGathering: true },
  { project: (snapshot) => snapshot.loadDiagnostics(), isGathering: true },
];

export function checksOf({ extensions }: Snapshot): Check[] {
  return [...Object.entries(extensions.checks ?? {}).map(([code, check]) => asCheck(code, check)), ...builtIn];
}
