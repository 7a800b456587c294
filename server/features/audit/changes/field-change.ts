/** What has become of a field, and which prototypes and constants a change edited. */

import { componentNames } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { nodesEqual } from '../../../game/yaml/nodes.ts';
import type { Comparison } from '../../compare/comparison.ts';
import type { Field } from '../sources/fields.ts';
import { constantHolders, type Holder, holderOf, kindHolder } from '../sources/holders.ts';
import { allPrototypes } from '../sources/names.ts';

export interface FieldChange {
  /** As it was. */
  readonly holder: Holder;
  readonly old: Field;
  /** Undefined if it is no longer set, and no default is known. */
  readonly now: Field | undefined;
}

/** Undefined where its whole prototype is gone or broken. A number that has only moved in its list keeps its value. */
export function changeOf(after: Snapshot, holder: Holder, old: Field): FieldChange | undefined {
  const today = holderIn(after, holder);
  const alike = today?.contents.fields.filter(
    ({ family, key, form }) => family === old.family && key === old.key && form === old.form,
  );
  const now =
    alike?.find(({ value }) => value === old.value) ?? alike?.find(({ path }) => path === old.path) ?? alike?.[0];
  return today && { holder, old, now };
}

/** The same holder in another snapshot. */
function holderIn(snapshot: Snapshot, { prototype, component, name, file }: Holder): Holder | undefined {
  if (file !== undefined) return constantHolders(snapshot, file).find((other) => other.name === name);
  if (!prototype) return kindHolder(snapshot, name);
  const same = snapshot.prototypes.get(prototype.kind, prototype.id);
  if (!same || same.fault) return undefined;
  return component === undefined || componentNames(same).includes(component)
    ? holderOf(snapshot, same, component)
    : undefined;
}

/** As they were. Their descendants would only repeat them. */
export function editedPrototypes({ before, after, changedFiles }: Comparison): Prototype[] {
  if (before.prototypes === after.prototypes) return [];
  return allPrototypes(before).filter((old) => {
    const now = after.prototypes.get(old.kind, old.id);
    return now && now !== old && changedFiles.has(old.own.file.path) && !nodesEqual(old.own, now.own);
  });
}
