/** Runs every check on one page, saved or not. */

import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { pageControls, pageTags } from '../../../shared/page/page-uses.ts';
import { finish, type Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { recordedForFile } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { checksOf } from './checks.ts';
import { isUnusedPage } from './unused-pages.ts';

/** Sorted, with the project's severities. For a draft, pass `SourceFile.fromText(path, text)`. */
export function checkPage(snapshot: Snapshot, file: SourceFile): Diagnostic[] {
  return finish(checkPageInSteps(snapshot, file));
}

export const checkPageInSteps = recordedForFile('page-problems', runPageChecks);

function* runPageChecks(snapshot: Snapshot, file: SourceFile): Steps<Diagnostic[]> {
  const page = pageOf(snapshot, file);
  const checked = { snapshot, file, page, controls: pageControls(page), tags: pageTags(page) };
  const found: Diagnostic[] = [];
  for (const check of checksOf(snapshot)) {
    if (check.prepare) yield* check.prepare(checked);
    for (const diagnostic of check.page?.(checked) ?? []) found.push(diagnostic);
    yield;
  }
  const settled = settleDiagnostics(snapshot.project.severities, found);
  return isUnusedPage(snapshot, file) ? settled.map(asUnseen) : settled;
}

/** No player sees an unused page broken. */
function asUnseen(diagnostic: Diagnostic): Diagnostic {
  const softened = diagnostic.severity === 'error' && diagnostic.code !== 'page-unused';
  return softened ? { ...diagnostic, severity: 'warning' } : diagnostic;
}
