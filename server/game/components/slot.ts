/** A place in a prototype that holds a value: a member, an item or an entry. Its value is worked out on first use. */
import { builtin } from '../csharp/library/library.ts';
import { type Datum, Instance, known } from '../csharp/runtime/data.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Type } from '../csharp/types/type.ts';
import { type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import type { ComponentClass } from './component-class.ts';
import { readInferred } from './read-inferred.ts';
import type { Session } from './session.ts';

/** How a slot is reached from the one that holds it. An entry's `key` is its default text. */
export type Step =
  | { readonly kind: 'member'; readonly name: string; readonly key: string | undefined }
  | { readonly kind: 'item'; readonly index: number }
  | { readonly kind: 'entry' | 'key'; readonly key: string };

/** What gives a slot its type: C# or a declaration, the caller's fallback, or only its own YAML. */
export type Typing = 'declared' | 'fallback' | 'inferred';

export interface SlotFacts {
  readonly typing: Typing;
  /** By default `object`. */
  readonly type?: Type | undefined;
  readonly step?: Step | undefined;
  /** The YAML that sets it. */
  readonly node?: YamlNode | undefined;
  /** The member that it is, or whose default it is part of. */
  readonly member?: Member | undefined;
  /** The constructor, setter or hook that assigned it after any YAML did. */
  readonly writer?: Member | undefined;
  /** The `[IncludeDataField]` members that its key leads through. */
  readonly includedBy?: readonly string[];
  /** For the slot of a whole component. */
  readonly component?: ComponentClass | undefined;
}

export class Slot {
  private outcome: Datum | Unknown | undefined;
  private inferred: Slot | undefined;

  constructor(
    readonly session: Session,
    readonly facts: SlotFacts,
    /** Throws `Unknown`. */
    private readonly compute: () => Datum,
  ) {}

  /** As declared. */
  get type(): Type {
    return this.facts.type ?? builtin('object').nullable;
  }

  get datum(): Datum | Unknown {
    if (this.outcome === undefined) {
      const outcome = settle(this.compute);
      this.outcome = (outcome instanceof Instance && outcome.unreadable) || outcome;
      if (this.outcome instanceof Unknown) this.session.report(this.outcome);
    }
    return this.outcome;
  }

  /** The slot to step into. Where nothing at hand describes what it holds, that is its YAML with inferred types. */
  get opened(): Slot {
    const { typing, type, node } = this.facts;
    const isUndescribed =
      type && (typing === 'inferred' || (type.underlying.isOpaque && this.datum instanceof Unknown));
    if (!isUndescribed || !node || node instanceof YamlScalar) return this;
    this.inferred ??= inferredSlot(this.session, node, this.facts.step);
    return this.inferred;
  }

  /** Throws `Unknown`. */
  read(): Datum {
    return known(this.datum);
  }
}

export function inferredSlot(session: Session, node: YamlNode, step?: Step): Slot {
  return new Slot(session, { typing: 'inferred', step, node }, () => readInferred(node, session));
}

export function unknownSlot(session: Session, facts: SlotFacts, why: Unknown): Slot {
  return new Slot(session, facts, () => known(why));
}
