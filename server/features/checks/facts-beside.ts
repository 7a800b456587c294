/** Checks the facts file: that it is well formed, that each entry finds its number, and that each fact holds. */
import { evaluate } from '../../game/expressions/evaluate.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { attachmentsIn, entriesByPath, textFileAt } from '../audit/beside/attach.ts';
import { detachedDiagnostics, judgeEntries, judgeEntry } from '../audit/beside/judge-entries.ts';
import { factsFileOf } from '../audit/beside/read-facts.ts';
import type { Check } from './check.ts';

export const factsBeside: Check = {
  *prepare({ snapshot, file }) {
    for (const { fact } of entriesByPath(snapshot).get(file.path) ?? []) {
      if (fact) evaluate(snapshot, fact.expression);
      yield;
    }
  },
  /** A page's own stale numbers are found with the page, so that an editor sees them in a draft. */
  page: ({ snapshot, file }) =>
    judgeEntries(snapshot, file).flatMap(({ diagnostic }) => (diagnostic?.file === file.path ? diagnostic : [])),
  *project(snapshot) {
    yield* factsFileOf(snapshot).diagnostics;
    const pages = new Set(pageFiles(snapshot));
    for (const path of entriesByPath(snapshot).keys()) {
      const file = textFileAt(snapshot, path);
      yield* detachedDiagnostics(snapshot, path, file);
      if (!file) continue;
      for (const each of attachmentsIn(snapshot, file).attached) {
        const { diagnostic, fact } = judgeEntry(snapshot, each) ?? {};
        yield pages.has(file) && diagnostic?.file === path ? undefined : diagnostic;
        // These are the faults in the YAML that the fact reads.
        if (fact) yield* evaluate(snapshot, fact.expression).diagnostics;
      }
    }
  },
};
