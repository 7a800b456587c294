/**
 * Spares the matcher the numbers that an edit cannot have made stale.
 *
 * While the C# stays the same, a prototype's values come from its own YAML and its ancestors', so comparing the edited
 * prototypes lists every value that changed. A number that equals none of those, in any of its conversions, still has
 * whatever source it had. Where the list can't be known to be complete, no number is spared.
 */
import type { Steps } from '../../../../base/resumable.ts';
import { componentNames } from '../../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { nodesEqual, type YamlMap } from '../../../../game/yaml/nodes.ts';
import { mayBeComparison } from '../../../audit/sources/candidates.ts';
import { conversionsFor } from '../../../audit/sources/conversions.ts';
import type { Field } from '../../../audit/sources/fields.ts';
import { fitOf } from '../../../audit/sources/fit.ts';
import { entitiesByComponent, type Holder, holderOf, holdersOf, kindHolder } from '../../../audit/sources/holders.ts';
import { allPrototypes } from '../../../audit/sources/names.ts';
import type { Mention } from '../../../audit/text/mentions.ts';
import type { Comparison } from '../../../compare/comparison.ts';

/** The fields whose values changed, as they were. Undefined if any value may have. */
export function* alteredFields({ before, after }: Comparison): Steps<Field[] | undefined> {
  if (before.components !== after.components) return undefined;
  if (before.prototypes === after.prototypes) return [];
  const altered = before.prototypes
    .kinds()
    .flatMap((kind) => changedIn(kindHolder(before, kind), kindHolder(after, kind)));
  const compared = new Map<YamlMap | undefined, Set<YamlMap | undefined>>();
  for (const old of allPrototypes(before)) {
    const now = after.prototypes.get(old.kind, old.id);
    if (now === old) continue;
    if (!now) return undefined;
    const isEdited = (part: string): boolean => {
      const [then, today] = [dataOf(before, old, part), dataOf(after, now, part)];
      // Descendants that override nothing share their ancestor's data.
      const known = compared.get(then) ?? new Set();
      if (known.has(today)) return false;
      compared.set(then, known.add(today));
      return !then || !today || !nodesEqual(then, today);
    };
    for (const holder of holdersOf(before, old, isEdited)) {
      const [today] = holdersOf(after, now, (part) => part === holder.name);
      // Another reference leads a text to other prototypes' values, and a damage group's list divides all that use it.
      if (!today || !hasSameReferences(holder, today)) return undefined;
      altered.push(...changedIn(holder, today));
    }
    yield;
  }
  // A tagged component's computed members run C#, which may look up any prototype.
  for (const component of before.components.tagged.keys()) {
    for (const old of entitiesByComponent(before).get(component) ?? []) {
      const now = after.prototypes.get('entity', old.id);
      if (now) altered.push(...changedIn(holderOf(before, old, component), holderOf(after, now, component)));
      yield;
    }
  }
  return altered;
}

export function mayShowOneOf(mention: Mention, altered: readonly Field[]): boolean {
  // "25% slower" compares two fields, and equals neither.
  if (mayBeComparison(mention)) return altered.some(({ form }) => form !== 'count');
  const conversions = conversionsFor(mention);
  return altered.some(
    (field) =>
      mayBeFactor(mention, field) ||
      conversions(field).some(({ apply }) => fitOf(mention.number, apply(field.value)) !== 'differs'),
  );
}

/** "90 sheets" may be three stacks of 30, and a range may be a speed times a lifetime. */
function mayBeFactor({ number, unit }: Mention, { type, value, isSet }: Field): boolean {
  if (unit.quantity === 'distance') return isSet;
  return isSet && unit.quantity === undefined && type === 'integer' && number.value % value === 0;
}

function dataOf(snapshot: Snapshot, prototype: Prototype, part: string): YamlMap | undefined {
  if (prototype.fault) return undefined;
  if (prototype.kind !== 'entity') return snapshot.fields(prototype);
  return componentNames(prototype).includes(part) ? snapshot.componentData(prototype, part) : undefined;
}

function hasSameReferences(one: Holder, other: Holder): boolean {
  const idsIn = ({ contents }: Holder): string => contents.references.map(({ id }) => id).join('\n');
  return idsIn(one) === idsIn(other);
}

function changedIn({ contents: old }: Holder, { contents: now }: Holder): Field[] {
  const identity = ({ path, value }: Field): string => `${path} ${value}`;
  const [todays, oldPaths] = [new Set(now.fields.map(identity)), new Set(old.fields.map(({ path }) => path))];
  // Before an entry was added, the game took it to be 0 or 1.
  const added = now.fields.filter(({ table, path }) => table && !oldPaths.has(path));
  return [
    ...old.fields.filter((field) => !todays.has(identity(field))),
    ...added.flatMap((field) => [0, 1].map((value) => ({ ...field, value }))),
  ];
}
