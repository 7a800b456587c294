/** Tells what came of a batch of decisions, for `tie` and `audit`. */
import { groupBy } from '../../../shared/group-by.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import { factsFileName } from '../../features/audit/beside/facts-schema.ts';
import type { Outcome } from '../../features/settle/decision.ts';
import { counted } from './check-reporters/text.ts';

/** Lists each correction, then a line for each file. Refusals come last, where they are seen first. */
export function outcomeLines(outcomes: readonly Outcome[]): string[] {
  const accepted = outcomes.filter((outcome) => outcome.result !== 'refused');
  const refused = outcomes.filter((outcome) => outcome.result === 'refused');
  const corrections = accepted
    .filter(({ result }) => result === 'corrected')
    .flatMap(({ decision, sentence }) => [
      `${formatLocation(decision)}: corrected to ${decision.expression}`,
      `  - ${sentence.before}`,
      `  + ${sentence.after}`,
    ]);
  const byFile = groupBy(
    accepted,
    ({ decision, beside }) => `${decision.file}${beside ? `, by ${factsFileName}` : ''}`,
  );
  const counts = [...byFile].map(([file, made]) => {
    const parts = Object.entries(verbs).flatMap(([result, verb]) => {
      const count = made.filter((outcome) => outcome.result === result).length;
      return count > 0 ? `${verb} ${counted(count, 'number')}` : [];
    });
    return `${parts.join(', ').replace(/^./, (first) => first.toUpperCase())} in ${file}.`;
  });
  // A file that can't be written fails all its decisions for one reason.
  const faults = new Set(refused.flatMap(({ isWriteFault, reason }) => (isWriteFault ? reason : [])));
  const refusals = refused.flatMap(({ isWriteFault, decision, reason }) =>
    isWriteFault ? [] : `${formatLocation(decision)}: refused: ${reason}`,
  );
  return [...corrections, ...counts, ...refusals, ...faults];
}

const verbs = {
  tied: 'tied',
  corrected: 'corrected and tied',
  'ruled-out': 'ruled out',
  unchanged: 'had already settled',
};
