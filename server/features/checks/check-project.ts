/** Runs every check on the whole project, in steps short enough for a server to answer between them. */

import { cached } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { lazy } from '../../../shared/memoize.ts';
import { settleDiagnostics } from '../../../shared/settle-diagnostics.ts';
import { Pacer } from '../../base/pacer.ts';
import { entriesOf } from '../../game/locale/fluent-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { checkPage } from './check-page.ts';
import { checksOf } from './checks.ts';

/**
 * Sorted, with the project's severities. Callers share the work on one snapshot: each takes whichever step is next, so
 * one that is aborted leaves the others unharmed.
 */
export async function checkProject(snapshot: Snapshot, pacer = new Pacer()): Promise<readonly Diagnostic[]> {
  for (const { files } of snapshot.locales.catalogues.values()) {
    // The first message that anything asks for would otherwise read them all in one go.
    for (const file of files) {
      entriesOf(file);
      await pacer.pause();
    }
  }
  const { steps, result } = runOn(snapshot);
  for (const step of steps) {
    step();
    await pacer.pause();
  }
  return result();
}

const runOn = cached((snapshot: Snapshot) => {
  const settle = (found: Iterable<Diagnostic>): Diagnostic[] => settleDiagnostics(snapshot.project.severities, found);
  const steps = [
    ...pageFiles(snapshot).map((file) => lazy(() => checkPage(snapshot, file))),
    ...checksOf(snapshot).map((check) => lazy(() => settle(check.project?.(snapshot) ?? []))),
  ];
  // Each step has applied the severities already.
  const result = lazy(() =>
    settleDiagnostics(
      new Map(),
      steps.flatMap((step) => step()),
    ),
  );
  return { steps, result };
});
