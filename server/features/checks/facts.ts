/** Checks that each fact holds. One that is malformed is found with the page's other syntax errors. */

import type { Steps } from '../../base/resumable.ts';
import { recordedForFile } from '../../game/reads/recorded.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { evaluateFact } from '../facts/evaluate-fact.ts';
import { factsIn, judgeFacts } from '../facts/judge-facts.ts';
import type { Check, CheckedPage } from './check.ts';

export const facts: Check = {
  prepare: factValueSteps,
  page: ({ snapshot, file }) => judgeFacts(snapshot, file).flatMap(({ diagnostics }) => diagnostics),
  /** Faults in the YAML that facts read. */
  *project(snapshot) {
    for (const file of pageFiles(snapshot)) yield* yield* faultsBehindFacts(snapshot, file);
  },
};

const faultsBehindFacts = recordedForFile('fact-faults', (snapshot, file) =>
  factsIn(snapshot, file).flatMap(({ expression }) => evaluateFact(snapshot, expression).diagnostics),
);

/** Evaluates a page's facts, one in each step, so that whatever asks for them next finds them cached. */
export function* factValueSteps({ snapshot, file }: Pick<CheckedPage, 'snapshot' | 'file'>): Steps {
  for (const { expression } of factsIn(snapshot, file)) {
    evaluateFact(snapshot, expression);
    yield;
  }
}
