/** With `number-unchecked` on: asks for a source for each number that is new, and offers the likeliest. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { formatLocation } from '../../../../shared/source-location.ts';
import { likelySources } from '../../audit/audit.ts';
import { factOf } from '../../audit/tied-numbers.ts';
import { isSettled } from '../../checks/unchecked-numbers.ts';
import type { Comparison } from '../../compare/comparison.ts';
import type { NumberHistory } from './number-history.ts';
import { tieCommand } from './tie-command.ts';

/**
 * From each new one of `problems` to the same with a better hint. It goes by the numbers and not by the revision's own
 * problems, so the change that turns the check on is not asked for every number in the game.
 */
export async function newUncheckedNumbers(
  { before, after }: Comparison,
  { numbers }: NumberHistory,
  problems: readonly Diagnostic[],
): Promise<Map<Diagnostic, Diagnostic>> {
  const unchecked = new Map(
    problems.filter(({ code }) => code === 'number-unchecked').map((each) => [formatLocation(each), each]),
  );
  const found = new Map<Diagnostic, Diagnostic>();
  for (const { now, old } of numbers) {
    const { file } = now.page;
    const problem = unchecked.get(formatLocation(file.locate(now.start)));
    if (!problem || (old?.number.value === now.number.value && !isSettled(before, old))) continue;
    const lost = old && factOf(before, old);
    if (lost) {
      found.set(problem, {
        ...problem,
        hint: `It was tied to ${lost.expression}. Restore that fact, or rule the number out.`,
      });
      continue;
    }
    const [source] = (await likelySources(after, file, now.start))?.sources ?? [];
    const flags = [
      source?.agrees === false && '--correct',
      source?.within !== undefined && `--within ${source.within}`,
    ];
    const hint = source
      ? `The likeliest source is ${source.expression}, which is ${source.valueText}. If that is right: ${tieCommand(problem, source, flags)}`
      : problem.hint;
    found.set(problem, { ...problem, hint });
  }
  return found;
}
