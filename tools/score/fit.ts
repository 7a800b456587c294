/**
 * Fits a conditional logit by L-BFGS, with L2 regularisation. A feature's weight for one form of text is a weight that
 * all forms share plus a more strongly regularised one of its own.
 */
import type { Choice, WeightTable } from '../../server/features/audit/match/model.ts';
import { type Form, forms } from '../../server/features/audit/sources/context.ts';
import { minimise } from './minimise.ts';

/** The choices for one number, packed: choice `c` has the entries from `ends[c - 1]` up to `ends[c]`. */
export interface Example {
  readonly form: number;
  readonly weight: number;
  readonly ends: Int32Array;
  readonly features: Uint8Array;
  readonly values: Float32Array;
  readonly terms: readonly (readonly string[])[];
  readonly isRight: readonly boolean[];
  /** Its file's name. A term must be seen in several. */
  readonly source: string;
}

export const penalties = { shared: 0.15, form: 6, term: 1 };
/** In how many files a term must be among the right answers to get a weight. */
const minTermSources = 2;

export function exampleOf(
  choices: readonly Choice[],
  isRight: readonly boolean[],
  { form, weight, source }: { form: Form; weight: number; source: string },
): Example {
  const [features, values, ends]: [number[], number[], number[]] = [[], [], []];
  for (const choice of choices) {
    choice.values.forEach((value, feature) => {
      if (value === 0) return;
      features.push(feature);
      values.push(value);
    });
    ends.push(features.length);
  }
  const packed = {
    ends: Int32Array.from(ends),
    features: Uint8Array.from(features),
    values: Float32Array.from(values),
  };
  return { ...packed, form: forms.indexOf(form), weight, source, isRight, terms: choices.map(({ terms }) => terms) };
}

/** The choices of an example again. */
export function choicesOf({ ends, features, values, terms }: Example, featureCount: number): Choice[] {
  return terms.map((own, choice) => {
    const dense = new Array<number>(featureCount).fill(0);
    for (let at = ends[choice - 1] ?? 0; at < (ends[choice] as number); at++)
      dense[features[at] as number] = values[at] as number;
    return { values: dense, terms: own };
  });
}

export function fitWeights(
  examples: readonly Example[],
  names: readonly string[],
  iterations = 80,
): { table: WeightTable; terms: Record<string, number> } {
  const count = names.length;
  const denseCount = count * (forms.length + 1);
  const termIndex = new Map(commonTerms(examples).map((term, index) => [term, denseCount + index]));
  const termsOf = examples.map(({ terms }) => terms.map((own) => own.flatMap((term) => termIndex.get(term) ?? [])));
  const penaltyAt = (at: number): number =>
    at < count ? penalties.shared : at < denseCount ? penalties.form : penalties.term;

  const best = minimise(denseCount + termIndex.size, iterations, (point, gradient) => {
    const weights = forms.map((_, form) =>
      point.slice(0, count).map((shared, at) => shared + (point[count * (form + 1) + at] as number)),
    );
    const slopes = forms.map(() => new Float64Array(count));
    let loss = 0;
    for (const [at, value] of point.entries()) {
      loss += (penaltyAt(at) * value * value) / 2;
      gradient[at] = penaltyAt(at) * value;
    }
    for (const [index, example] of examples.entries()) {
      const dense = { weights: weights[example.form] as Float64Array, slopes: slopes[example.form] as Float64Array };
      loss += addLoss(example, termsOf[index] as number[][], dense, { weights: point, slopes: gradient });
    }
    for (const [form, own] of slopes.entries()) {
      for (const [at, slope] of own.entries())
        for (const place of [at, count * (form + 1) + at]) (gradient[place] as number) += slope;
    }
    return loss;
  });

  const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;
  const weightsOf = (at: number): number[] =>
    forms.map((_, form) => rounded((best[at] ?? 0) + (best[count * (form + 1) + at] ?? 0)));
  return {
    table: Object.fromEntries(names.map((name, at) => [name, weightsOf(at)])),
    terms: Object.fromEntries(
      [...termIndex].flatMap(([term, at]) => (Math.abs(best[at] ?? 0) < 0.1 ? [] : [[term, rounded(best[at] ?? 0)]])),
    ),
  };
}

interface Parameters {
  readonly weights: Float64Array;
  readonly slopes: Float64Array;
}

/** Minus the logarithm of the probability of the right choices. Its slopes are added to those given. */
function addLoss(
  { ends, features, values, isRight, weight }: Example,
  terms: readonly number[][],
  dense: Parameters,
  sparse: Parameters,
): number {
  const scores = new Float64Array(ends.length);
  let top = -Infinity;
  for (let choice = 0, at = 0; choice < ends.length; choice++) {
    let score = 0;
    for (const end = ends[choice] as number; at < end; at++)
      score += (values[at] as number) * (dense.weights[features[at] as number] as number);
    for (const term of terms[choice] as number[]) score += sparse.weights[term] as number;
    scores[choice] = score;
    top = Math.max(top, score);
  }
  let [all, right] = [0, Number.MIN_VALUE];
  for (let choice = 0; choice < ends.length; choice++) {
    scores[choice] = Math.exp((scores[choice] as number) - top);
    all += scores[choice] as number;
    if (isRight[choice]) right += scores[choice] as number;
  }
  for (let choice = 0; choice < ends.length; choice++) {
    const odds = scores[choice] as number;
    const slope = weight * (odds / all - (isRight[choice] ? odds / right : 0));
    if (Math.abs(slope) < 1e-7) continue;
    for (let at = ends[choice - 1] ?? 0; at < (ends[choice] as number); at++)
      (dense.slopes[features[at] as number] as number) += slope * (values[at] as number);
    for (const term of terms[choice] as number[]) (sparse.slopes[term] as number) += slope;
  }
  return weight * (Math.log(all) - Math.log(right));
}

function commonTerms(examples: readonly Example[]): string[] {
  const sources = new Map<string, Set<string>>();
  for (const { terms, isRight, source } of examples) {
    for (const term of terms.filter((_, choice) => isRight[choice]).flat())
      sources.set(term, (sources.get(term) ?? new Set()).add(source));
  }
  return [...sources].flatMap(([term, { size }]) => (size >= minTermSources ? term : [])).sort();
}
