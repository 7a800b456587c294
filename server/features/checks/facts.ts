/** Checks that each fact holds. One that is malformed is found with the page's other syntax errors. */
import { evaluate } from '../../game/expressions/evaluate.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { factsIn, judgeFacts } from '../facts/judge-facts.ts';
import type { Check } from './check.ts';

export const facts: Check = {
  *prepare({ snapshot, file }) {
    for (const { expression } of factsIn(snapshot, file)) {
      evaluate(snapshot, expression);
      yield;
    }
  },
  page: ({ snapshot, file }) => judgeFacts(snapshot, file).flatMap(({ diagnostics }) => diagnostics),
  /** Faults in the YAML that facts read. */
  *project(snapshot) {
    for (const file of pageFiles(snapshot)) {
      for (const { expression } of factsIn(snapshot, file)) yield* evaluate(snapshot, expression).diagnostics;
    }
  },
};
