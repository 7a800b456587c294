/** Turns what the evaluator worked out into a `Value`. A part that is unknown leaves the other parts known. */

import { isDeepStrictEqual } from 'node:util';
import { cached } from '../../../shared/cache.ts';
import { type DictionaryEntry, isUnknown, type UnknownValue, unknown, type Value } from '../../../shared/value.ts';
import { elementType, itemsOf } from '../csharp/runtime/collections.ts';
import { type Datum, Instance, List, Sequence, unboxed } from '../csharp/runtime/data.ts';
import { HashTable } from '../csharp/runtime/hash-table.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { runtimeType } from '../csharp/runtime/runtime-type.ts';
import { scalarValue } from '../csharp/runtime/scalar-value.ts';
import { textOf } from '../csharp/runtime/text.ts';
import { notFollowed, settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Type } from '../csharp/types/type.ts';
import { dataFieldsOf, instanceMembers } from './data-fields.ts';
import { prototypeKind } from './registry.ts';
import type { Session } from './session.ts';

export class ValueBuilder {
  private readonly open: Datum[] = [];

  constructor(private readonly session: Session) {}

  /** Never throws. */
  build(compute: () => Datum, declared: () => Type): Value {
    const outcome = settle(() => this.convert(compute(), declared()));
    if (!(outcome instanceof Unknown)) return outcome;
    this.session.report(outcome);
    return unknown(outcome.reason);
  }

  private convert(datum: Datum, declared: Type): Value {
    const { run } = this.session;
    if (datum === null) return { type: declared.display, value: null };
    const actual = runtimeType(datum, declared);
    const type = actual.is(declared.underlying) ? declared : actual;
    const scalar = scalarValue(unboxed(datum), type, run);
    if (scalar) return scalar;
    if (this.open.includes(datum)) throw new Unknown('the object holds itself');
    this.open.push(datum);
    try {
      return run.nested(() => this.structure(datum, datum instanceof Instance ? type : declared));
    } finally {
      this.open.pop();
    }
  }

  private structure(datum: Datum, type: Type): Value {
    const { run } = this.session;
    const text = settle(() => textOf(datum, type, run));
    // The engine nests this class in another, which our library can't say.
    const isUnnamed = text instanceof Unknown || String(text).includes('.ComponentRegistryEntry');
    const common = { type: type.display, ...(isUnnamed ? {} : { defaultText: String(text) }) };
    if (datum instanceof HashTable && datum.isDictionary)
      return { ...common, kind: 'dictionary', value: this.entries(datum, undefined) };
    if (datum instanceof List || datum instanceof HashTable || datum instanceof Sequence) {
      const element = elementType(type) ?? elementType(datum.type) ?? type;
      return { ...common, kind: 'list', value: Array.from(itemsOf(datum, run), (item) => this.part(item, element)) };
    }
    if (!(datum instanceof Instance)) throw notFollowed(`a value of type ${type.display}`);
    const amounts = datum.type.name === 'DamageSpecifier' ? datum.type.dataMember('DamageDict') : undefined;
    const damage = amounts && readMember(datum, amounts, run);
    if (damage instanceof HashTable) return { ...common, kind: 'damage', value: this.entries(damage, 'damageType') };
    const members = shownMembers(datum.type).map((member) => [
      member.name,
      this.build(
        () => readMember(datum, member, run),
        () => member.type,
      ),
    ]);
    return { ...common, kind: 'object', value: Object.fromEntries(members) };
  }

  private part(datum: Datum, type: Type): Value {
    return this.build(
      () => datum,
      () => type,
    );
  }

  private entries(table: HashTable, keyKind: string | undefined): DictionaryEntry[] {
    const keyType = table.type.argument(0);
    const kind = keyKind ?? (keyType.builtin === 'ProtoId' ? prototypeKind(keyType.argument(0)) : undefined);
    return table.entries().map(({ key, value }) => {
      const labels = kind === undefined ? {} : this.session.labelsOf(kind, textOf(key, keyType, this.session.run));
      const entry = { key: this.part(key, keyType), value: this.part(value, table.type.argument(1)) };
      return Object.keys(labels).length > 0 ? { ...entry, labels } : entry;
    });
  }
}

/** What two readings of one value have in common. Where they differ, in whole or in an object's members, it is `why`. */
export function agreed(value: Value, other: Value | undefined, why: UnknownValue): Value {
  if (isUnknown(value) || isDeepStrictEqual(value, other)) return value;
  if (value.kind !== 'object' || other?.kind !== 'object' || value.type !== other.type) return why;
  const members = Object.entries(value.value).map(([name, part]) => [name, agreed(part, other.value[name], why)]);
  const { defaultText, ...rest } = value;
  return { ...(defaultText === other.defaultText ? value : rest), value: Object.fromEntries(members) };
}

/** What the object holds: its data fields, and its public fields and automatic properties. */
export const shownMembers: (type: Type) => readonly Member[] = cached((type: Type) => {
  if (type.builtin === 'ComponentRegistry') return type.members('Entries');
  const fields = new Set(dataFieldsOf(type).map(({ member }) => member));
  return instanceMembers(type).filter(
    (member) => fields.has(member) || (member.has('public') && member.isStored && !member.isStatic),
  );
});
