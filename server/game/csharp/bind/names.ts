/** Binds names: variables, fields, properties and constants, with or without something before a dot. */
import { type Cell, copied, type Datum, type Frame, Instance, notNull } from '../runtime/data.ts';
import { holderOf, readMember, readSlot, writeMember, writeSlot } from '../runtime/objects.ts';
import { notFollowed, sourceMissing, Unknown } from '../runtime/unknown.ts';
import { capturedName, type Expression, type ExpressionOf } from '../syntax/ast.ts';
import { expressionAsType } from '../syntax/lower-types.ts';
import type { Member } from '../types/member.ts';
import { enclosingTypes, findType, staticImports } from '../types/resolve-type.ts';
import { Type } from '../types/type.ts';
import type { Bound } from './bound.ts';
import { bindExpression } from './expressions.ts';
import { refuseHiding } from './generics.ts';
import { bindMethodGroup } from './lambdas.ts';
import { bindLocal, type Scope } from './scope.ts';

export function bindReceiver(scope: Scope): Bound {
  const { receiver } = scope.settings;
  if (!receiver) throw notFollowed('this element access');
  return bindLocal(receiver);
}

export function bindSelf(word: 'this' | 'base', scope: Scope): Bound {
  const { owner } = scope.member;
  const run = (frame: Frame): Datum => notNull(frame.self);
  return { type: word === 'this' ? owner : (owner.base ?? owner), run };
}

export function bindName(node: ExpressionOf<'name'>, scope: Scope): Bound {
  const value = findValue(node.name, scope);
  if (value) return value;
  if (scope.find(node.name) || methodsInScope(node.name, scope).length > 0) return bindMethodGroup(node, scope);
  throw new Unknown(`${node.name} is not declared in the C# at hand`);
}

export function bindMemberAccess(node: ExpressionOf<'member'>, scope: Scope): Bound {
  const target = bindQualifier(node.target, node.name, scope);
  const type = target instanceof Type ? target : target.type;
  const member = type.dataMember(node.name);
  if (member)
    return bindMember(target instanceof Type ? undefined : target, member, scope, node.target.kind !== 'base');
  if (type.members(node.name).length > 0) return bindMethodGroup(node, scope);
  throw missingMember(type, node.name);
}

export function missingMember(type: Type, name: string): Unknown {
  if (/Random/.test(type.name)) return notFollowed(`randomness: ${type.display}.${name}`);
  if (type.isOpaque) return sourceMissing(`${type.display}.${name}`);
  return type.builtin
    ? notFollowed(`${type.display}.${name}`)
    : new Unknown(`${type.display}.${name} is not declared in the C# at hand`);
}

/** What stands before `.name`: a value or a type. */
export function bindQualifier(node: Expression, name: string, scope: Scope): Bound | Type {
  const written = expressionAsType(node);
  if (!written) return bindExpression(node, scope);
  let root = written;
  while (root.qualifier) root = root.qualifier;
  const value = findValue(root.name, scope);
  if (value) {
    // In `Color Color`, the name means whichever suits the member.
    const type = value.type.underlying.name === root.name ? findType(written, scope.member.context) : undefined;
    const wantsType = type && (root !== written || type.members(name).some((member) => member.isStatic));
    return wantsType ? type : bindExpression(node, scope);
  }
  const type = findType(written, scope.member.context);
  if (type) return type;
  const isStaticValue = written.qualifier && findType(root, scope.member.context);
  const owner = written.qualifier && findType(written.qualifier, scope.member.context);
  if (isStaticValue || owner) return bindExpression(node, scope);
  return scope.resolve(root);
}

export function methodsInScope(name: string, scope: Scope): Member[] {
  const { context } = scope.member;
  const methodsOf = (type: Type): Member[] => type.members(name).filter((member) => !member.isData);
  return (
    enclosingTypes(context)
      .map(methodsOf)
      .find((methods) => methods.length > 0) ?? staticImports(context).flatMap(methodsOf)
  );
}

/** `target` is undefined for a static member. */
export function bindMember(target: Bound | undefined, member: Member, scope: Scope, dispatch = true): Bound {
  if (!target && !member.isStatic) throw new Unknown(`${member.name} is not static`);
  refuseHiding(member, target, scope.member);
  const allowsNull = member.isStatic || member.owner.isNullableValue;
  const selfIn = (frame: Frame): Datum => {
    const self = target && !member.isStatic ? target.run(frame) : null;
    return allowsNull ? self : notNull(self);
  };
  const cell = (frame: Frame): Cell => {
    const self = selfIn(frame);
    if (member.isStatic && scope.member.name !== '.cctor')
      throw notFollowed(`an assignment to the static ${member.name}`);
    // A constructor assigns a property that has no setter directly, even if a subclass overrides it.
    const virtually = dispatch && member.assigned.syntax.setter !== undefined;
    return {
      get: () => readMember(self, member, frame.run, dispatch),
      set(value) {
        writeMember(self, member, value, frame.run, virtually);
        if (!(self instanceof Instance) || !member.isStored) return;
        // The copies of a struct share this map.
        self.writers = new Map(self.writers).set(member.syntax, scope.member);
      },
    };
  };
  // Within an enum, its members are plain integers.
  const type = scope.member.owner.kind === 'enum' && member.type.kind === 'enum' ? member.type.enumBase : member.type;
  const read = (frame: Frame): Datum => readMember(selfIn(frame), member, frame.run, dispatch);
  // Outside a constructor, a method that changes a readonly struct changes a copy.
  const isFrozen = member.has('readonly') && scope.member.syntax.kind !== 'constructor';
  return { type, constant: member.has('const'), run: isFrozen ? (frame) => copied(read(frame)) : read, cell };
}

export function findValue(name: string, scope: Scope): Bound | undefined {
  const local = scope.find(name);
  if (local) return local.function ? undefined : bindLocal(local);
  const { owner, context, syntax } = scope.member;
  if (name === 'field' && syntax.kind === 'property' && !scope.settings.inInitializer)
    return bindBackingField(scope.member);
  const [captured] = owner.ownMembers(capturedName(name));
  const own = scope.settings.inInitializer
    ? (captured ?? owner.dataMember(name))
    : (owner.dataMember(name) ?? captured);
  if (own) return bindMember(bindSelf('this', scope), own, scope);
  for (const type of [...enclosingTypes(context).slice(1), ...staticImports(context)]) {
    const member = type.dataMember(name);
    if (member?.isStatic) return bindMember(undefined, member, scope);
  }
  return undefined;
}

function bindBackingField(property: Member): Bound {
  const cell = ({ self, run }: Frame): Cell => {
    const holder = holderOf(self, property, run);
    return { get: () => readSlot(holder, property, run), set: (value) => writeSlot(holder, property, value, run) };
  };
  return { type: property.type, run: (frame) => cell(frame).get(), cell };
}
