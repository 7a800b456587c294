/** Says where a value comes from, by working it out again and noting what is read. */
import type { NamedOrigin, Origin } from '../../shared/origin.ts';
import type { Instance } from '../csharp/runtime/data.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import { inheritancePath } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';
import type { ComponentClass } from './component-class.ts';
import type { Session } from './session.ts';

const mostInputs = 20;
const longestSource = 200;

export function explain(
  entity: Prototype,
  owner: ComponentClass,
  data: YamlMap,
  member: Member,
  session: Session,
): Origin | undefined {
  const pathTo = (sets: (own: YamlMap) => boolean): string[] | undefined =>
    inheritancePath(entity, (ancestor) => [ancestor.ownComponents.get(owner.info.name) ?? []].flat().some(sets))?.map(
      ({ id }) => id,
    );
  const originOf = (read: Member, instance: Instance | undefined): Origin | undefined => {
    const node = instance?.nodes?.get(read.syntax);
    if (node)
      return {
        kind: 'yaml',
        at: node.location,
        source: lineOf(node),
        through: pathTo((own) => holds(own, node)) ?? [],
      };
    const through = pathTo(() => true) ?? [entity.id];
    const declared = read.owner === owner.type ? owner.declared.get(read.name)?.declaration : undefined;
    const written = declared?.defaultNode ?? declared?.node;
    if (written && !declared?.derived)
      return { kind: 'default', at: written.location, source: lineOf(written), through };
    const at = read.location;
    const source = declared?.node instanceof YamlMap ? oneLine(declared.node.text('derived') ?? '') : sourceOf(read);
    return at && { kind: read.isStored ? 'default' : 'expression', at, source, through };
  };

  const instance = settle(() => owner.instantiate(data, session));
  const origin = originOf(member, instance instanceof Unknown ? undefined : instance);
  if (!origin || origin.kind === 'yaml' || instance instanceof Unknown) return origin;
  const inputs = new Map<unknown, NamedOrigin>();
  session.run.onRead = (read, holder) => {
    const key = holder?.nodes?.get(read.syntax) ?? read.syntax;
    const input =
      read.syntax === member.syntax || inputs.has(key) || inputs.size >= mostInputs
        ? undefined
        : originOf(read, holder);
    if (input)
      inputs.set(key, { ...input, name: read.owner === member.owner ? read.name : `${read.owner.name}.${read.name}` });
  };
  const value = settle(() => readMember(instance, member, session.run));
  const at = (value instanceof Unknown && value.details.at) || origin.at;
  return {
    ...origin,
    at: { file: at.file, line: at.line, column: at.column },
    ...(inputs.size > 0 ? { inputs: [...inputs.values()] } : {}),
  };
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

function lineOf(node: YamlNode): string {
  return oneLine(node.file.lines.line(node.location.line));
}

function sourceOf({ syntax: { source, at, end }, type }: Member): string {
  return oneLine(`${type.display} ${source.text.slice(at, end)}`);
}

function oneLine(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > longestSource ? `${line.slice(0, longestSource)}…` : line;
}
