/** Runs every check on the whole project, in steps short enough for a server to answer between them. */

import { cached } from '../../../shared/cache.ts';
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Pacer } from '../../base/pacer.ts';
import { finish, Resumable, type Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { fluentFileDiagnostics } from '../../game/locale/fluent-diagnostics.ts';
import { recorded } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { prepareGuide } from '../../guide/pages/prepare-guide.ts';
import { checkPageInSteps } from './check-page.ts';
import { checksOf } from './checks.ts';

interface Outcome {
  readonly diagnostics: Diagnostic[];
  /** For each check, the codes that it raised about the whole project. */
  readonly raised: readonly ReadonlySet<string>[];
}

/**
 * Sorted, with the project's severities. Callers share the work on one snapshot: each takes whichever step is next, so
 * one that is aborted leaves the others unharmed.
 */
export async function checkProject(snapshot: Snapshot, pacer = new Pacer()): Promise<readonly Diagnostic[]> {
  const run = runOn(snapshot);
  // A program may pass a pacer of its own, which has only `pause`.
  for (const _ of run.steps()) await pacer.pause();
  return run.result().diagnostics;
}

/**
 * Looks in `other` for problems like these of `snapshot`. It checks only `pages`, and runs only the project's checks
 * that raised these codes, which is far less work than `checkProject` when the C# differs.
 */
export function findSimilarProblems(
  snapshot: Snapshot,
  problems: readonly Diagnostic[],
  other: Snapshot,
  pages: readonly SourceFile[],
): readonly Diagnostic[] {
  const { raised } = runOn(snapshot).result();
  const isWanted = (index: number): boolean => problems.some(({ code }) => raised[index]?.has(code));
  return finish(runChecks(other, pages, isWanted)).diagnostics;
}

const runOn = cached((snapshot: Snapshot) => new Resumable(checkEverything(snapshot)));

function* checkEverything(snapshot: Snapshot): Steps<Outcome> {
  yield* prepareGuide(snapshot);
  // Every language's files would otherwise be checked in one step.
  for (const { files } of snapshot.locales.catalogues.values()) {
    for (const file of files) {
      fluentFileDiagnostics(file);
      yield;
    }
  }
  return yield* runChecks(snapshot, pageFiles(snapshot), () => true);
}

function* runChecks(
  snapshot: Snapshot,
  pages: readonly SourceFile[],
  isWanted: (checkIndex: number) => boolean,
): Steps<Outcome> {
  const inPages: Diagnostic[][] = [];
  for (const file of pages) {
    inPages.push(yield* checkPageInSteps(snapshot, file));
    yield;
  }
  const inProject: Diagnostic[][] = [];
  for (const [index, { project, isGathering }] of checksOf(snapshot).entries()) {
    const run = isGathering ? runProjectCheck : recordedProjectCheck.steps;
    inProject.push(project && isWanted(index) ? yield* run(snapshot, index) : []);
    yield;
  }
  // The pages' have their severities already, and an unused page's errors must stay warnings.
  const settled = settleDiagnostics(snapshot.project.severities, inProject.flat());
  return {
    diagnostics: settleDiagnostics(new Map(), [...inPages.flat(), ...settled]),
    raised: inProject.map((found) => new Set(found.map(({ code }) => code))),
  };
}

const recordedProjectCheck = recorded('project-problems', runProjectCheck);

/** @param index The check's place in the table. */
function* runProjectCheck(snapshot: Snapshot, index: number): Steps<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const diagnostic of checksOf(snapshot)[index]?.project?.(snapshot) ?? []) {
    if (diagnostic) found.push(diagnostic);
    yield;
  }
  return found;
}
