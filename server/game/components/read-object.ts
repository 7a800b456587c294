/** Builds an object as the engine does: its constructor, then each data field, then its deserialization hook. */

import { componentDiagnostic } from '../../../shared/codes/components.ts';
import { bindEmptyConstructor, defaultArguments } from '../csharp/bind/creation.ts';
import { type Datum, Deferred, type Instance, isStruct, known } from '../csharp/runtime/data.ts';
import { areEqual } from '../csharp/runtime/equality.ts';
import { construct, invokeRecovering, invokeSetter } from '../csharp/runtime/invoke.ts';
import { isNumeric } from '../csharp/runtime/numbers.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { taintWrittenBy } from '../csharp/runtime/taint.ts';
import { attempt, settle, Unknown } from '../csharp/runtime/unknown.ts';
import type { Type } from '../csharp/types/type.ts';
import type { YamlMap } from '../yaml/nodes.ts';
import { readField } from './custom-serializers.ts';
import { type DataField, dataFieldsOf, generatedOrderOf, isDataRecord } from './data-fields.ts';
import { faultAt } from './read-scalar.ts';
import { doubts, type Session } from './session.ts';

export function createObject(type: Type, session: Session): Instance {
  const { run } = session;
  const first = isDataRecord(type) ? type.ownMembers('.ctor').find((member) => member.has('public')) : undefined;
  if (first?.parameterTypes.length) {
    session.doubt ??= doubts.record;
    // Before version 282 the engine calls a record's first constructor, and knows only the defaults of primitives.
    const isPrimitive = ({ builtin }: Type): boolean => builtin === 'bool' || isNumeric(builtin);
    if (!session.isRecheck) return construct(type, first, defaultArguments(first, isPrimitive), run) as Instance;
  }
  const { chosen, argumentsIn } = bindEmptyConstructor(type);
  return construct(type, chosen, argumentsIn({ run, self: null, locals: new Map() }), run) as Instance;
}

/** With no mapping, every field keeps its default. */
export function readObject(map: YamlMap | undefined, type: Type, session: Session): Instance {
  const instance = createObject(type, session);
  instance.nodes = new Map();
  const fields = session.isRecheck ? generatedOrderOf(type) : dataFieldsOf(type);
  if (map) for (const field of fields) populate(instance, field, map, session);
  const hook =
    type.supertype('ISerializationHooks') &&
    type.members('AfterDeserialization').find(({ syntax }) => syntax.parameters.length === 0);
  if (hook) invokeRecovering(hook, instance, [], session.run);
  return instance;
}

function populate(instance: Instance, field: DataField, map: YamlMap, session: Session): void {
  const { member, key, required, fault } = field;
  const node = key === undefined ? map : map.get(key);
  if (!node && !required && !fault) return;
  if (node) instance.nodes?.set(member.syntax, node);
  instance.writers?.delete(member.syntax);
  const read = (): Datum => {
    if (node && !fault) return readField(node, field, session);
    const message = `${instance.type.name} requires ${key}, which is not set.`;
    return known(fault ?? faultAt(componentDiagnostic('value-required', map.location, message)));
  };
  const { syntax } = member.assigned;
  if (!syntax.setter || syntax.setter === 'automatic') instance.slots.set(syntax, new Deferred(read));
  else runSetter(instance, field, attempt(read), session);
}

function runSetter(instance: Instance, { member }: DataField, value: Datum | Unknown, session: Session): void {
  const { run } = session;
  session.doubt ??= doubts.setters;
  // Before version 282 the engine leaves a setter uncalled when the value is what a fresh object already has.
  if (
    !session.isRecheck &&
    !(value instanceof Unknown) &&
    (typeof value !== 'object' || value === null || isStruct(value))
  ) {
    const isDefault = settle(() => areEqual(readMember(createObject(instance.type, session), member, run), value, run));
    if (isDefault === true) return;
  }
  const outcome = attempt(() => invokeSetter(member.assigned, instance, value, run));
  if (outcome instanceof Unknown) taintWrittenBy(member.assigned, instance, outcome, run);
}
