/** Lists the steps that can follow an expression: ids, components, members, keys and indexes. */

import { appendStep, type PathStep, writeKind, writePath } from '../../../shared/expressions/write-path.ts';
import { memberSlots } from '../components/member-slots.ts';
import { entrySlots, itemSlots } from '../components/part-slots.ts';
import type { Session } from '../components/session.ts';
import { Slot } from '../components/slot.ts';
import type { Typed } from '../csharp/bind/bound.ts';
import { Instance, Mutable } from '../csharp/runtime/data.ts';
import { runtimeType } from '../csharp/runtime/runtime-type.ts';
import { isScalarStruct } from '../csharp/runtime/scalar-value.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import { Type } from '../csharp/types/type.ts';
import { componentNames } from '../prototypes/inherit.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { runQualifier } from './dialect.ts';
import { invariantText } from './entries.ts';
import { openSession } from './evaluate.ts';
import { kindNamedBy, kindsWithId } from './id-steps.ts';
import { memberNames } from './member-names.ts';
import { ParsedExpression, parseExpression } from './parse-expression.ts';
import { Kind } from './paths.ts';
import { concretePrototypes, entityIn } from './prototype-steps.ts';
import { Resolver } from './resolver.ts';
import { cvarDefault } from './static-steps.ts';

export interface ExpressionChild {
  readonly name: string;
  readonly role: 'kind' | 'prototype' | 'component' | 'type' | 'member' | 'key' | 'index' | 'method';
  /** The whole path to it. */
  readonly expression: string;
  /** What to put in place of a completion's span. */
  readonly insert: string;
  /** Its C# type, where that is known without working out its value. */
  readonly type?: string;
}

/** What an expression stands for, with the session that it was worked out in. */
export interface Meaning {
  readonly found: Kind | Type | Typed;
  readonly session: Session;
  /** If it is an id, or a string that holds one: the paths of the prototypes that it may name. */
  named(): string[];
}

/** The empty expression has the kinds. A scalar has none, and nor has anything invalid or unknown. Never throws. */
export function childrenOf(snapshot: Snapshot, expression: string): ExpressionChild[] {
  if (expression.trim() === '') return snapshot.prototypes.kinds().map(kindChild);
  const meaning = meaningOf(snapshot, expression);
  return meaning ? childrenIn(meaning, expression, snapshot) : [];
}

export function kindChild(name: string): ExpressionChild {
  return { name, role: 'kind', expression: writeKind(name), insert: writeKind(name) };
}

export function meaningOf(snapshot: Snapshot, expression: string): Meaning | undefined {
  const parsed = parseExpression(expression);
  if (!(parsed instanceof ParsedExpression)) return undefined;
  const session = openSession(snapshot);
  const resolver = new Resolver(snapshot, session, parsed);
  const found = runQualifier(resolver);
  return found instanceof Unknown ? undefined : { found, session, named: () => namedBy(found, resolver) };
}

/** The paths, such as `entity.MagazinePistol`, of the prototypes whose id is this expression's value. Never throws. */
export function prototypesNamedBy(snapshot: Snapshot, expression: string): string[] {
  return meaningOf(snapshot, expression)?.named() ?? [];
}

function namedBy(found: Meaning['found'], resolver: Resolver): string[] {
  if (found instanceof Kind || found instanceof Type || found.datum === null) return [];
  const paths = settle(() => {
    const declared = kindNamedBy(found.type.underlying);
    if (declared === undefined && found.type.builtin !== 'string') return [];
    const id = invariantText(found.datum, found.type, resolver.session.run);
    const kinds = declared === undefined ? kindsWithId(id, resolver) : [declared];
    return kinds.filter((kind) => resolver.snapshot.prototypes.get(kind, id)).map((kind) => writePath(kind, id));
  });
  return paths instanceof Unknown ? [] : paths;
}

export function childrenIn({ found, session }: Meaning, expression: string, snapshot: Snapshot): ExpressionChild[] {
  const child = (role: ExpressionChild['role'], name: string, step: PathStep, type?: string): ExpressionChild => {
    return { name, role, expression: appendStep(expression, step), insert: name, ...(type ? { type } : {}) };
  };
  const children = settle((): ExpressionChild[] => {
    if (found instanceof Kind)
      return concretePrototypes(found.name, snapshot).map(({ id }) => child('prototype', id, id));
    if (found instanceof Type)
      return memberNames(found).flatMap((name) => {
        const member = found.dataMember(name);
        return member?.isStatic ? child('member', name, name, (cvarDefault(member) ?? member).type.display) : [];
      });
    const { type, datum } = found;
    if (!(datum instanceof Mutable) || isScalarStruct(datum.type)) return [];
    if (type.builtin === 'EntityPrototype') {
      const entity = entityIn(datum, session.run, snapshot);
      return componentNames(entity)
        .toSorted()
        .map((name) => ({ ...child('component', name, name), expression: writePath('entity', entity.id, [name]) }));
    }
    const component = session.classes.declaring(type);
    const slot = new Slot(session, { typing: 'declared', type, component }, () => datum);
    const entries = isObject(datum) ? [] : entrySlots(slot);
    const members = isObject(datum) ? memberSlots(slot, true) : [];
    return [
      ...members.flatMap((member) => {
        const { step } = member.facts;
        return step?.kind === 'member' ? child('member', step.name, step.name, typeOf(member)) : [];
      }),
      ...entries.map(({ name, value }) => child('key', name, { key: name }, typeOf(value))),
      ...itemSlots(slot).map((item, index) => child('index', String(index), index, actualType(item))),
    ];
  });
  return children instanceof Unknown ? [] : children;
}

function isObject(datum: Mutable): boolean {
  return datum instanceof Instance && datum.type.name !== 'DamageSpecifier';
}

function typeOf(slot: Slot): string | undefined {
  return slot.type.builtin === 'object' ? actualType(slot) : slot.type.display;
}

function actualType({ datum, type }: Slot): string | undefined {
  return datum instanceof Unknown || datum === null ? undefined : runtimeType(datum, type).display;
}
