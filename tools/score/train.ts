/** Fits the weights once for each checkout, without it and without the lines that it shares, and once on them all. */
import { finish } from '../../server/base/resumable.ts';
import {
  firstFeatures,
  firstOptions,
  Matcher,
  type Option,
  secondFeatures,
} from '../../server/features/audit/match/matcher.ts';
import { Model, type Weights, type WeightTable } from '../../server/features/audit/match/model.ts';
import { contextOf, forms } from '../../server/features/audit/sources/context.ts';
import { subjectsOf } from '../../server/features/audit/sources/subjects.ts';
import { type Checkout, shapeOf, type Trial } from './checkout.ts';
import { choicesOf, type Example, exampleOf, fitWeights } from './fit.ts';

interface Lesson {
  readonly checkout: Checkout;
  readonly trial: Trial;
  readonly shape: string;
  readonly example: Example;
}

export interface Training {
  readonly leftOut: ReadonlyMap<Checkout, Weights>;
  /** What the second pass had to choose from, after a first pass that had not seen the checkout. */
  readonly options: ReadonlyMap<Trial, readonly Option[]>;
  /** The trials whose source was among the candidates at all. */
  readonly listed: ReadonlySet<Trial>;
  all(): Weights;
}

/** Most wrong candidates are hopeless, so after a rough fit only so many are kept for each number. */
const hardest = 60;

export function train(checkouts: readonly Checkout[], log: (step: string) => void): Training {
  const [firstNames, secondNames] = [firstFeatures.map(({ name }) => name), secondFeatures.map(({ name }) => name)];
  const lessonsOf = (
    optionsOf: (checkout: Checkout) => (trial: Trial & { mention: object }) => readonly Option[],
  ): Lesson[] =>
    checkouts.flatMap((checkout) => {
      log(checkout.name);
      const options = optionsOf(checkout);
      return [...checkout.trials, ...checkout.exercises].flatMap((trial) => {
        if (!trial.mention) return [];
        const example = checkout.example(trial, trial.mention, options(trial as Trial & { mention: object }));
        return { checkout, trial, shape: trial.shape ?? shapeOf(trial.mention), example };
      });
    });
  const without = (lessons: readonly Lesson[], left?: Checkout): Example[] =>
    lessonsWithout(lessons, left).map(({ example }) => example);

  log('first pass');
  const everything = lessonsOf(({ snapshot }) => ({ mention }) => {
    const context = finish(contextOf(snapshot, mention));
    return firstOptions(context, finish(subjectsOf(context)));
  });
  // "No source" is the first choice, and is right only if no other is.
  const listed = new Set(everything.flatMap(({ trial, example }) => (example.isRight[0] ? [] : trial)));
  const rough = new Model(firstNames, fitWeights(without(everything), firstNames, 25).table);
  const first = everything.map((lesson) => ({ ...lesson, example: pruned(lesson.example, rough, firstNames.length) }));
  const firstTables = new Map(checkouts.map((left) => [left, fitWeights(without(first, left), firstNames).table]));

  log('second pass');
  const options = new Map<Trial, readonly Option[]>();
  const second = lessonsOf((checkout) => {
    const matcher = new Matcher(checkout.snapshot, { first: firstTables.get(checkout) ?? {}, second: {}, terms: {} });
    return (trial) => options.set(trial, finish(matcher.secondOptions(trial.mention))).get(trial) ?? [];
  });
  const weightsWithout = (left?: Checkout): Weights => {
    const { table, terms } = fitWeights(without(second, left), secondNames);
    return {
      first: (left && firstTables.get(left)) ?? fitWeights(without(first), firstNames).table,
      second: withRealPrior(table, lessonsWithout(second, left)),
      terms,
    };
  };
  log('fitting');
  return {
    leftOut: new Map(checkouts.map((left) => [left, weightsWithout(left)])),
    options,
    listed,
    all: weightsWithout,
  };
}

function lessonsWithout(lessons: readonly Lesson[], left: Checkout | undefined): Lesson[] {
  return lessons.filter(({ checkout, shape }) => checkout !== left && !left?.sentences.has(shape));
}

/**
 * Retyping makes wrong numbers far commoner in the lessons than in real text, above all in prose. So the odds of a value
 * that differs are lowered again, by the share of wrong numbers that were real (King and Zeng, Political Analysis 2001).
 */
function withRealPrior(table: WeightTable, lessons: readonly Lesson[]): WeightTable {
  const corrections = forms.map((_, form) => {
    const weightOf = (isCounted: (trial: Trial) => boolean): number =>
      lessons.reduce(
        (sum, { trial, example }) => sum + (example.form === form && isCounted(trial) ? example.weight : 0),
        0,
      );
    return Math.log1p(
      weightOf(({ isRetyped }) => isRetyped) / (weightOf(({ label }) => label.verdict === 'stale') + 1),
    );
  });
  const raised = (name: string): number[] =>
    corrections.map((correction, form) => Number(((table[name]?.[form] ?? 0) + correction).toFixed(2)));
  return { ...table, equal: raised('equal'), noSource: raised('noSource') };
}

function pruned(example: Example, model: Model, featureCount: number): Example {
  const choices = choicesOf(example, featureCount);
  const form = forms[example.form] ?? 'prose';
  const probabilities = model.probabilities(choices, form);
  const least = probabilities.toSorted((a, b) => b - a)[hardest] ?? 0;
  const isKept = (_: unknown, at: number): boolean =>
    at === 0 || example.isRight[at] === true || (probabilities[at] ?? 0) > least;
  return exampleOf(choices.filter(isKept), example.isRight.filter(isKept), { ...example, form });
}

/** One weight, or one feature's weights, on each line, so that a new fit can be read as a diff. */
export function weightsText(weights: Weights): string {
  return `${JSON.stringify(weights, null, 2).replace(/\[([^\]"]*)\]/g, (_, list: string) => `[${list.trim().replace(/\s+/g, ' ')}]`)}\n`;
}
