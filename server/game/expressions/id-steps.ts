/** Steps from an id to the prototype that it names, as from a gun to its magazine. */
import { writeKind } from '../../../shared/expressions/write-path.ts';
import { dataFieldsOf } from '../components/data-fields.ts';
import { prototypeKind, upperFirst } from '../components/registry.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { constant } from '../csharp/bind/bound.ts';
import { dynamic, runTyped } from '../csharp/bind/dynamic.ts';
import { builtin } from '../csharp/library/library.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Type } from '../csharp/types/type.ts';
import { componentNames } from '../prototypes/inherit.ts';
import { bindReferenced } from './prototype-steps.ts';
import type { Resolver, Step } from './resolver.ts';

/** The kind of prototype that an id of this type refers to. */
export function kindNamedBy(type: Type): string | undefined {
  if (type.builtin === 'EntProtoId') return 'entity';
  return type.builtin === 'ProtoId' ? prototypeKind(type.argument(0)) : undefined;
}

/**
 * The prototype that an id or a string names. Undefined for a value of any other type.
 * @param notAnId The error for a string that is no prototype's id.
 */
export function bindNamedPrototype(
  id: Bound,
  step: Step,
  resolver: Resolver,
  notAnId: () => unknown,
): Bound | undefined {
  const declared = kindNamedBy(id.type);
  if (declared !== undefined) return bindReferenced(declared, id, step, resolver);
  if (id.type.builtin !== 'string') return undefined;
  return dynamic((frame) => {
    const text = String(id.run(frame));
    const kinds = kindsWithId(text, resolver);
    const fitting = kinds.length > 1 ? kinds.filter((kind) => hasStep(kind, text, step.name, resolver)) : kinds;
    const [kind = kinds[0]] = fitting;
    if (kind === undefined) throw notAnId();
    if (fitting.length > 1) {
      const choice = `${writeKind(kind)}[${step.from}]`;
      throw resolver.invalid(step.span, `${text} is an id of the kinds ${fitting.join(', ')}. Pick one: ${choice}.`);
    }
    return runTyped(bindReferenced(kind, constant(builtin('string'), text), step, resolver), frame);
  });
}

/** A string's type does not say what it names, so this notes the member that each string was read from. */
export function notingSource(value: Bound, member: Member, { stringSources }: Resolver): Bound {
  if (member.type.builtin !== 'string') return value;
  const run: Bound['run'] = (frame) => {
    const text = value.run(frame);
    if (typeof text === 'string') stringSources.set(text, member);
    return text;
  };
  return { type: value.type, run };
}

/** The kinds that a string may name: the one that its member's serializer gives, or else each that has this id. */
export function kindsWithId(id: string, { snapshot: { prototypes }, stringSources }: Resolver): string[] {
  const source = stringSources.get(id);
  const field = source && dataFieldsOf(source.owner).find(({ member }) => member.syntax === source.syntax);
  const serializer = field?.serializer();
  const declared = serializer?.name === 'PrototypeIdSerializer' ? prototypeKind(serializer.argument(0)) : undefined;
  return declared ? [declared] : prototypes.kinds().filter((kind) => prototypes.get(kind, id)?.abstract === false);
}

function hasStep(kind: string, id: string, name: string, { snapshot, session }: Resolver): boolean {
  const prototype = snapshot.prototypes.get(kind, id);
  const type = kind === 'entity' ? builtin('EntityPrototype') : session.classes.prototypeClass(kind);
  if (!prototype) return false;
  if (!type) return snapshot.fields(prototype).keys.map(upperFirst).includes(name);
  return type.members(name).length > 0 || (kind === 'entity' && componentNames(prototype).includes(name));
}
