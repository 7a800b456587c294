/** A declared type with all its parts, before type arguments are applied. */

import { Cache } from '../../../../shared/cache.ts';
import { groupBy } from '../../../../shared/group-by.ts';
import type { Attribute, MemberSyntax, TypeDeclaration, Using } from '../syntax/ast.ts';
import { Interner } from './interner.ts';
import type { Member } from './member.ts';
import type { Type } from './type.ts';

/** The types of .NET and of the engine, which all code can see. */
export interface Library {
  definition(name: string, arity: number): TypeDefinition | undefined;
  /** By keyword or by name. One that the library lacks is opaque. */
  type(name: string, ...args: Type[]): Type;
  /** Stands for a name whose source is not at hand. */
  opaque(name: string, arity: number): TypeDefinition;
}

/** The types that one side of the game (or the built-in library) can see. */
export interface Catalog {
  readonly library: Library;
  /** Nested types too, in any namespace. */
  named(name: string): readonly TypeDefinition[];
  /** Static classes that may hold an extension method of this name. */
  extending(method: string): readonly TypeDefinition[];
  globalUsings(): readonly Using[];
  /** Whether any file may assign to a member of this name, beyond its initializer. */
  mayAssign(member: MemberSyntax, owner?: TypeDefinition): boolean;
  /** Whether any file may change the collection in a static member. Only a checkout's own catalog has any such. */
  mayChangeItems?(member: Member): boolean;
}

export interface DeclaredMember {
  readonly syntax: MemberSyntax;
  readonly part: TypeDeclaration;
}

/** `opaque` is a name whose source is not at hand, as with most of the engine's. */
type Provenance = 'project' | 'library' | 'opaque';

export class TypeDefinition {
  readonly first: TypeDeclaration;
  readonly cache = new Cache();
  /** Its types, by their type arguments. */
  readonly constructed = new Interner<Type>();
  private all: readonly DeclaredMember[] | undefined;
  private byName: Map<string, DeclaredMember[]> | undefined;

  constructor(
    readonly parts: readonly [TypeDeclaration, ...TypeDeclaration[]],
    readonly catalog: Catalog,
    readonly provenance: Provenance,
    /** For a class made from a YAML declaration: the C# class that it adds to. */
    readonly givenBase?: Type,
  ) {
    this.first = parts[0];
  }

  get name(): string {
    return this.first.name;
  }

  get outer(): TypeDefinition | undefined {
    const { outer } = this.first;
    return outer && this.catalog.named(outer.name).find((candidate) => candidate.parts.includes(outer));
  }

  /** Those of enclosing types come first. */
  get typeParameters(): readonly string[] {
    return allTypeParameters(this.first);
  }

  has(modifier: string): boolean {
    return this.parts.some((part) => part.modifiers.includes(modifier));
  }

  attribute(name: string): { readonly attribute: Attribute; readonly part: TypeDeclaration } | undefined {
    for (const part of this.parts) {
      const attribute = part.attributes.find((candidate) => candidate.name === name);
      if (attribute) return { attribute, part };
    }
    return undefined;
  }

  members(): readonly DeclaredMember[] {
    this.all ??= joinHalves(this.parts.flatMap((part) => part.members.map((syntax) => ({ syntax, part }))));
    return this.all;
  }

  memberNames(): string[] {
    return [...new Set(this.members().map(({ syntax }) => syntax.name))];
  }

  membersNamed(name: string): readonly DeclaredMember[] {
    this.byName ??= groupBy(this.members(), ({ syntax }) => syntax.name);
    return this.byName.get(name) ?? [];
  }
}

/** As .NET spells it: ``Namespace.Outer+Inner`1``. */
export function fullNameOf({ name, namespace, outer, typeParameters }: TypeDeclaration): string {
  const own = typeParameters.length > 0 ? `${name}\`${typeParameters.length}` : name;
  if (outer) return `${fullNameOf(outer)}+${own}`;
  return namespace ? `${namespace}.${own}` : own;
}

/** A partial property is the half that has the code, with the attributes of both. */
function joinHalves(members: readonly DeclaredMember[]): readonly DeclaredMember[] {
  const halves = members.filter(({ syntax }) => syntax.kind === 'property' && syntax.modifiers.includes('partial'));
  if (halves.length === 0) return members;
  return members.flatMap((member) => {
    if (!halves.includes(member)) return member;
    const { syntax, part } = member;
    const other = halves.find((half) => half !== member && half.syntax.name === syntax.name)?.syntax;
    if (!other) {
      const fault = { reason: `a source generator writes the partial property ${syntax.name}`, at: syntax.at };
      return { part, syntax: { ...syntax, fault } };
    }
    if (!syntax.body && typeof syntax.setter !== 'object') return [];
    const initializer = syntax.initializer ?? other.initializer;
    return { part, syntax: { ...syntax, initializer, attributes: [...other.attributes, ...syntax.attributes] } };
  });
}

function allTypeParameters({ outer, typeParameters }: TypeDeclaration): readonly string[] {
  return outer ? [...allTypeParameters(outer), ...typeParameters] : typeParameters;
}
