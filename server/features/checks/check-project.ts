/** Runs every check on the whole project, in steps short enough for a server to answer between them. */
import { cached } from '../../../shared/cache.ts';
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Pacer } from '../../base/pacer.ts';
import { entriesOf } from '../../game/locale/fluent-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { checkPageInSteps } from './check-page.ts';
import { runChecks } from './checks.ts';

/**
 * Sorted, with the project's severities. Callers share the work on one snapshot: each takes whichever step is next, so
 * one that is aborted leaves the others unharmed.
 */
export async function checkProject(snapshot: Snapshot, pacer = new Pacer()): Promise<readonly Diagnostic[]> {
  const run = runOn(snapshot);
  for (;;) {
    const result = run.advance();
    if (result) return result;
    await pacer.pause();
  }
}

class CheckRun {
  private steps: Generator<undefined, Diagnostic[]> | undefined;
  private result: Diagnostic[] | undefined;

  constructor(private readonly snapshot: Snapshot) {}

  /** Takes one step. Gives the result once there are none left. */
  advance(): Diagnostic[] | undefined {
    if (this.result) return this.result;
    // A generator that threw counts as finished, so it is kept only after a step that worked.
    const steps = this.steps ?? checkInSteps(this.snapshot);
    this.steps = undefined;
    this.result = steps.next().value;
    this.steps = steps;
    return this.result;
  }
}

const runOn = cached((snapshot: Snapshot) => new CheckRun(snapshot));

function* checkInSteps(snapshot: Snapshot): Generator<undefined, Diagnostic[]> {
  // The first message that anything asks for would otherwise read every locale file in one step.
  for (const { files } of snapshot.locales.catalogues.values()) {
    for (const file of files) {
      entriesOf(file);
      yield;
    }
  }
  const inPages: Diagnostic[][] = [];
  for (const file of pageFiles(snapshot)) inPages.push(yield* checkPageInSteps(snapshot, file));
  const inProject = yield* runChecks(snapshot, (check) => check.project?.(snapshot));
  // The pages' have their severities already, and an unused page's errors must stay warnings.
  const settled = settleDiagnostics(snapshot.project.severities, inProject);
  return settleDiagnostics(new Map(), [...inPages.flat(), ...settled]);
}
