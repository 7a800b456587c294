/** A conditional logit: each choice has a score, the weighted sum of its features, and the scores give probabilities. */
import { type Form, forms } from '../sources/context.ts';

/** By a feature's name, its weight for each of `forms` in turn. */
export type WeightTable = Readonly<Record<string, readonly number[]>>;

export interface Weights {
  readonly first: WeightTable;
  readonly second: WeightTable;
  /** The second pass also has a weight for each of some words. */
  readonly terms: Readonly<Record<string, number>>;
}

/** One answer that could be given for a number, as the model sees it. */
export interface Choice {
  /** In the order of the pass's features. */
  readonly values: readonly number[];
  readonly terms: readonly string[];
}

export class Model {
  private readonly vectors: number[][];
  private readonly terms: ReadonlyMap<string, number>;

  constructor(names: readonly string[], table: WeightTable, terms: Weights['terms'] = {}) {
    this.vectors = forms.map((_, form) => names.map((name) => table[name]?.[form] ?? 0));
    this.terms = new Map(Object.entries(terms));
  }

  probabilities(choices: readonly Choice[], form: Form): number[] {
    const weights = this.weightsFor(form);
    return softmax(
      choices.map(({ values, terms }) => {
        let score = 0;
        for (let index = 0; index < values.length; index++)
          score += (values[index] as number) * (weights[index] as number);
        for (const term of terms) score += this.terms.get(term) ?? 0;
        return score;
      }),
    );
  }

  /** What each feature adds to a choice's score. */
  contributions({ values }: Choice, form: Form): number[] {
    return this.weightsFor(form).map((weight, index) => weight * (values[index] ?? 0));
  }

  private weightsFor(form: Form): readonly number[] {
    return this.vectors[forms.indexOf(form)] ?? [];
  }
}

function softmax(scores: readonly number[]): number[] {
  const top = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  const odds = scores.map((score) => Math.exp(score - top));
  const sum = odds.reduce((a, b) => a + b, 0);
  return odds.map((each) => each / sum);
}
