/** Builds an object as the engine does: its constructor, then each data field, then its deserialization hook. */

import { cached } from '../../../shared/cache.ts';
import { componentDiagnostic } from '../../../shared/codes/components.ts';
import { bindEmptyConstructor, defaultArguments } from '../csharp/bind/creation.ts';
import { isEngineType } from '../csharp/engine/engine-types.ts';
import { hasChange } from '../csharp/engine/engine-version.ts';
import { type Datum, Deferred, Instance, known } from '../csharp/runtime/data.ts';
import { Decimal } from '../csharp/runtime/decimal.ts';
import { areEqual } from '../csharp/runtime/equality.ts';
import { construct, invokeRecovering, invokeSetter } from '../csharp/runtime/invoke.ts';
import { isNumeric } from '../csharp/runtime/numbers.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { taintWrittenBy } from '../csharp/runtime/taint.ts';
import { attempt, settle, Unknown } from '../csharp/runtime/unknown.ts';
import { contains } from '../csharp/syntax/walk.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Type } from '../csharp/types/type.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { readField } from './custom-serializers.ts';
import { type DataField, dataFieldsOf, fieldsByKey, generatedOrderOf, isDataRecord } from './data-fields.ts';
import { watchIgnoredKeys } from './ignored-keys.ts';
import { faultAt } from './read-scalar.ts';
import { doubts, type Session } from './session.ts';

export function createObject(type: Type, session: Session): Instance {
  const first = isDataRecord(type) ? type.ownMembers('.ctor').find((member) => member.has('public')) : undefined;
  if (!first?.parameterTypes.length || !session.usesReflection(doubts.record)) return createEmpty(type, session);
  // Reflection calls a record's first constructor, and knows only the defaults of primitives.
  const isPrimitive = ({ builtin }: Type): boolean => builtin === 'bool' || isNumeric(builtin);
  return construct(type, first, defaultArguments(first, isPrimitive), session.run) as Instance;
}

export function createEmpty(type: Type, { run }: Pick<Session, 'run'>): Instance {
  const { chosen, argumentsIn } = bindEmptyConstructor(type);
  return construct(type, chosen, argumentsIn({ run, self: null, locals: new Map() }), run) as Instance;
}

/** With no mapping, every field keeps its default. */
export function readObject(map: YamlMap | undefined, type: Type, session: Session): Instance {
  const instance = createObject(type, session);
  instance.nodes = new Map();
  const fields =
    session.isRecheck || hasChange(session.engine, 'generatedReaders') ? generatedOrderOf(type) : dataFieldsOf(type);
  if (map) {
    for (const field of fields) {
      const node = field.key === undefined ? map : map.get(field.key);
      if (node || field.required || field.fault) populate(instance, field, node, map, session);
    }
  }
  const hook =
    type.supertype('ISerializationHooks') &&
    type.members('AfterDeserialization').find(({ syntax }) => syntax.parameters.length === 0);
  if (hook) invokeRecovering(hook, instance, [], session.run);
  if (map) watchIgnoredKeys(instance, map, fields, (key) => fieldsByKey(type).has(key), session);
  return instance;
}

function populate(
  instance: Instance,
  field: DataField,
  node: YamlNode | undefined,
  map: YamlMap,
  session: Session,
): void {
  const { member, key, fault } = field;
  if (node) instance.nodes?.set(member.syntax, node);
  instance.writers?.delete(member.syntax);
  const read = (): Datum => {
    if (node && !fault) return readField(node, field, session);
    const message = `${instance.type.name} requires ${key}, which is not set.`;
    return known(fault ?? faultAt(componentDiagnostic('value-required', map.location, message)));
  };
  const { syntax } = member.assigned;
  if (syntax.setter && syntax.setter !== 'automatic') runSetter(instance, field, attempt(read), session);
  else instance.slots.set(syntax, new Deferred(() => unlessDefault(read(), node, instance.type, member, session)));
}

/** Reflection leaves the default in place of a value that equals it, which shows where equal values can be told apart. */
function unlessDefault(value: Datum, node: YamlNode | undefined, owner: Type, member: Member, session: Session): Datum {
  const mayDiffer =
    value instanceof Decimal ||
    (node instanceof YamlScalar && /-0(?![\d.]*[1-9])/.test(node.text)) ||
    (value instanceof Instance && node instanceof YamlMap && !isEngineType(value.type) && hasOwnEquals(value.type));
  const usual = mayDiffer ? equalDefault(value, owner, member, session) : undefined;
  return usual !== undefined && session.usesReflection(doubts.equalValue) ? usual : value;
}

function hasOwnEquals(type: Type): boolean {
  return type.lineage.some((owner) => !owner.builtin && owner.ownMembers('Equals').length > 0);
}

/** What a fresh object holds, if that equals `value`. */
function equalDefault(value: Datum, owner: Type, member: Member, session: Session): Datum | undefined {
  const { run } = session;
  const usual = settle(() => {
    const held = readMember(createObject(owner, session), member, run);
    return areEqual(held, value, run) ? held : undefined;
  });
  return usual instanceof Unknown ? undefined : usual;
}

function runSetter(instance: Instance, { member }: DataField, value: Datum | Unknown, session: Session): void {
  const { run } = session;
  if (!isEngineType(member.owner)) {
    const isDefault = !(value instanceof Unknown) && equalDefault(value, instance.type, member, session) !== undefined;
    if (isDefault && session.usesReflection(doubts.setters)) return;
    const backed = backingFieldOf(member);
    if (backed && session.usesReflection(doubts.backingField)) {
      instance.slots.set(backed.syntax, value);
      return;
    }
    if (!hasChange(session.engine, 'generatedReaders')) session.doubt ??= doubts.setters;
  }
  const outcome = attempt(() => invokeSetter(member.assigned, instance, value, run));
  if (outcome instanceof Unknown) taintWrittenBy(member.assigned, instance, outcome, run);
}

/** The property of that name, in the class or a base, for which the compiler makes a field. Reflection prefers it to a setter. */
const backingFieldOf = cached(({ owner, name }: Member): Member | undefined => {
  const namesField = (code: unknown): boolean =>
    contains(code, (node) => node.kind === 'name' && node.name === 'field');
  return owner.lineage
    .flatMap((type) => type.ownMembers(name))
    .find(
      ({ syntax, isStored }) => syntax.kind === 'property' && (isStored || namesField([syntax.body, syntax.setter])),
    );
});
