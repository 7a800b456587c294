/** Reads a data field through its `customTypeSerializer`: the checkout's own is run, and the engine's are known by name. */

import { typeAttribute } from '../csharp/attributes.ts';
import type { Datum } from '../csharp/runtime/data.ts';
import { notFollowed } from '../csharp/runtime/unknown.ts';
import { resolveType } from '../csharp/types/resolve-type.ts';
import { Type } from '../csharp/types/type.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlList, type YamlNode } from '../yaml/nodes.ts';
import type { DataField } from './data-fields.ts';
import { nodeClassOf } from './data-nodes.ts';
import { readDamage } from './read-damage.ts';
import { readNode, readWith } from './read-node.ts';
import { readEnum, wrongType } from './read-scalar.ts';
import { nodeClassesFor } from './serializers.ts';
import type { Session } from './session.ts';

/** The engine's that only validate, or that are the default for their type anyway. */
const plainSerializers =
  /^(?:(?:Abstract)?PrototypeId(?:List|HashSet|Array|Dictionary|ValueDictionary)?|ComponentName|Enum|Dictionary|HashSet|List|Timespan|ResPath|SpriteSpecifier|SoundSpecifierType|PrototypeFlagsType|ComponentRegistry)Serializer$/;

export function readField(node: YamlNode, { member, serializer: findSerializer }: DataField, session: Session): Datum {
  const serializer = findSerializer();
  if (!serializer || isNull(node) || readsPlainly(serializer)) return readNode(node, member.type, session);
  if (serializer.name === 'DamageSpecifierDictionarySerializer') return readDamage(node, member.type, session);
  if (!serializer.isOpaque && serializer.lineage.every(({ base }) => !base?.isOpaque)) {
    const type = member.type.underlying;
    const nodeClasses = nodeClassesFor(serializer, 'Read', type);
    // One that only validates leaves the reading to the type.
    if (nodeClasses.length === 0) return readNode(node, member.type, session);
    if (!nodeClasses.includes(nodeClassOf(node))) throw wrongType(node, type, `what ${serializer.name} reads`);
    return readWith(serializer, node, type, session);
  }
  // It adds the time of a saved map; in a prototype it gives zero, whatever is written.
  if (serializer.name === 'TimeOffsetSerializer' && serializer.isOpaque) return 0n;
  const names = enumBehind(serializer, session);
  if (names)
    return (node instanceof YamlList ? node.items : [node]).reduce(
      (bits, item) => bits | Number(readEnum(item, names, false)),
      0,
    );
  throw notFollowed(`the custom serializer ${serializer.name}`).locatedAt(member.syntax.source, member.syntax.at);
}

function readsPlainly(serializer: Type): boolean {
  const wrapsAnother = /^Custom(?:Array|List|HashSet|Queue)Serializer$/.test(serializer.name);
  return (
    serializer.isOpaque &&
    (wrapsAnother ? readsPlainly(serializer.argument(1)) : plainSerializers.test(serializer.name))
  );
}

/** `FlagSerializer<Tag>` reads an int by the names of the enum that has `[FlagsFor(typeof(Tag))]`; constants are alike. */
function enumBehind(serializer: Type, { catalog }: Session): Type | undefined {
  const mark =
    serializer.name === 'FlagSerializer'
      ? 'FlagsFor'
      : serializer.name === 'ConstantSerializer'
        ? 'ConstantsFor'
        : undefined;
  const found =
    mark &&
    catalog.typesNear(mark).find((definition) => {
      const marked = typeAttribute(definition, mark);
      const tag = marked?.attribute.args[0]?.value;
      return (
        marked && tag?.kind === 'typeof' && resolveType(tag.type, marked.within.context).is(serializer.argument(0))
      );
    });
  return found ? Type.of(found) : undefined;
}
