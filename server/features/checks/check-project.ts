/** Runs every check on the whole project, in steps short enough for a server to answer between them. */
import { cached } from '../../../shared/cache.ts';
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Pacer } from '../../base/pacer.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import { entriesOf } from '../../game/locale/fluent-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { checkPageInSteps } from './check-page.ts';
import { checksOf } from './checks.ts';

/**
 * Sorted, with the project's severities. Callers share the work on one snapshot: each takes whichever step is next, so
 * one that is aborted leaves the others unharmed.
 */
export async function checkProject(snapshot: Snapshot, pacer = new Pacer()): Promise<readonly Diagnostic[]> {
  const run = runOn(snapshot);
  for (const _ of run.steps()) await pacer.pause();
  return run.result();
}

const runOn = cached((snapshot: Snapshot) => new Resumable(checkInSteps(snapshot)));

function* checkInSteps(snapshot: Snapshot): Steps<Diagnostic[]> {
  // The first message that anything asks for would otherwise read every locale file in one step.
  for (const { files } of snapshot.locales.catalogues.values()) {
    for (const file of files) {
      entriesOf(file);
      yield;
    }
  }
  const inPages: Diagnostic[][] = [];
  for (const file of pageFiles(snapshot)) inPages.push(yield* checkPageInSteps(snapshot, file));
  const inProject: Diagnostic[] = [];
  for (const check of checksOf(snapshot)) {
    for (const diagnostic of check.project?.(snapshot) ?? []) {
      if (diagnostic) inProject.push(diagnostic);
      yield;
    }
    yield;
  }
  // The pages' have their severities already, and an unused page's errors must stay warnings.
  const settled = settleDiagnostics(snapshot.project.severities, inProject);
  return settleDiagnostics(new Map(), [...inPages.flat(), ...settled]);
}
