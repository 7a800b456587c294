/** Reads and writes fields and properties. A field's initializer runs when the field is first read. */
import { cached } from '../../../../shared/cache.ts';
import { memoize } from '../../../../shared/memoize.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import { copied, type Datum, Deferred, Instance, known, notNull } from './data.ts';
import { invoke, invokeRecovering, invokeSetter } from './invoke.ts';
import { convertNumber, isNumeric } from './numbers.ts';
import type { Run } from './run.ts';
import { runtimeType } from './runtime-type.ts';
import { faultOf, notFollowed, sourceMissing, Unknown } from './unknown.ts';

/** The instance fields and automatic properties, base classes first. */
export const storedMembers: (type: Type) => readonly Member[] = cached((type: Type) =>
  type.lineage
    .toReversed()
    .flatMap((owner) =>
      owner.allOwnMembers().filter((member) => member.isStored && !member.isStatic && !member.name.startsWith('<')),
    ),
);

export function defaultOf(type: Type): Datum {
  if (type.acceptsNull) return null;
  if (type.isOpaque) throw sourceMissing(type.display);
  const kind = type.kind === 'enum' ? type.enumBase.builtin : type.builtin;
  if (isNumeric(kind)) return convertNumber(0, 'int', kind);
  if (kind === 'bool' || kind === 'TimeSpan') return kind === 'bool' ? false : 0n;
  return Object.assign(new Instance(type), { zeroed: true });
}

/** A struct with these values in its fields, in order. */
export function structOf(type: Type, values: readonly Datum[]): Instance {
  const instance = new Instance(type);
  for (const [index, field] of storedMembers(type).entries()) instance.slots.set(field.syntax, values[index] ?? null);
  return instance;
}

export function fieldsOf(instance: Instance, run: Run): Datum[] {
  return storedMembers(instance.type).map((field) => readSlot(instance, field, run));
}

/** Stands in a slot while its value is worked out. */
const selfDependence = cached(
  ({ name, location }: Member) => new Unknown(`${name} depends on itself`, { at: location }),
);

export function readSlot(instance: Instance, member: Member, run: Run): Datum {
  let held = instance.slots.get(member.syntax);
  if (held === undefined || held instanceof Deferred) {
    const deferred = held;
    instance.slots.set(member.syntax, selfDependence(member));
    try {
      const compute = deferred ? deferred.compute : () => firstValue(instance, member, run);
      held = run.nested(() => run.withEffects(compute));
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      held = error;
    }
    instance.slots.set(member.syntax, held);
  }
  return known(held);
}

/** `self` is null for a static member. */
export function readMember(self: Datum, declared: Member, run: Run, dispatch = true): Datum {
  const member = dispatch ? dispatched(self, declared) : declared;
  const { fault, source, body } = member.syntax;
  if (fault) throw faultOf(source, fault);
  run.tracer?.read(member, self instanceof Instance ? self : undefined);
  if (member.has('const')) return run.compiler.constant(member);
  if (body || member.isAbstract) return invoke(member, self, [], run);
  if (member.isStatic && isReassigned(member))
    throw new Unknown(`other code may assign the static ${member.name}`, { at: member.location });
  const holder = holderOf(self, member, run);
  if (member.isStatic && hasChangingItems(member))
    throw new Unknown(`other code may change the items of the static ${member.name}`, { at: member.location });
  // Static initializers run in the order written, so an earlier one sees a later one's default.
  if (member.isStatic && holder.initializing?.source === source && holder.initializing.at < member.syntax.at)
    return defaultOf(member.type);
  const value = readSlot(holder, member, run);
  return member.syntax.kind === 'property' ? copied(value) : value;
}

export function writeMember(self: Datum, declared: Member, value: Datum | Unknown, run: Run, dispatch = true): void {
  const member = (dispatch ? dispatched(self, declared) : declared).assigned;
  const { setter, fault } = member.syntax;
  if (fault || (setter && setter !== 'automatic')) invokeSetter(member, self, value, run);
  else writeSlot(holderOf(self, member, run), member, value, run);
}

export function writeSlot(instance: Instance, member: Member, value: Datum | Unknown, run: Run): void {
  run.beforeChange(instance);
  instance.slots.set(member.syntax, value);
}

export function dispatched(self: Datum, member: Member): Member {
  return member.isVirtual && self instanceof Instance
    ? implementations(runtimeType(self, member.owner))(member)
    : member;
}

const implementations = cached((type: Type) => memoize((member: Member) => member.implementationIn(type)));

/** The object whose slots hold the member. */
export function holderOf(self: Datum, member: Member, run: Run): Instance {
  if (member.isStatic) return staticsOf(member.owner, run);
  if (self instanceof Instance) return self;
  notNull(self);
  throw notFollowed(`${member.owner.display}.${member.name}`);
}

export function staticsOf(type: Type, run: Run): Instance {
  let statics = run.statics.get(type.plain);
  if (!statics) {
    statics = new Instance(type.plain);
    run.statics.set(type.plain, statics);
    for (const initializer of type.ownMembers('.cctor')) invokeRecovering(initializer, null, [], run);
  }
  return statics;
}

function firstValue(instance: Instance, member: Member, run: Run): Datum {
  if (instance.taintedBy) throw instance.taintedBy;
  const flawed = member.owner.definition.parts.find((part) => part.fault);
  if (flawed?.fault) throw faultOf(flawed.source, flawed.fault);
  const outer = instance.initializing;
  instance.initializing = member.syntax;
  try {
    return run.compiler.initialValue(member, instance, run);
  } finally {
    instance.initializing = outer;
  }
}

/** Whether any code may give it another value than its initializer does. */
export const isReassigned: (member: Member) => boolean = cached((member: Member): boolean => {
  const writable = member.syntax.kind === 'field' ? !member.has('readonly') : member.syntax.setter !== undefined;
  return writable && member.owner.definition.catalog.mayAssign(member.syntax, member.owner.definition);
});

const hasChangingItems = cached(
  (member: Member): boolean =>
    member.type.supertype('IReadOnlyCollection') !== undefined &&
    member.owner.definition.catalog.mayChangeItems?.(member) === true,
);
