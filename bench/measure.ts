/** What a measure is given, what it reports, and the statistics that they share. */
import { readingTime } from './processes.ts';

export interface Bench {
  /** A copy of the checkout, or a generated tree: measures may write to it. */
  readonly root: string;
  /** For anything else that a measure writes. */
  readonly scratch: string;
  /** The command of an earlier release, which runs with an empty cache are held to. */
  readonly release: string | undefined;
}

export interface Row {
  readonly what: string;
  readonly ours: number;
  readonly unit: string;
  /** What `ours` is divided by. Without one, the target is in `unit`. */
  readonly baseline?: { readonly name: string; readonly value: number };
  readonly atMost?: number;
  readonly atLeast?: number;
}

export type Measure = (bench: Bench) => AsyncIterable<Row>;

/** R is taken anew for each figure, just after it, since a machine's speed drifts. */
export function againstR({ root }: Bench, what: string, milliseconds: number, atMost?: number): Row {
  return { what, ours: milliseconds, unit: 'ms', baseline: { name: 'R', value: readingTime(root) }, atMost };
}

export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? Number.NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

/** One after another, so that they do not disturb each other. */
export async function repeat<T>(count: number, sample: (index: number) => T | Promise<T>): Promise<T[]> {
  const samples: T[] = [];
  for (let index = 0; index < count; index++) samples.push(await sample(index));
  return samples;
}
