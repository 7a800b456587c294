/** The likely sources that a number equals, as plain data. From these, `diff` tells which numbers an edit leaves alone. */
import type { Field } from '../sources/fields.ts';
import type { Guess } from './peers.ts';

export interface EqualSource {
  readonly probability: number;
  /** The fields that its value is made from. Absent for a product, whose other factor is not at hand. */
  readonly fields?: readonly Pick<Field, 'family' | 'value'>[];
}

/** A source that is less likely than this is not worth evaluating. */
export const faintestSource = 0.01;

export function equalSourcesIn(ranked: readonly Guess[]): EqualSource[] {
  return ranked.flatMap(({ candidate, probability }) => {
    if (!candidate || candidate.fit === 'differs' || probability < faintestSource) return [];
    const { field, conversion } = candidate;
    if (conversion.kind === 'product') return { probability };
    const fields = [field, conversion.baseline?.field ?? []].flat();
    return { probability, fields: fields.map(({ family, value }) => ({ family, value })) };
  });
}
