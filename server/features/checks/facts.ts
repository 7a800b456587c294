/** Checks that each fact holds. One that is malformed is found with the page's other syntax errors. */

import type { Steps } from '../../base/resumable.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { factsIn, judgeFacts } from '../facts/judge-facts.ts';
import type { Check, CheckedPage } from './check.ts';

export const facts: Check = {
  prepare: factValueSteps,
  page: ({ snapshot, file }) => judgeFacts(snapshot, file).flatMap(({ diagnostics }) => diagnostics),
  /** Faults in the YAML that facts read. */
  *project(snapshot) {
    for (const file of pageFiles(snapshot)) {
      for (const { expression } of factsIn(snapshot, file)) yield* evaluate(snapshot, expression).diagnostics;
    }
  },
};

/** Evaluates a page's facts, one in each step, so that whatever asks for them next finds them cached. */
export function* factValueSteps({ snapshot, file }: Pick<CheckedPage, 'snapshot' | 'file'>): Steps {
  for (const { expression } of factsIn(snapshot, file)) {
    evaluate(snapshot, expression);
    yield;
  }
}
