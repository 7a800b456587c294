/**
 * Spares the matcher the numbers that an edit cannot have made stale.
 *
 * While the C# stays the same, a prototype's values come from its own YAML and its ancestors', so comparing the edited
 * prototypes lists every value that changed. A number that equals none of those, in any of its conversions, still has
 * whatever source it had. So does one whose recorded sources are none of them. Where the list can't be known to be complete, no number is spared.
 */
import type { Steps } from '../../../../base/resumable.ts';
import type { SourceFile } from '../../../../game/files/source-file.ts';
import { componentNames } from '../../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../../game/prototypes/prototype.ts';
import { recorded, recordedForFile } from '../../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { nodesEqual, type YamlMap } from '../../../../game/yaml/nodes.ts';
import { matchedNumber } from '../../../audit/audit.ts';
import { mayHaveSource } from '../../../audit/match/eligible.ts';
import { mayBeComparison } from '../../../audit/sources/candidates.ts';
import { type Convertible, conversionsFor } from '../../../audit/sources/conversions.ts';
import type { Field } from '../../../audit/sources/fields.ts';
import { fitOf } from '../../../audit/sources/fit.ts';
import { entitiesByComponent, type Holder, holderOf, holdersOf, kindHolder } from '../../../audit/sources/holders.ts';
import { allPrototypes } from '../../../audit/sources/names.ts';
import { type Mention, mentionByKey, readPage } from '../../../audit/text/mentions.ts';
import type { Comparison } from '../../../compare/comparison.ts';
import { leastReported } from './describe-stale.ts';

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
      if (now && heldValues(before, [old.id, component]) !== heldValues(after, [old.id, component]))
        altered.push(...changedIn(holderOf(before, old, component), holderOf(after, now, component)));
      yield;
    }
  }
  return altered;
}

const heldValues = recorded('held-values', (snapshot, [id, component]: [string, string]) => {
  const entity = snapshot.prototypes.get('entity', id);
  return entity && holderOf(snapshot, entity, component).contents.fields.map(identityOf).join('\n');
});

export function mayShowOneOf(mention: Mention, altered: readonly Field[]): boolean {
  return mayEqual(gistOf(mention), altered);
}

/** The numbers of an unedited file that are likely to show one of the fields. It is read only if it has any. */
export function* numbersShowing(before: Snapshot, file: SourceFile, altered: readonly Field[]): Steps<Mention[]> {
  const isAltered = (field: Pick<Field, 'family' | 'value'>): boolean =>
    altered.some(({ family, value }) => family === field.family && value === field.value);
  const found: Mention[] = [];
  for (const gist of yield* gistsIn(before, file)) {
    if (!mayEqual(gist, altered)) continue;
    const key = [file.path, gist.index] as const;
    const touched = (yield* matchedNumber(before, key)).equalSources.filter(
      ({ fields }) => fields?.some(isAltered) ?? true,
    );
    const mention =
      touched.reduce((sum, { probability }) => sum + probability, 0) >= leastReported && mentionByKey(before, key);
    if (mention) found.push(mention);
  }
  return found;
}

/** As much of a number as tells which values it could show. */
interface Gist extends Convertible, Pick<Mention, 'index'> {
  readonly isComparison: boolean;
}

const gistsIn = recordedForFile('number-gists', (snapshot, file) =>
  readPage(snapshot, file)
    .mentions.filter((mention) => mayHaveSource(snapshot, mention))
    .map(gistOf),
);

function gistOf(mention: Mention): Gist {
  const { index, number, unit, direction, label, passage } = mention;
  return {
    index,
    number,
    unit,
    direction,
    label,
    passage: { cell: !!passage.cell },
    isComparison: mayBeComparison(mention),
  };
}

function mayEqual(gist: Gist, altered: readonly Field[]): boolean {
  // "25% slower" compares two fields, and equals neither.
  if (gist.isComparison) return altered.some(({ form }) => form !== 'count');
  const conversions = conversionsFor(gist);
  return altered.some(
    (field) =>
      mayBeFactor(gist, field) ||
      conversions(field).some(({ apply }) => fitOf(gist.number, apply(field.value)) !== 'differs'),
  );
}

/** "90 sheets" may be three stacks of 30, and a range may be a speed times a lifetime. */
function mayBeFactor({ number, unit }: Gist, { type, value, isSet }: Field): boolean {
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

function identityOf({ path, value }: Field): string {
  return `${path} ${value}`;
}

function changedIn({ contents: old }: Holder, { contents: now }: Holder): Field[] {
  const [todays, oldPaths] = [new Set(now.fields.map(identityOf)), new Set(old.fields.map(({ path }) => path))];
  // Before an entry was added, the game took it to be 0 or 1.
  const added = now.fields.filter(({ table, path }) => table && !oldPaths.has(path));
  return [
    ...old.fields.filter((field) => !todays.has(identityOf(field))),
    ...added.flatMap((field) => [0, 1].map((value) => ({ ...field, value }))),
  ];
}
