/** Binds `.name` on a value: a member of its actual class, a dictionary's entry, an entity's component, or a step through an id. */

import { nearestNames } from '../../../shared/nearest-names.ts';
import { dataFieldsOf } from '../components/data-fields.ts';
import { isInferredClass } from '../components/read-inferred.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { asDynamic, bindLate, isDynamic } from '../csharp/bind/dynamic.ts';
import { bindMember } from '../csharp/bind/names.ts';
import type { Scope } from '../csharp/bind/scope.ts';
import { isEngineType } from '../csharp/engine/engine-types.ts';
import { isDictionaryType } from '../csharp/runtime/collections.ts';
import { Instance } from '../csharp/runtime/data.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { faultOf, sourceMissing, Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Type } from '../csharp/types/type.ts';
import { bindEntry } from './entries.ts';
import { bindNamedPrototype, notingSource } from './id-steps.ts';
import { memberNames } from './member-names.ts';
import { bindEntityStep } from './prototype-steps.ts';
import { bindRegistryStep } from './registry-steps.ts';
import type { Resolver, Step } from './resolver.ts';
import { bindMapping, bindYamlMember } from './yaml-members.ts';

/** @param isActual Whether the target's type is the one that it really has. */
export function bindStep(target: Bound, step: Step, scope: Scope, resolver: Resolver, isActual = false): Bound {
  const late = (): Bound => bindLate([asDynamic(target)], ([actual]) => bindStep(actual, step, scope, resolver, true));
  if (isDynamic(target) && !isActual) return late();
  const ofNullable = target.type.isNullableValue ? target.type.dataMember(step.name) : undefined;
  if (ofNullable) return bindMember(target, ofNullable, scope);
  const from = present(target, step, resolver);
  const { type } = from;
  if (type.builtin === 'Null') return from;
  if (type.builtin === 'EntityPrototype') return bindEntityStep(from, step, scope, resolver);
  const member = type.dataMember(step.name);
  const fromYaml = member && bindYamlMember(from, member, resolver.session);
  if (fromYaml) return fromYaml;
  if (member) {
    const value = isActual || !isOpen(type) ? bindMember(from, member, scope) : bindOnActualClass(from, member);
    return notingSource(value, member, resolver);
  }
  if (type.builtin === 'ComponentRegistry') return bindRegistryStep(from, step, resolver);
  if (type.builtin === 'ComponentRegistryEntry')
    return bindStep(bindStep(from, { ...step, name: 'Component' }, scope, resolver), step, scope, resolver);
  if (isOpen(type) && !isActual) return late();
  const dictionary = asDictionary(from, scope, resolver);
  if (dictionary?.type.dataMember(step.name)) return bindStep(dictionary, step, scope, resolver);
  if (isInferredClass(type))
    throw resolver.absent(
      step.span,
      `${step.from} has no member ${step.name}.`,
      nearestNames(step.name, memberNames(type)),
    );
  if (dictionary) return bindEntry(dictionary, () => step.name, step, resolver);
  const missing = (): Unknown => missingMember(type, step, resolver);
  const prototype = bindNamedPrototype(from, step, resolver, missing);
  if (prototype) return bindStep(prototype, step, scope, resolver);
  throw missing();
}

/** The value as one that is not null. */
export function present(target: Bound, { from, span }: Omit<Step, 'name'>, resolver: Resolver): Bound {
  const run: Bound['run'] = (frame) => {
    const datum = target.run(frame);
    if (datum === null) throw resolver.absent(span, `${from} is null. Write ?. to step past a null.`);
    return datum;
  };
  return { type: target.type.underlying, run };
}

/** Whether a value of this type may have members that the type lacks. */
export function isOpen(type: Type): boolean {
  if (type.builtin) return ['object', 'IPrototype', 'Enum'].includes(type.builtin);
  return !type.isValueType && !type.definition.has('sealed');
}

/** A dictionary itself, the one that damage holds, or a mapping that no C# describes. */
export function asDictionary(value: Bound, scope: Scope, { session }: Resolver): Bound | undefined {
  const amounts = value.type.name === 'DamageSpecifier' ? value.type.dataMember('DamageDict') : undefined;
  if (amounts) return bindMember(value, amounts, scope);
  return isDictionaryType(value.type) ? value : bindMapping(value, session);
}

export function missingMember(type: Type, step: Step, resolver: Resolver): Unknown {
  const { name, span } = step;
  if (type.isOpaque) return sourceMissing(`${type.display}.${name}`);
  // A stand-in has only some of the engine's members, so a name that is not a misspelling may well exist.
  const isPartial = isEngineType(type) && type.members(name).length === 0;
  if (isPartial && nearestNames(name, memberNames(type)).length === 0) return sourceMissing(`${type.display}.${name}`);
  // A syntax error may have swallowed the member.
  const flawed = type.lineage.flatMap(({ definition }) => definition.parts).find(({ fault }) => fault);
  if (flawed?.fault) return faultOf(flawed.source, flawed.fault);
  if (type.members(name).length > 0) return resolver.invalid(span, `${name} is a method: write ${name}().`);
  const message = `${type.display} has no member ${name}${type.builtin ? ' that the evaluator knows' : ''}.`;
  const byKey = type.builtin ? undefined : dataFieldsOf(type).find(({ key }) => key === name);
  return byKey
    ? resolver.invalid(span, message, [byKey.member.name])
    : resolver.missing(step, message, memberNames(type));
}

/** Keeps the declared member's type, which overloads need, though a subclass may hide it with a member of its own. */
function bindOnActualClass(target: Bound, declared: Member): Bound {
  const run: Bound['run'] = (frame) => {
    const self = target.run(frame);
    const member = (self instanceof Instance && self.type.dataMember(declared.name)) || declared;
    if (!member.type.is(declared.type) && (member.type.isValueType || !member.type.isSubtypeOf(declared.type)))
      throw new Unknown(`${member.owner.display} hides ${declared.name} with another type: cast to it`);
    return readMember(self, member, frame.run);
  };
  return { type: declared.type, run };
}
