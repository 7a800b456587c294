/** Reads YAML that no C# describes. A mapping becomes an object whose members are its keys with a capital first letter. */
import { builtin } from '../csharp/library/library.ts';
import { boxed, type Datum, Deferred, Instance, List } from '../csharp/runtime/data.ts';
import { memberSyntax, namedType, typeDeclaration } from '../csharp/syntax/ast.ts';
import { type Catalog, TypeDefinition } from '../csharp/types/definition.ts';
import { Type } from '../csharp/types/type.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlList, type YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { dataFieldsOf } from './data-fields.ts';
import { scalarType } from './inferred-types.ts';
import { readScalar } from './read-scalar.ts';
import { upperFirst } from './registry.ts';
import type { Session } from './session.ts';

const inferredMark = 'inferred';

export function isInferredClass(type: Type): boolean {
  return type.definition.has(inferredMark);
}

/** Each member is an `object`, since its type is inferred from each value in turn. */
export function inferredClass(keys: readonly string[], catalog: Catalog): Type {
  const source = { text: '', locate: () => undefined };
  const members = keys.map((key) =>
    memberSyntax({
      kind: 'field',
      // Where both `power` and `Power` are written, each keeps its spelling.
      name: keys.includes(upperFirst(key)) ? key : upperFirst(key),
      source,
      modifiers: ['public'],
      type: { kind: 'nullable', of: namedType('object') },
      attributes: [{ name: 'DataField', args: [{ value: { kind: 'literal', at: 0, type: 'string', value: key } }] }],
    }),
  );
  const part = typeDeclaration({ kind: 'class', name: 'Mapping', source, members, modifiers: [inferredMark] });
  return Type.of(new TypeDefinition([part], catalog, 'project'));
}

/** The result is an `object`, so a number is boxed. */
export function readInferred(node: YamlNode, session: Session): Datum {
  if (node instanceof YamlScalar) {
    const type = builtin(scalarType(node));
    return isNull(node)
      ? null
      : boxed(
          readScalar(node, type, () => {}),
          type,
        );
  }
  if (!(node instanceof YamlList)) return readInferredObject(node, session);
  const items = node.items.map((item) => session.run.nested(() => readInferred(item, session)));
  const list = new List(builtin('List', builtin('object').nullable), items);
  list.nodes = node.items;
  return list;
}

export function readInferredObject(map: YamlMap, session: Session): Instance {
  const instance = new Instance(session.classes.inferredClass(map.keys));
  instance.nodes = new Map();
  for (const { member, key = '' } of dataFieldsOf(instance.type)) {
    const node = map.get(key) as YamlNode;
    instance.nodes.set(member.syntax, node);
    instance.slots.set(member.syntax, new Deferred(() => readInferred(node, session)));
  }
  return instance;
}
