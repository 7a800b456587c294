/** The numbers of one prototype that are no longer what they were. */

import { groupBy } from '../../../shared/group-by.ts';
import { memoize } from '../../../shared/memoize.ts';
import { componentNames } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import { nodesEqual } from '../../game/yaml/nodes.ts';
import type { Comparison } from '../compare/comparison.ts';
import { type NumericField, numericFields } from './numeric-fields.ts';

export interface FieldChange {
  /** As it is now. */
  readonly prototype: Prototype;
  readonly component: string | undefined;
  readonly old: NumericField;
  /** Undefined if it is no longer set, and no default is known. */
  readonly now: NumericField | undefined;
}

/** Where a prototype keeps numbers: its own fields, as undefined, and each component. */
export function partsOf(prototype: Prototype): (string | undefined)[] {
  return [undefined, ...componentNames(prototype)];
}

export const fieldChanges = memoize((comparison: Comparison) =>
  memoize((prototype: Prototype) => partsOf(prototype).flatMap((part) => partChanges(comparison, prototype, part))),
);

export function partChanges(
  comparison: Comparison,
  prototype: Prototype,
  component: string | undefined,
): FieldChange[] {
  const earlier = comparison.before.prototypes.get(prototype.kind, prototype.id);
  if (!earlier || prototype.fault || !mayDiffer(comparison, earlier, prototype, component)) return [];
  const old = numericFields(comparison.before, earlier, component);
  const fresh = numericFields(comparison.after, prototype, component);
  return differences(old)(fresh).map((difference) => ({ prototype, component, ...difference }));
}

function mayDiffer({ before, after }: Comparison, earlier: Prototype, now: Prototype, component?: string): boolean {
  if (component === undefined) return earlier !== now;
  if (before.components !== after.components) return true;
  // A tagged member may be worked out from another prototype.
  if (before.dictionary.entries.get(now.id)?.json !== after.dictionary.entries.get(now.id)?.json) return true;
  const [old, fresh] = [before.componentData(earlier, component), after.componentData(now, component)];
  return old !== undefined && old !== fresh && !nodesEqual(old, fresh);
}

/** A number that has only moved within its list has not changed. */
const differences = memoize((old: NumericField[]) =>
  memoize((fresh: NumericField[]): Pick<FieldChange, 'old' | 'now'>[] => {
    const pathOf = ({ keys }: NumericField): string => keys.join('\n');
    const current = groupBy(fresh, pathOf);
    return [...groupBy(old, pathOf)].flatMap(([path, fields]) => {
      const others = current.get(path) ?? [];
      const arrived = without(others, fields);
      return without(fields, others).map((field, index) => ({ old: field, now: arrived[index] }));
    });
  }),
);

function without(fields: readonly NumericField[], others: readonly NumericField[]): NumericField[] {
  const values = new Set(others.map(({ value }) => value));
  return fields.filter(({ value }) => !values.has(value));
}
