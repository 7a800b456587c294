/** Notes what an expression reads, and turns that into the lines of YAML and C# that its value comes from. */
import type { NamedOrigin, Origin } from '../../../shared/origin.ts';
import { originOf } from '../components/explain.ts';
import { nodeOrigin } from '../components/origins.ts';
import type { Session } from '../components/session.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { retraceConstant } from '../csharp/bind/constants.ts';
import type { Instance } from '../csharp/runtime/data.ts';
import type { Tracer } from '../csharp/runtime/run.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { wrapRun } from './wrap-run.ts';

interface Subject {
  readonly prototype: Prototype;
  readonly component: string | undefined;
}

interface Read {
  readonly name: string;
  readonly subject: Subject | undefined;
  readonly node: YamlNode | undefined;
  origin(): Origin | undefined;
  /** It only leads to the value, as an id does to its prototype. */
  isOnTheWay: boolean;
  /** A getter or a method, which only passes on or combines what it reads. */
  readonly isCode?: boolean;
}

export class Trace implements Tracer {
  private readonly reads: Read[] = [];
  private readonly constants = new Set<Member>();
  private readonly roots = new Map<Instance | undefined, Subject>();
  private subject: Subject | undefined;
  /** That of the last field read, which is what a collection's items go by. */
  private fieldName = '';

  constructor(private readonly session: Session) {}

  /** Builds the object of a prototype or a component. What is read after one of its members is taken to lie within it. */
  root(build: () => Instance, prototype: Prototype, component?: string): Instance {
    const subject = { prototype, component };
    this.subject = subject;
    const root = build();
    this.roots.set(root, subject);
    return root;
  }

  read(member: Member, holder: Instance | undefined): void {
    // The insides of the library and of the game's number type are arithmetic, not sources.
    if (member.owner.builtin || member.owner.name === 'FixedPoint2') return;
    const { session } = this;
    this.subject = this.roots.get(holder) ?? this.subject;
    const isOwn = member.isData && !member.isStatic;
    const subject = isOwn ? this.subject : undefined;
    const owner = holder && session.classes.declaring(holder.type);
    if (member.isData) this.fieldName = member.name;
    this.reads.push({
      name: isOwn ? member.name : `${member.owner.name}.${member.name}`,
      subject,
      node: holder?.writers?.has(member.syntax) ? undefined : holder?.nodes?.get(member.syntax),
      origin: () => originOf(member, holder, { ...subject, owner }),
      isOnTheWay: false,
      isCode: !member.isStored && !holder?.nodes?.has(member.syntax),
    });
    if (!member.has('const') || this.constants.has(member)) return;
    this.constants.add(member);
    retraceConstant(member, session.run);
  }

  call(member: Member): void {
    if (member.syntax.kind === 'method') this.read(member, undefined);
  }

  item(node: YamlNode): void {
    const { subject } = this;
    const origin: Read['origin'] = () => subject && nodeOrigin(node, subject.prototype, subject.component);
    this.reads.push({ name: this.fieldName, subject, node, origin, isOnTheWay: false });
  }

  /** Notes a line of C# that is read as text and not run. */
  line(name: string, origin: Origin): void {
    this.reads.push({ name, subject: undefined, node: undefined, origin: () => origin, isOnTheWay: false });
  }

  /** Binds one step of a path. If the step reads any line, those that its target read were on the way. */
  step(target: Bound, bind: (target: Bound) => Bound): Bound {
    const { reads } = this;
    let targetEnd = 0;
    const marked = wrapRun(target, (run) => {
      const result = run();
      targetEnd = reads.length;
      return result;
    });
    return wrapRun(bind(marked), (run) => {
      const start = reads.length;
      targetEnd = start;
      try {
        return run();
      } finally {
        if (reads.length > targetEnd) for (const read of reads.slice(start, targetEnd)) read.isOnTheWay = true;
      }
    });
  }

  /** Each line once. */
  origins(): NamedOrigin[] {
    const lastLeaves = new Map(
      this.reads.flatMap((read, index) => (isCollection(read) ? [] : [[read.subject, index]])),
    );
    // A collection stands on its first item's line, which would mislead unless none of its items was read, as for a count.
    const telling = this.reads.filter(
      (read, index) => !isCollection(read) || (!read.isOnTheWay && index > (lastLeaves.get(read.subject) ?? -1)),
    );
    const byLine = new Map<string, NamedOrigin>();
    for (const read of telling.sort((a, b) => rank(a) - rank(b))) {
      const origin = read.origin();
      const line = origin && `${origin.at.file}:${origin.at.line}`;
      if (origin && line && !byLine.has(line)) byLine.set(line, { ...origin, name: read.name });
    }
    return [...byLine.values()];
  }
}

function isCollection({ node }: Read): boolean {
  return node !== undefined && !(node instanceof YamlScalar);
}

/** Values come first, then the getters and methods that combine them, then what led there. */
function rank({ isOnTheWay, isCode }: Read): number {
  return isOnTheWay ? 2 : Number(isCode === true);
}
