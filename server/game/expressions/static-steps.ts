/** Binds `Type.name`: a constant or static member, a CVar's default, or the value that an instance member starts with. */
import { dataFieldsOf } from '../components/data-fields.ts';
import { readObject } from '../components/read-object.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { bindMethodGroup } from '../csharp/bind/lambdas.ts';
import { initialValue } from '../csharp/bind/members.ts';
import { bindMember } from '../csharp/bind/names.ts';
import type { Scope } from '../csharp/bind/scope.ts';
import { standardLibrary } from '../csharp/library/library.ts';
import { serviceOf } from '../csharp/library/services.ts';
import { Instance } from '../csharp/runtime/data.ts';
import { isReassigned, readMember } from '../csharp/runtime/objects.ts';
import type { Run } from '../csharp/runtime/run.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import type { SourceCatalog } from '../csharp/source-catalog.ts';
import { type ExpressionOf, namedType } from '../csharp/syntax/ast.ts';
import type { Member } from '../csharp/types/member.ts';
import { findType } from '../csharp/types/resolve-type.ts';
import { Type } from '../csharp/types/type.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { Resolver } from './resolver.ts';
import { missingMember } from './steps.ts';

/**
 * An expression has no `using`, so a name means the types of every namespace. The client's are tried last.
 * @param fits Picks among them. If none fits, all are given.
 */
export function typesNamed(
  { name, typeArguments }: ExpressionOf<'name'>,
  fits: (type: Type) => boolean,
  scope: Scope,
  { snapshot: { csharp } }: Resolver,
): Type[] {
  const args = typeArguments.map((argument) => scope.resolve(argument));
  const declaredIn = (catalog: SourceCatalog): Type[] =>
    catalog
      .named(name)
      .filter(({ first }) => !first.outer && first.typeParameters.length === args.length)
      .map((definition) => Type.of(definition, args));
  const library = findType(namedType(name, ...typeArguments), scope.member.context);
  const own = [...declaredIn(csharp.server), ...(library?.builtin ? [library] : [])];
  const all = own.some(fits) ? own : [...own, ...declaredIn(csharp.client())];
  return all.some(fits) ? all.filter(fits) : all;
}

/** The search for declarations also picks up words in comments, which seldom have a capital. */
export function typeNames({ csharp }: Snapshot): string[] {
  return [...new Set([...csharp.server.typeNames(), ...standardLibrary.typeNames()])].filter((name) =>
    /^\p{Lu}/u.test(name),
  );
}

export function bindTypeStep(
  type: Type,
  node: ExpressionOf<'member'>,
  next: string | undefined,
  scope: Scope,
  resolver: Resolver,
): Bound {
  const { name } = node;
  const member = type.dataMember(name);
  if (!member && type.members(name).length > 0) return bindMethodGroup(node, scope);
  if (!member) throw missingMember(type, { name, span: resolver.parsed.nameSpan(node), from: type.display }, resolver);
  if (!member.isStatic) return bindInitial(type, member, resolver);
  const value = bindMember(undefined, member, scope);
  const ofCVar = next === 'DefaultValue' ? undefined : cvarDefault(member);
  return ofCVar ? bindMember(value, ofCVar, scope) : value;
}

/** For a member that defines a CVar: the member of that definition which holds the default. */
export function cvarDefault({ type }: Member): Member | undefined {
  return type.builtin === 'CVarDef' ? type.dataMember('DefaultValue') : undefined;
}

/** An object whose methods can run for as long as they keep to their arguments, to constants and to prototypes. */
export function statelessInstance(type: Type, run: Run): Instance {
  if (type.supertype('EntitySystem')) return serviceOf(type, run) as Instance;
  const instance = new Instance(type);
  instance.taintedBy = new Unknown(`the state of ${type.display} is known only while the game runs`);
  return instance;
}

function bindInitial(type: Type, member: Member, { session }: Resolver): Bound {
  if (type.builtin) throw new Unknown(`${type.display}.${member.name} is not static`);
  const run: Bound['run'] = ({ run }) => {
    if (dataFieldsOf(type).length > 0) return readMember(readObject(undefined, type, session), member, run);
    const instance = statelessInstance(type, run);
    if (!member.isStored || !member.syntax.initializer || member.syntax.fault) return readMember(instance, member, run);
    run.tracer?.read(member, instance);
    if (isReassigned(member)) throw new Unknown(`other code may assign ${member.name}`, { at: member.location });
    return initialValue(member, instance, run);
  };
  return { type: member.type, run };
}
