/** What "25% slower" is measured against: the default species' value, or else the one that a prototype would inherit. */
import { lazy } from '../../../../shared/memoize.ts';
import { componentNames, inheritancePath } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { dataCacheBy } from './caches.ts';
import { defaultsOf } from './defaults.ts';
import { byInheritorCount, descendantsOf } from './examples.ts';
import { type Field, numberExpression } from './fields.ts';
import { type Holder, holderOf } from './holders.ts';

export interface Baseline {
  readonly value: number;
  /** The field that is compared with. */
  readonly holder: Holder;
  readonly field: Field;
  /** Undefined where the ancestor is abstract, and no relative has kept its value. */
  expression(): string | undefined;
}

/** How many relatives are asked for an abstract parent's value. */
const maxRelatives = 12;

export const baselinesOf = dataCacheBy(
  (snapshot: Snapshot, { prototype, component, contents }: Holder): ReadonlyMap<Field, Baseline> => {
    /** An expression can't name an abstract parent, so it names the best known relative that has kept the value. */
    const write = (ancestors: readonly Prototype[], base: Field): string | undefined => {
      for (const ancestor of ancestors) {
        const relatives = ancestor.abstract
          ? byInheritorCount(snapshot, descendantsOf(snapshot, ancestor, component))
          : [ancestor];
        const keeper = relatives
          .slice(0, maxRelatives)
          .map((relative) => holderOf(snapshot, relative, component))
          .find(({ contents }) =>
            contents.fields.some(({ path, value }) => path === base.path && value === base.value),
          );
        if (keeper) return numberExpression(keeper.expression, base);
      }
      return undefined;
    };

    const baselines = new Map<Field, Baseline>();
    const all = new Set(prototype?.fault ? [] : prototype?.parents);
    for (const ancestor of all) for (const parent of ancestor.parents) all.add(parent);
    const ancestors = [...all].filter((each) => component === undefined || componentNames(each).includes(component));
    // The default species' mob is the yardstick only for its relatives.
    const isRelative = (mob: Prototype): boolean => !!inheritancePath(mob, (each) => all.has(each));
    const yardsticks = defaultsOf(snapshot).filter((mob) => mob !== prototype && isRelative(mob));
    ancestors.unshift(
      ...yardsticks.filter((mob) => component === undefined || componentNames(mob).includes(component)),
    );
    for (const [index, ancestor] of ancestors.entries()) {
      const holder = holderOf(snapshot, ancestor, component);
      const inherited = holder.contents;
      const byPath = new Map(inherited === contents ? [] : inherited.fields.map((field) => [field.path, field]));
      for (const field of byPath.size > 0 ? contents.fields : []) {
        const base = byPath.get(field.path);
        if (!base || baselines.has(field) || field.form === 'count') continue;
        if (base.value === field.value || base.value * field.value <= 0) continue;
        baselines.set(field, {
          value: base.value,
          holder,
          field: base,
          expression: lazy(() => write(ancestors.slice(index), base)),
        });
      }
    }
    return baselines;
  },
);
