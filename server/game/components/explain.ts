/** Says where a value comes from, by working it out again and noting what is read. */
import type { NamedOrigin, Origin } from '../../../shared/origin.ts';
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
  const instance = settle(() => owner.instantiate(data, session));
  const origins = new Origins(entity, owner, instance instanceof Unknown ? undefined : instance);
  const origin = origins.of(member, origins.component);
  if (!origin || origin.kind === 'yaml' || instance instanceof Unknown) return origin;
  const inputs = new Map<string, NamedOrigin>();
  session.run.onRead = (read, holder) => {
    const input = read.syntax === member.syntax || inputs.size >= mostInputs ? undefined : origins.of(read, holder);
    const name = owner.type.isSubtypeOf(read.owner) ? read.name : `${read.owner.name}.${read.name}`;
    if (input) inputs.set(`${name} ${input.at.file}:${input.at.line}`, { ...input, name });
  };
  const value = settle(() => readMember(instance, member, session.run));
  // An unknown value points at what could not be followed.
  const { file, line, column } = (value instanceof Unknown && value.details.at) || origin.at;
  return { ...origin, at: { file, line, column }, ...(inputs.size > 0 ? { inputs: [...inputs.values()] } : {}) };
}

class Origins {
  constructor(
    private readonly entity: Prototype,
    private readonly owner: ComponentClass,
    readonly component: Instance | undefined,
  ) {}

  of(member: Member, holder: Instance | undefined): Origin | undefined {
    // A constructor, hook or setter that assigned the member is where its value comes from.
    const writer = holder?.writers?.get(member.syntax);
    const { syntax } = writer ?? member;
    const node = holder?.nodes?.get(syntax) ?? (writer && this.component?.nodes?.get(syntax));
    if (node)
      return { kind: 'yaml', at: node.location, source: lineOf(node), through: this.pathTo((own) => holds(own, node)) };
    return this.ofCode(writer ?? member);
  }

  private ofCode(member: Member): Origin | undefined {
    const through = this.pathTo(() => true);
    const declared = member.owner === this.owner.type ? this.owner.declared.get(member.name)?.declaration : undefined;
    const derived = declared?.derived && declared.node instanceof YamlMap ? declared.node.text('derived') : undefined;
    const written = declared?.defaultNode ?? declared?.node;
    if (written && derived === undefined)
      return { kind: 'default', at: written.location, source: lineOf(written), through };
    const at = member.location;
    return (
      at && {
        kind: member.isStored ? 'default' : 'expression',
        at,
        source: oneLine(derived ?? codeOf(member)),
        through,
      }
    );
  }

  /** Empty for a node of some other prototype. */
  private pathTo(sets: (own: YamlMap) => boolean): string[] {
    const path = inheritancePath(this.entity, (ancestor) => {
      const own = ancestor.ownComponents.get(this.owner.info.name);
      return own !== undefined && sets(own);
    });
    return path?.map(({ id }) => id) ?? [];
  }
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

function codeOf({ syntax: { source, at, end }, type, isData, owner }: Member): string {
  const code = source.text.slice(at, end);
  return isData && owner.kind !== 'enum' ? `${type.display} ${code}` : code;
}

function oneLine(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > longestSource ? `${line.slice(0, longestSource)}…` : line;
}
