/** Reads the engine's types that have serializers of their own there. */
import { engineDefinition, isEngineType } from '../csharp/engine/engine-types.ts';
import { type Datum, Deferred, Instance } from '../csharp/runtime/data.ts';
import { HashTable } from '../csharp/runtime/hash-table.ts';
import { storedMembers, structOf } from '../csharp/runtime/objects.ts';
import { parseNumber } from '../csharp/runtime/parse-number.ts';
import { sourceMissing } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { dataFieldsOf } from './data-fields.ts';
import { readObject } from './read-object.ts';
import { wrongType } from './read-scalar.ts';
import type { Session } from './session.ts';

type Reader = (node: YamlNode, type: Type, session: Session) => Datum;

const readers = new Map<string, Reader>([
  ['ResPath', (node, type) => structOf(type, [textIn(node, type, 'a path')])],
  ['CompName', (node, type) => structOf(type, [textIn(node, type, "a component's name")])],
  ['SoundSpecifier', readSound],
  ['SpriteSpecifier', readSprite],
  ['Texture', (node, _type, session) => readAs('Texture', under('texture', node), session)],
  ['EntityPrototype', (node, _type, session) => readAs('EntityPrototype', under('entity', node), session)],
  ['Box2', (node, type) => readBox(node, type, 'float')],
  ['Box2i', (node, type) => readBox(node, type, 'int')],
  ['Vector3', readVector],
  ['Vector4', readVector],
  ['PrototypeFlags', (node, type, session) => readObject(under('flags', asList(node)), type, session)],
]);

/** Undefined for any other type, and for one that is read field by field. */
export function readEngineType(node: YamlNode, type: Type, session: Session): Datum | undefined {
  if (type.builtin === 'ComponentRegistry') return readComponents(node, type, session);
  if (!isEngineType(type)) return undefined;
  const reader = readers.get(type.name);
  if (!reader && dataFieldsOf(type).length === 0) throw sourceMissing(`the serializer of ${type.display}`);
  return reader?.(node, type, session);
}

function readSound(node: YamlNode, type: Type, session: Session): Datum {
  if (node instanceof YamlList) throw wrongType(node, type, 'a path, or a mapping with a path or a collection');
  const map = node instanceof YamlMap ? node : under('path', node);
  return readAs(
    map.get('collection') && !map.get('path') ? 'SoundCollectionSpecifier' : 'SoundPathSpecifier',
    map,
    session,
  );
}

function readSprite(node: YamlNode, type: Type, session: Session): Datum {
  if (node instanceof YamlList) throw wrongType(node, type, 'a path, or a mapping with a sprite and a state');
  if (node instanceof YamlScalar) return readAs('Texture', under('texture', node), session);
  return readAs(node.get('entity') instanceof YamlScalar ? 'EntityPrototype' : 'Rsi', node, session);
}

function readBox(node: YamlNode, type: Type, kind: string): Datum {
  const expected = 'four numbers with commas between';
  const parts = textIn(node, type, expected).split(',').slice(0, 4);
  const edges = parts.flatMap((part) => parseNumber(part, kind) ?? []);
  if (edges.length < 4) throw wrongType(node, type, expected);
  return structOf(type, edges);
}

function readVector(node: YamlNode, type: Type): Datum {
  const count = storedMembers(type).length;
  const expected = `${count} numbers with commas between`;
  const text = textIn(node, type, expected);
  const parts = [text.split(','), text.split('x')].find(({ length }) => length === count) ?? [];
  const numbers = parts.flatMap((part) => parseNumber(part, 'float') ?? []);
  if (numbers.length !== count) throw wrongType(node, type, expected);
  return structOf(type, numbers);
}

/** As on the server, the client's components are left out. */
function readComponents(node: YamlNode, type: Type, session: Session): Datum {
  if (!(node instanceof YamlList)) throw wrongType(node, type, 'a list of components');
  const entries = type.dataMember('listed') as Member;
  const entryType = entries.type.argument(1);
  const table = new HashTable(entries.type, session.run);
  for (const item of node.items) {
    const name = item instanceof YamlMap ? item.text('type') : undefined;
    if (name === undefined) throw wrongType(item, entryType, 'a mapping with a `type`');
    const found = session.classes.classOf(name);
    if (found?.info.clientOnly) continue;
    const entry = new Instance(entryType);
    const component = (): Datum => {
      if (!found?.base) throw sourceMissing(`the component ${name}`);
      return found.instantiate(item as YamlMap, session);
    };
    entry.slots.set((entryType.dataMember('Component') as Member).syntax, new Deferred(component));
    table.add(name, entry, [item]);
  }
  const registry = new Instance(type);
  registry.slots.set(entries.syntax, table);
  return registry;
}

function readAs(className: string, map: YamlMap, session: Session): Instance {
  return readObject(map, Type.of(engineDefinition(className)), session);
}

function textIn(node: YamlNode, type: Type, expected: string): string {
  if (!(node instanceof YamlScalar)) throw wrongType(node, type, expected);
  return node.text;
}

/** The long way to write what a short form means. */
function under(key: string, node: YamlNode): YamlMap {
  const untagged =
    node instanceof YamlScalar ? new YamlScalar(node.file, node.offset, undefined, node.text, true) : node;
  return new YamlMap(node.file, node.offset, undefined, [key], [untagged]);
}

function asList(node: YamlNode): YamlNode {
  return node instanceof YamlScalar ? new YamlList(node.file, node.offset, undefined, [node]) : node;
}
