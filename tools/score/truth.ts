/** Whether a candidate is the labelled source. Two spellings are the same source if the same line sets their value. */
import { evaluatedNumber } from '../../server/features/audit/number-source.ts';
import { type Candidate, expressionOf } from '../../server/features/audit/sources/candidates.ts';
import { evaluate } from '../../server/game/expressions/evaluate.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { memoizeText } from '../../shared/memoize.ts';
import type { Label } from './labels.ts';

/** `FixedPoint2` arithmetic keeps two decimals, so two spellings may differ by a little. */
const tolerance = 0.005;

export class Truth {
  private readonly sources = memoizeText((expression) => ({
    value: evaluatedNumber(this.snapshot, expression) ?? Number.NaN,
    places: evaluate(this.snapshot, expression)
      .origins()
      .map(({ at }) => `${at.file}:${at.line}:${at.column}`),
  }));

  constructor(private readonly snapshot: Snapshot) {}

  isSource({ expressions }: Label, expression: string, value: number): boolean {
    return expressions.some((labelled) => {
      const right = this.sources(labelled);
      if (!(Math.abs(value - right.value) <= Math.max(1e-3, Math.abs(right.value) * tolerance))) return false;
      if (expression === labelled) return true;
      const absentKey = (text: string): string | undefined => /GetValueOrDefault\('(\w+)'/.exec(text)?.[1];
      if (absentKey(expression)) return absentKey(expression) === absentKey(labelled);
      return right.places.includes(this.sources(expression).places[0] ?? '');
    });
  }

  /** Which of the candidates are right. */
  among(label: Label, candidates: readonly (Candidate | undefined)[]): boolean[] {
    return candidates.map((candidate) => !!candidate && this.isSource(label, expressionOf(candidate), candidate.value));
  }
}
