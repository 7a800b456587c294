/** What like numbers need to know of each other's candidates. It is plain data, so it can be recorded. */
import type { Candidate } from '../sources/candidates.ts';
import type { Field } from '../sources/fields.ts';
import type { Holder } from '../sources/holders.ts';

export interface Sketch extends Pick<Candidate, 'family' | 'role' | 'value' | 'fit'> {
  readonly field: Pick<Field, 'family' | 'key' | 'path'>;
  readonly subject: {
    readonly holder: Pick<Holder, 'expression' | 'name'>;
    readonly start: { readonly id: string } | undefined;
  };
}

export function sketchOf({ family, role, value, fit, field, subject }: Candidate): Sketch {
  const { holder, start } = subject;
  return {
    ...{ family, role, value, fit },
    field: { family: field.family, key: field.key, path: field.path },
    subject: {
      holder: { expression: holder.expression, name: holder.name },
      start: start && { id: start.id },
    },
  };
}
