/** Describes the line of YAML or C# that a value comes from. */
import type { Origin } from '../../../shared/origin.ts';
import type { Member } from '../csharp/types/member.ts';
import { inheritancePath } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';

const longestSource = 200;

/** `through` is empty for a node of some other prototype. */
export function nodeOrigin(node: YamlNode, prototype: Prototype, component?: string): Origin {
  const through = pathTo(prototype, component, (own) => holds(own, node));
  return { kind: 'yaml', at: node.location, source: lineOf(node), through };
}

/** For a member that YAML does not set. */
export function memberOrigin(member: Member, prototype: Prototype | undefined, component?: string): Origin | undefined {
  const at = member.location;
  const through = prototype ? pathTo(prototype, component, () => true) : [];
  return at && { kind: member.isStored ? 'default' : 'expression', at, source: oneLine(codeOf(member)), through };
}

/** Ids from the prototype up to the ancestor whose own fields, or own component, pass `sets`. */
export function pathTo(prototype: Prototype, component: string | undefined, sets: (own: YamlMap) => boolean): string[] {
  const path = inheritancePath(prototype, (ancestor) => {
    const own = component === undefined ? ancestor.own : ancestor.ownComponents.get(component);
    return own !== undefined && sets(own);
  });
  return path?.map(({ id }) => id) ?? [];
}

export function lineOf(node: YamlNode): string {
  return oneLine(node.file.lines.line(node.location.line));
}

export function oneLine(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > longestSource ? `${line.slice(0, longestSource)}…` : line;
}

/** By position, since a node that inheritance merged is a copy of the child's. */
function holds(parent: YamlNode, wanted: YamlNode): boolean {
  const pending = new Set([parent]);
  for (const node of pending) {
    if (node.file === wanted.file && node.offset === wanted.offset) return true;
    for (const part of node instanceof YamlMap ? node.values : node instanceof YamlList ? node.items : [])
      pending.add(part);
  }
  return false;
}

function codeOf({ syntax: { source, at, end }, type, isData, owner }: Member): string {
  const code = source.text.slice(at, end);
  return isData && owner.kind !== 'enum' ? `${type.display} ${code}` : code;
}
