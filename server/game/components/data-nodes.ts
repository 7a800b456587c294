/** Converts between YAML and the `DataNode` objects that a checkout's serializers work on. Positions survive the trip. */
import { engineDefinition } from '../csharp/engine/engine-types.ts';
import { type Datum, Deferred, Instance, List, notNull } from '../csharp/runtime/data.ts';
import { HashTable } from '../csharp/runtime/hash-table.ts';
import { readSlot } from '../csharp/runtime/objects.ts';
import type { Run } from '../csharp/runtime/run.ts';
import type { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';

const contentNames = { MappingDataNode: 'Children', SequenceDataNode: 'Sequence', ValueDataNode: 'Value' } as const;

export type NodeClass = keyof typeof contentNames;

export function nodeClassOf(node: YamlNode): NodeClass {
  return node instanceof YamlMap ? 'MappingDataNode' : node instanceof YamlList ? 'SequenceDataNode' : 'ValueDataNode';
}

export function toDataNode(node: YamlNode, run: Run): Instance {
  const instance = new Instance(Type.of(engineDefinition(nodeClassOf(node))));
  const content = contentOf(instance);
  const parts = (): Datum => {
    if (node instanceof YamlScalar) return node.text;
    if (node instanceof YamlList)
      return new List(
        content.type,
        node.items.map((item) => toDataNode(item, run)),
      );
    const table = new HashTable(content.type, run);
    for (const [key, value] of node.entries()) table.add(key, toDataNode(value, run));
    return table;
  };
  instance.slots.set(content.syntax, new Deferred(parts));
  instance.slots.set(memberOf(instance, 'Tag').syntax, node.tag ?? null);
  instance.slots.set(memberOf(instance, 'IsNull').syntax, isNull(node));
  instance.nodes = new Map([[content.syntax, node]]);
  return instance;
}

/** @param near Gives its position to a node that code made. */
export function fromDataNode(datum: Datum, near: YamlNode, run: Run): YamlNode {
  const instance = notNull(datum) as Instance;
  const content = contentOf(instance);
  const original = instance.nodes?.get(content.syntax);
  const tag = (readSlot(instance, memberOf(instance, 'Tag'), run) as string | null) ?? undefined;
  if (original && original.tag === tag && instance.slots.get(content.syntax) instanceof Deferred) return original;
  const place = original ?? near;
  const { file, offset } = place;
  const held = readSlot(instance, content, run);
  const convert = (part: Datum): YamlNode => run.nested(() => fromDataNode(part, place, run));
  if (held instanceof List) return new YamlList(file, offset, tag, held.items.map(convert));
  if (held instanceof HashTable) {
    const entries = held.entries();
    const keys = entries.map(({ key }) => String(key));
    return new YamlMap(
      file,
      offset,
      tag,
      keys,
      entries.map(({ value }) => convert(value)),
    );
  }
  if (original instanceof YamlScalar && original.text === held && original.tag === tag) return original;
  const standsForNull = readSlot(instance, memberOf(instance, 'IsNull'), run) === true;
  return new YamlScalar(file, offset, tag, standsForNull ? 'null' : String(held), !standsForNull);
}

function contentOf(node: Instance): Member {
  return memberOf(node, contentNames[node.type.name as NodeClass]);
}

function memberOf({ type }: Instance, name: string): Member {
  return type.dataMember(name) as Member;
}
