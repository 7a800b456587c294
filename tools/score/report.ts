/** Prints the scorer's tables, in Markdown, and lists its misses. */
import { merged } from '../../server/features/audit/match/verdict.ts';
import { expressionOf } from '../../server/features/audit/sources/candidates.ts';
import { placeOf } from '../../server/features/audit/tied-numbers.ts';
import { groupBy } from '../../shared/group-by.ts';
import { isUnstudied, labelForms } from './labels.ts';
import { type Measure, measure, measures, type Outcome, type Share } from './measures.ts';

export function share({ hits, of }: Share): string {
  return of === 0 ? '-' : `${Math.round((hits / of) * 100)}% ${hits}/${of}`;
}

export function table(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const [head = [], ...body] = rows;
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

export function auditTable(outcomes: readonly Outcome[]): string {
  const names = Object.keys(measures) as Measure[];
  const groups: [string, readonly Outcome[]][] = [
    ['unstudied files', outcomes.filter(({ label }) => isUnstudied(label))],
    ['all', outcomes],
    ...labelForms.map((form): [string, Outcome[]] => [form, outcomes.filter(({ label }) => label.form === form)]),
    ...groupBy(outcomes, ({ checkout }) => checkout),
  ];
  return table([
    ['', ...names],
    ...groups.map(([name, some]) => [name, ...names.map((each) => share(measure(some, each)))]),
  ]);
}

/** The numbers that were not given their label's verdict and source. Those of unstudied files are never listed. */
export function misses(outcomes: readonly Outcome[]): string[] {
  return outcomes.flatMap(({ checkout, label, isRetyped, verdict, place, isListed, ranked }) => {
    const isRight = label.verdict === 'none' ? verdict === 'unknown' : verdict !== 'unknown' && place === 0;
    if (isRight || isRetyped || isUnstudied(label)) return [];
    const at = label.mention && placeOf(label.mention);
    const around = at
      ? `${at.sentence.slice(Math.max(0, at.sentenceOffset - 70), at.sentenceOffset)}«${at.sentence.slice(at.sentenceOffset).slice(0, 60)}`
      : 'not read';
    const guesses = merged(ranked)
      .slice(0, 2)
      .map(
        ({ candidate, probability }) =>
          `${probability.toFixed(2)} ${candidate ? expressionOf(candidate) : 'no source'}`,
      );
    const truth = `${label.verdict} ${label.expressions[0] ?? ''} (${isListed ? `place ${place}` : 'not listed'})`;
    return [checkout, label.form, `${label.file}:${at?.line ?? ''}`, around, truth, verdict, ...guesses].join('\t');
  });
}
