/** Runs every check on the whole project, in steps short enough for a server to answer between them. */
import { cached } from '../../../shared/cache.ts';
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Pacer } from '../../base/pacer.ts';
import { finish, Resumable, type Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { fluentFileDiagnostics } from '../../game/locale/fluent-diagnostics.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { prepareGuide } from '../../guide/pages/prepare-guide.ts';
import type { Check } from './check.ts';
import { checkPageInSteps } from './check-page.ts';
import { checksOf } from './checks.ts';

interface Checks {
  readonly onPages: Iterable<Check>;
  readonly onProject: Iterable<Check>;
}

interface Outcome {
  readonly diagnostics: Diagnostic[];
  /** By check, the codes that it raised. */
  readonly raised: Readonly<Record<keyof Checks, Map<Check, Set<string>>>>;
}

/**
 * Sorted, with the project's severities. Callers share the work on one snapshot: each takes whichever step is next, so
 * one that is aborted leaves the others unharmed.
 */
export async function checkProject(snapshot: Snapshot, pacer = new Pacer()): Promise<readonly Diagnostic[]> {
  const run = runOn(snapshot);
  for (const _ of run.steps()) await pacer.pause();
  return run.result().diagnostics;
}

/**
 * Looks in `other` for problems like these of `snapshot`. Only the checks that raised their codes are run, and only on
 * `pages`, which is far less work than `checkProject`.
 */
export function findSimilarProblems(
  snapshot: Snapshot,
  problems: readonly Diagnostic[],
  other: Snapshot,
  pages: readonly SourceFile[],
): readonly Diagnostic[] {
  const { raised } = runOn(snapshot).result();
  const wanted = [...new Set(problems.map(({ code }) => code))];
  const raising = (part: keyof Checks): Check[] =>
    [...raised[part]].filter(([, codes]) => wanted.some((code) => codes.has(code))).map(([check]) => check);
  return finish(runChecks(other, pages, { onPages: raising('onPages'), onProject: raising('onProject') })).diagnostics;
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
  const checks = checksOf(snapshot);
  return yield* runChecks(snapshot, pageFiles(snapshot), { onPages: checks, onProject: checks });
}

function* runChecks(snapshot: Snapshot, pages: readonly SourceFile[], checks: Checks): Steps<Outcome> {
  const raised: Outcome['raised'] = { onPages: new Map(), onProject: new Map() };
  const record = (part: keyof Checks, { code }: Diagnostic, check: Check): void =>
    void raised[part].set(check, (raised[part].get(check) ?? new Set<string>()).add(code));
  const inPages: Diagnostic[][] = [];
  for (const file of pages)
    inPages.push(yield* checkPageInSteps(snapshot, file, checks.onPages, (...found) => record('onPages', ...found)));
  const inProject: Diagnostic[] = [];
  for (const check of checks.onProject) {
    for (const diagnostic of check.project?.(snapshot) ?? []) {
      if (diagnostic) {
        inProject.push(diagnostic);
        record('onProject', diagnostic, check);
      }
      yield;
    }
    yield;
  }
  // The pages' have their severities already, and an unused page's errors must stay warnings.
  const settled = settleDiagnostics(snapshot.project.severities, inProject);
  return { diagnostics: settleDiagnostics(new Map(), [...inPages.flat(), ...settled]), raised };
}
