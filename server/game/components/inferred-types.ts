/** Infers types from YAML for members that nothing declares: those tagged `!guidebook`, and in a plain project all. */
import { cached } from '../../../shared/cache.ts';
import { fitsIn } from '../csharp/runtime/numbers.ts';
import { namedType, type TypeSyntax } from '../csharp/syntax/ast.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';

export interface SeenField {
  readonly component: string;
  readonly key: string;
  /** Its tagged values, or else the first that was seen. */
  readonly nodes: readonly [YamlNode, ...YamlNode[]];
}

const inlineTag = '!guidebook';
const narrowestFirst = ['int', 'long', 'float'];

export function hasInlineTag(node: YamlNode): boolean {
  return node.tag === inlineTag;
}

const fieldsIn = cached((entity: Prototype): SeenField[] =>
  [...entity.ownComponents].flatMap(([component, data]) =>
    data.entries().flatMap(([key, node]) => (key === 'type' ? [] : { component, key, nodes: [node] as const })),
  ),
);

export function seenFields(entities: readonly Prototype[], onlyTagged: boolean): SeenField[] {
  const fields = new Map<string, SeenField & { nodes: [YamlNode, ...YamlNode[]] }>();
  for (const {
    component,
    key,
    nodes: [node],
  } of entities.flatMap(fieldsIn)) {
    if (onlyTagged && !hasInlineTag(node)) continue;
    const path = `${component}\n${key}`;
    const before = fields.get(path);
    if (!before || (hasInlineTag(node) && !hasInlineTag(before.nodes[0])))
      fields.set(path, { component, key, nodes: [node] });
    else if (hasInlineTag(node)) before.nodes.push(node);
  }
  return [...fields.values()];
}

export function areSameFields(a: readonly SeenField[], b: readonly SeenField[]): boolean {
  const isSame = (field: SeenField, other: SeenField | undefined): boolean =>
    other?.component === field.component &&
    other.key === field.key &&
    other.nodes.length === field.nodes.length &&
    field.nodes.every((node, index) => node === other.nodes[index]);
  return a.length === b.length && a.every((field, index) => isSame(field, b[index]));
}

/** The type that suits all of `nodes`, or where they differ in kind, the first. */
export function inferType(nodes: readonly YamlNode[], mixedIsText = false): TypeSyntax {
  const present = nodes.filter((node) => !isNull(node));
  const type = presentType(present, mixedIsText);
  return present.length < nodes.length ? { kind: 'nullable', of: type } : type;
}

/** A value that is a wider kind of number than its member's type is still read, as that wider type. */
export function isWiderNumber(node: YamlNode, type: string): boolean {
  return narrowestFirst.includes(type) && narrowestFirst.indexOf(scalarType(node)) > narrowestFirst.indexOf(type);
}

function presentType(nodes: readonly YamlNode[], mixedIsText: boolean): TypeSyntax {
  const [first] = nodes;
  const parts = nodes.flatMap((node) =>
    node instanceof YamlList ? node.items : node instanceof YamlMap ? node.values : [],
  );
  if (first instanceof YamlList) return namedType('List', inferType(parts, true));
  if (first instanceof YamlMap) return namedType('Dictionary', namedType('string'), inferType(parts, true));
  const types = nodes.map(scalarType);
  const [leading = 'string'] = types;
  const isNumber = (type: string): boolean => narrowestFirst.includes(type);
  if (mixedIsText && types.some((type) => type !== leading && !(isNumber(type) && isNumber(leading))))
    return namedType('string');
  return namedType(isNumber(leading) ? (narrowestFirst.findLast((type) => types.includes(type)) ?? leading) : leading);
}

export function scalarType(node: YamlNode): string {
  if (node instanceof YamlList || node instanceof YamlMap || node.quoted) return 'string';
  const { text } = node;
  if (/^(?:true|false)$/i.test(text)) return 'bool';
  if (/^[+-]?(?:0|[1-9]\d{0,18})$/.test(text))
    return ['int', 'long'].find((kind) => fitsIn(BigInt(text), kind)) ?? 'float';
  // Leading zeros, as in 007, make it a name.
  return /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? 'float' : 'string';
}
