/** Reads a YAML node as a value of any C# type, as the engine's serialization manager does. Throws `Unknown`. */

import { cached } from '../../../shared/cache.ts';
import { parseEnum } from '../csharp/bind/constants.ts';
import { isEngineType } from '../csharp/engine/engine-types.ts';
import { builtin } from '../csharp/library/library.ts';
import {
  collectionOf,
  elementType,
  emptyTable,
  isCollectionType,
  isDictionaryType,
} from '../csharp/runtime/collections.ts';
import { Boxed, boxed, type Datum, Instance, List, notNull } from '../csharp/runtime/data.ts';
import type { HashTable } from '../csharp/runtime/hash-table.ts';
import { invoke } from '../csharp/runtime/invoke.ts';
import { defaultOf, structOf } from '../csharp/runtime/objects.ts';
import { PureResults } from '../csharp/runtime/pure-results.ts';
import type { Run } from '../csharp/runtime/run.ts';
import { attempt, notFollowed, sourceMissing, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import { whyUnmerged } from '../prototypes/unmerged.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { isDataRecord } from './data-fields.ts';
import { nodeClassOf } from './data-nodes.ts';
import { readDamage } from './read-damage.ts';
import { readEngineType } from './read-engine-types.ts';
import { createEmpty, createObject, readObject } from './read-object.ts';
import { isScalarType, readScalar, wrongType } from './read-scalar.ts';
import { findSubclass } from './registry.ts';
import { runReader } from './serializers.ts';
import type { Session } from './session.ts';

export function readNode(node: YamlNode, declared: Type, session: Session): Datum {
  try {
    return session.run.nested(() => {
      refuseUnmerged(node);
      if (!isNull(node)) return readPresent(node, declared.underlying, session);
      if (declared.isNullableValue || declared.annotated) return null;
      if (declared.name === 'EntityUid' && isEngineType(declared)) return defaultOf(declared);
      throw declared.isOpaque ? sourceMissing(declared.display) : wrongType(node, declared);
    });
  } catch (error) {
    throw error instanceof Unknown ? error.locatedAt(node.file, node.offset) : error;
  }
}

/** A prototype or a component, which the checkout may have a serializer for. */
export function readRoot(map: YamlMap, type: Type, session: Session): Instance {
  refuseUnmerged(map);
  const serializer = session.classes.serializers.find('Read', type.definition.givenBase ?? type, 'MappingDataNode');
  if (!serializer) return readObject(map, type, session);
  if (type.definition.givenBase) throw notFollowed(`declared members beside the custom serializer ${serializer.name}`);
  return notNull(readWith(serializer, map, type, session)) as Instance;
}

/** Runs one of the checkout's own serializers. */
export function readWith(serializer: Type, node: YamlNode, type: Type, session: Session): Datum {
  refuseUnmerged(node);
  const read = (part: YamlNode, partType: Type): Datum => readNode(part, partType, session);
  const datum = runReader(serializer, node, type, { run: session.run, read });
  if (datum instanceof Instance) datum.nodes ??= madeFrom(datum, node);
  return datum;
}

/** An object that a serializer builds in code owes all that it assigns to the node. */
function madeFrom(instance: Instance, node: YamlNode): Instance['nodes'] {
  return new Map([...instance.slots.keys()].map((field) => [field, node]));
}

function refuseUnmerged(node: YamlNode): void {
  const reason = whyUnmerged(node);
  if (reason !== undefined) throw new Unknown(reason, { at: node.location });
}

function readPresent(node: YamlNode, declared: Type, session: Session): Datum {
  if (isScalarType(declared)) return readScalar(node, declared, (warning) => session.warnings.push(warning));
  if (declared.builtin === 'ValueTuple') return readTuple(node, declared, session);
  if (declared.builtin === 'Enum') return readEnumReference(node, session);
  const typeName = isCollectionType(declared) ? undefined : node.typeName;
  const type =
    typeName === undefined ? declared.plain : findSubclass(session.classes.catalogOf(declared), declared, typeName);
  if (!type) throw sourceMissing(`!type:${typeName}`);
  if (type.kind === 'enum') return boxed(readPresent(node, type, session), type);
  // With nothing after its tag, the engine only constructs the object: no hook runs, and no field is required.
  if (typeName !== undefined && isEmpty(node) && isConcrete(type))
    return Object.assign(createEmpty(type, session), { nodes: new Map() });
  const serializer = session.classes.serializers.find('Read', type, nodeClassOf(node));
  if (serializer) return readWith(serializer, node, type, session);
  if (type.isOpaque) throw sourceMissing(type.display);
  if (isDictionaryType(type)) return readDictionary(node, declared, session);
  if (isCollectionType(type)) return readList(node, declared, session);
  return readEngineType(node, type, session) ?? readDefinition(node, type, session);
}

function isEmpty(node: YamlNode): boolean {
  return node instanceof YamlScalar
    ? node.text.trim() === ''
    : (node instanceof YamlMap ? node.keys : node.items).length === 0;
}

function isConcrete(type: Type): boolean {
  return !type.builtin && type.kind !== 'interface' && !type.definition.has('abstract');
}

function readDefinition(node: YamlNode, type: Type, session: Session): Datum {
  if (type.supertype('ISelfSerialize')) return readSelfSerialized(node, type, session);
  if (type.builtin === 'DamageSpecifier')
    return structOf(type, [readDamage(node, type.dataMember('DamageDict')?.type ?? type, session)]);
  if (!isConcrete(type)) throw new Unknown(`no !type: tag says which class of ${type.display} to read`);
  if (node instanceof YamlMap) return readObject(node, type, session);
  if (node instanceof YamlScalar && node.text === '') return readObject(undefined, type, session);
  // A class that derives from one of the engine's may have a serializer there.
  throw type.lineage.some(({ base }) => base?.isOpaque)
    ? sourceMissing((type.lineage.at(-1)?.base ?? type).display)
    : wrongType(node, type, 'a mapping');
}

function readSelfSerialized(node: YamlNode, type: Type, session: Session): Datum {
  const method = type.members('Deserialize').find(({ syntax }) => syntax.parameters.length === 1);
  if (!method) throw notFollowed(`the deserialization of ${type.display}`);
  if (!(node instanceof YamlScalar)) throw wrongType(node, type);
  const parsed = type.isValueType && !isDataRecord(type) && parsedStruct(method, type, node.text, session.run);
  if (parsed) return parsed.copy();
  const instance = createObject(type, session);
  try {
    invoke(method, instance, [node.text], session.run);
  } catch (error) {
    throw error instanceof Unknown && error.details.exception ? wrongType(node, type) : error;
  }
  return instance;
}

const parsedStructs = cached((_type: Type) => new PureResults<Instance>());

function parsedStruct(deserialize: Member, type: Type, text: string, caller: Run): Instance | undefined {
  return parsedStructs(type).get(text, caller, (run) => {
    const struct = createEmpty(type, { run });
    invoke(deserialize, struct, [text], run);
    return struct.isFlat ? struct : undefined;
  });
}

function readList(node: YamlNode, type: Type, session: Session): Datum {
  const items =
    node instanceof YamlList ? node.items : type.builtin === 'Array' && node instanceof YamlScalar ? [node] : undefined;
  if (!items) throw wrongType(node, type, 'a list');
  const element = elementType(type) ?? type;
  const data = items.map((item) => readElement(item, element, session));
  const collection = collectionOf(type, data, session.run);
  if (collection instanceof List) collection.nodes = items;
  else for (const [index, item] of items.entries()) noteNode(collection, data[index] ?? null, item);
  return collection;
}

/** An object that can't be read keeps its place, so that the others and their number are still known. */
function readElement(node: YamlNode, type: Type, session: Session): Datum {
  const datum = attempt(() => readNode(node, type.isValueType || type.isOpaque ? type : type.nullable, session));
  if (!(datum instanceof Unknown)) return datum;
  if (datum.details.diagnostic || type.isValueType || type.builtin) throw datum;
  return Object.assign(new Instance(type), { taintedBy: datum, unreadable: datum });
}

function readDictionary(node: YamlNode, type: Type, session: Session): Datum {
  if (!(node instanceof YamlMap)) throw wrongType(node, type, 'a mapping');
  const table = emptyTable(type, session.run);
  for (const [key, value] of node.entries()) {
    const datum = readNode(keyNode(key, value), type.argument(0), session);
    if (!table.add(datum, readElement(value, type.argument(1), session)))
      throw wrongType(node, type, `a mapping that holds ${key} once`);
    noteNode(table, datum, value);
  }
  return table;
}

/** Records that `node` set, or added to, the entry at `key`. */
export function noteNode(table: HashTable, key: Datum, node: YamlNode): void {
  const entry = table.find(key);
  if (entry) entry.nodes = [...(entry.nodes ?? []), node];
}

/** Keys have no position of their own, so this one takes its value's. */
export function keyNode(key: string, value: YamlNode): YamlScalar {
  return new YamlScalar(value.file, value.offset, undefined, key, true);
}

function readTuple(node: YamlNode, type: Type, session: Session): Datum {
  const parts =
    node instanceof YamlMap
      ? node.entries().flatMap(([key, value]) => [keyNode(key, value), value])
      : node instanceof YamlList
        ? node.items
        : [];
  if (parts.length !== type.args.length) throw wrongType(node, type, `a list of ${type.args.length}`);
  return structOf(
    type.plain,
    parts.map((part, index) => readNode(part, type.argument(index), session)),
  );
}

/** `enum.Name.Member`, for a member that may hold any enum. */
function readEnumReference(node: YamlNode, session: Session): Datum {
  const [prefix, ...path] = node instanceof YamlScalar ? node.text.split(/[.+]/) : [];
  const [name = '', member = ''] = path.slice(-2);
  if (prefix !== 'enum') throw wrongType(node, builtin('Enum'), 'enum.Name.Member');
  const [definition, ...others] = session.catalog.named(name).filter(({ first }) => first.kind === 'enum');
  const value = definition && others.length === 0 ? parseEnum(member, Type.of(definition), false) : undefined;
  if (!definition || value === undefined) throw sourceMissing(`${name}.${member}`);
  return new Boxed(Type.of(definition), value);
}
