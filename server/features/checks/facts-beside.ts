/** Checks the facts file: that it is well formed, that each entry finds its number, and that each fact holds. */
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { recorded } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { attachmentsIn, entriesByPath, entriesFor, textFileAt } from '../audit/beside/attach.ts';
import { detachedDiagnostics, judgeEntries, judgeEntry } from '../audit/beside/judge-entries.ts';
import { factsFileOf } from '../audit/beside/read-facts.ts';
import { evaluateFact } from '../facts/evaluate-fact.ts';
import type { Check } from './check.ts';

export const factsBeside: Check = {
  *prepare({ snapshot, file }) {
    for (const { fact } of entriesFor(snapshot, file.path)) {
      if (fact) evaluateFact(snapshot, fact.expression);
      yield;
    }
  },
  /** A page's own stale numbers are found with the page, so that an editor sees them in a draft. */
  page: ({ snapshot, file }) =>
    judgeEntries(snapshot, file).flatMap(({ diagnostic }) => (diagnostic?.file === file.path ? diagnostic : [])),
  isGathering: true,
  *project(snapshot) {
    yield* factsFileOf(snapshot).diagnostics;
    const pages = new Set(pageFiles(snapshot).map(({ path }) => path));
    for (const path of entriesByPath(snapshot).keys())
      yield* yield* entryProblems.steps(snapshot, [path, pages.has(path)]);
  },
};

const entryProblems = recorded('entry-problems', function* (snapshot: Snapshot, [path, isPage]: [string, boolean]) {
  const file = textFileAt(snapshot, path);
  const found: Diagnostic[] = [...detachedDiagnostics(snapshot, path, file)];
  for (const each of file ? attachmentsIn(snapshot, file).attached : []) {
    const { diagnostic, fact } = judgeEntry(snapshot, each) ?? {};
    if (diagnostic && !(isPage && diagnostic.file === path)) found.push(diagnostic);
    // These are the faults in the YAML that the fact reads.
    if (fact) found.push(...evaluateFact(snapshot, fact.expression).diagnostics);
    yield;
  }
  return found;
});
