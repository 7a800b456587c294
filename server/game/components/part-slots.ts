/** Steps from a collection to its items and entries. */
import { builtin } from '../csharp/library/library.ts';
import { elementType, isDictionaryType, itemsOf } from '../csharp/runtime/collections.ts';
import { type Datum, Instance, known, List } from '../csharp/runtime/data.ts';
import { HashTable } from '../csharp/runtime/hash-table.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { textOf } from '../csharp/runtime/text.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Type } from '../csharp/types/type.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';
import { dataFieldsOf } from './data-fields.ts';
import { isInferredClass } from './read-inferred.ts';
import { keyNode, readNode } from './read-node.ts';
import { inferredSlot, Slot, type SlotFacts, type Step } from './slot.ts';

export interface EntrySlots {
  /** The key's default text in the invariant culture. */
  readonly name: string;
  readonly key: Slot;
  readonly value: Slot;
}

export function itemSlots(holder: Slot): Slot[] {
  const owner = holder.opened;
  const { datum, session, facts } = owner;
  const isCollection = datum instanceof List || (datum instanceof HashTable && !datum.isDictionary);
  const items = isCollection ? settle(() => [...itemsOf(datum, session.run)]) : datum;
  if (items instanceof Unknown) {
    const written = facts.node instanceof YamlList ? facts.node.items : [];
    return written.map((node, index) => salvaged(owner, items, { kind: 'item', index }, node, elementType(owner.type)));
  }
  if (!isCollection || !Array.isArray(items)) return [];
  const type = facts.typing === 'inferred' ? undefined : (elementType(owner.type) ?? elementType(datum.type));
  const nodes = datum instanceof List ? datum.nodes : datum.entries().map((entry) => entry.nodes?.[0]);
  return items.map((item, index) =>
    partSlot(owner, { step: { kind: 'item', index }, type, node: nodes?.[index] }, item),
  );
}

export function entrySlots(holder: Slot): EntrySlots[] {
  const owner = holder.opened;
  const { datum, session } = owner;
  if (datum instanceof Instance && isInferredClass(datum.type))
    return writtenEntries(owner, (step, node) => inferredSlot(session, node, step));
  const inner = datum instanceof Instance ? wrappedDictionary(datum.type) : undefined;
  const table = inner ? settle(() => readMember(datum as Instance, inner, session.run)) : datum;
  const entries = table instanceof HashTable && table.isDictionary ? settle(() => table.entries()) : table;
  if (entries instanceof Unknown) {
    session.report(entries);
    const type = inner?.type ?? owner.type;
    if (datum instanceof Instance && datum.type.name === 'DamageSpecifier') return [];
    return writtenEntries(owner, (step, node) =>
      salvaged(owner, entries, step, node, isDictionaryType(type) ? type.argument(1) : undefined),
    );
  }
  if (!(table instanceof HashTable) || !Array.isArray(entries)) return [];
  const [keyType, valueType] = (isDictionaryType(owner.type) ? owner.type : table.type).args as [Type, Type];
  return entries.map(({ key, value, nodes }) => {
    const text = settle(() => textOf(key, keyType, session.run, undefined, ''));
    const name = text instanceof Unknown ? '???' : text;
    const node = nodes?.[0];
    return {
      name,
      key: partSlot(owner, { step: { kind: 'key', key: name }, type: keyType, node: node && keyNode(name, node) }, key),
      value: partSlot(owner, { step: { kind: 'entry', key: name }, type: valueType, node }, value),
    };
  });
}

/** The member that holds the entries of an object that YAML writes as a dictionary. */
export function wrappedDictionary(type: Type): Member | undefined {
  if (type.name === 'DamageSpecifier') return type.dataMember('DamageDict');
  if (type.builtin === 'ComponentRegistry') return type.dataMember('Entries');
  return dataFieldsOf(type).find(({ key, member }) => key === undefined && isDictionaryType(member.type))?.member;
}

function partSlot({ session, facts }: Slot, own: Partial<SlotFacts>, datum: Datum): Slot {
  return new Slot(session, { typing: facts.typing, member: facts.member, ...own }, () => datum);
}

function writtenEntries(owner: Slot, slotOf: (step: Step, node: YamlNode) => Slot): EntrySlots[] {
  const { node: map, typing } = owner.facts;
  return (map instanceof YamlMap ? map.entries() : []).map(([name, node]) => ({
    name,
    key: new Slot(
      owner.session,
      { typing, type: builtin('string'), step: { kind: 'key', key: name }, node: keyNode(name, node) },
      () => name,
    ),
    value: slotOf({ kind: 'entry', key: name }, node),
  }));
}

/** A part of a collection that is unknown. If only a fault in its YAML is to blame, the sound parts are still read. */
function salvaged({ session, facts }: Slot, why: Unknown, step: Step, node: YamlNode, type: Type | undefined): Slot {
  return new Slot(session, { typing: facts.typing, type, step, node }, () =>
    type && why.details.diagnostic ? readNode(node, type, session) : known(why),
  );
}
