/** Says where a member's value comes from, by working it out again and noting what is read. */
import type { NamedOrigin, Origin } from '../../../shared/origin.ts';
import type { Instance } from '../csharp/runtime/data.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import type { Tracer } from '../csharp/runtime/run.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { YamlMap } from '../yaml/nodes.ts';
import type { ComponentClass } from './component-class.ts';
import { lineOf, memberOrigin, nodeOrigin, oneLine, pathTo } from './origins.ts';
import type { Session } from './session.ts';

const mostInputs = 20;

/** What is being read. A constant has none of these. */
interface Subject {
  readonly prototype?: Prototype;
  readonly component?: string | undefined;
  readonly owner?: ComponentClass | undefined;
  /** The component's object, whose setters may assign the members of others. */
  readonly root?: Instance | undefined;
}

export function explain(
  entity: Prototype,
  owner: ComponentClass,
  data: YamlMap,
  member: Member,
  session: Session,
): Origin | undefined {
  const instance = settle(() => owner.instantiate(data, session));
  const root = instance instanceof Unknown ? undefined : instance;
  const subject = { prototype: entity, component: owner.info.name, owner, root };
  const origin = originOf(member, root, subject);
  if (!origin || origin.kind === 'yaml' || !root) return origin;
  const inputs = new Map<string, NamedOrigin>();
  const note: Tracer['read'] = (read, holder) => {
    const isInput = read.syntax !== member.syntax && inputs.size < mostInputs;
    const input = isInput ? originOf(read, holder, subject) : undefined;
    const name = owner.type.isSubtypeOf(read.owner) ? read.name : `${read.owner.name}.${read.name}`;
    if (input) inputs.set(`${name} ${input.at.file}:${input.at.line}`, { ...input, name });
  };
  session.run.tracer = { read: note };
  const value = settle(() => readMember(root, member, session.run));
  // An unknown value points at what could not be followed.
  const { file, line, column } = (value instanceof Unknown && value.details.at) || origin.at;
  return { ...origin, at: { file, line, column }, ...(inputs.size > 0 ? { inputs: [...inputs.values()] } : {}) };
}

/** The one line that gives a member its value, without those that the line reads. */
export function originOf(read: Member, holder: Instance | undefined, subject: Subject): Origin | undefined {
  const { prototype, component, owner, root } = subject;
  // A constructor, hook or setter that assigned the member is where its value comes from.
  const writer = holder?.writers?.get(read.syntax);
  const member = writer ?? read;
  const node = holder?.nodes?.get(member.syntax) ?? (writer && root?.nodes?.get(member.syntax));
  if (node && prototype) return nodeOrigin(node, prototype, component);
  const through = prototype ? pathTo(prototype, component, () => true) : [];
  const declared = member.owner === owner?.type ? owner.declared.get(member.name)?.declaration : undefined;
  const derived = declared?.derived && declared.node instanceof YamlMap ? declared.node.text('derived') : undefined;
  const written = declared?.defaultNode ?? declared?.node;
  if (written && derived === undefined)
    return { kind: 'default', at: written.location, source: lineOf(written), through };
  const origin = memberOrigin(member, prototype, component);
  return origin && derived !== undefined ? { ...origin, source: oneLine(derived) } : origin;
}
