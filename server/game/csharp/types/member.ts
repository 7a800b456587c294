/** A member of a constructed type: its syntax, with the context that gives its type names their meaning. */
import { Cache } from '../../../../shared/cache.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { Attribute, MemberSyntax } from '../syntax/ast.ts';
import { Interner } from './interner.ts';
import { resolveType, type TypeContext } from './resolve-type.ts';
import type { Type } from './type.ts';

export class Member {
  readonly cache = new Cache();
  readonly isStatic: boolean;
  readonly isVirtual: boolean;
  private resolvedType: Type | undefined;
  private resolvedParameters: readonly Type[] | undefined;
  private instantiations: Interner<Member> | undefined;

  constructor(
    readonly syntax: MemberSyntax,
    readonly context: TypeContext,
    /** A generic method's own. */
    readonly typeArguments: readonly Type[] = [],
  ) {
    this.isStatic = this.has('static') || this.has('const');
    this.isVirtual =
      !this.isStatic &&
      (this.has('virtual') || this.has('override') || this.has('abstract') || this.owner.kind === 'interface');
  }

  get name(): string {
    return this.syntax.name;
  }

  get owner(): Type {
    return this.context.owner;
  }

  get type(): Type {
    this.resolvedType ??= this.owner.kind === 'enum' ? this.owner : resolveType(this.syntax.type, this.context);
    return this.resolvedType;
  }

  get parameterTypes(): readonly Type[] {
    this.resolvedParameters ??= this.syntax.parameters.map((parameter) => resolveType(parameter.type, this.context));
    return this.resolvedParameters;
  }

  get isData(): boolean {
    return this.syntax.kind === 'field' || this.syntax.kind === 'property';
  }

  /** A field or automatic property: reading it runs no code of its own. */
  get isStored(): boolean {
    return this.isData && !this.syntax.body && !this.isAbstract;
  }

  get isAbstract(): boolean {
    return this.has('abstract') || (this.owner.kind === 'interface' && !this.syntax.body && !this.isStatic);
  }

  /** The member that an assignment reaches: an override with only a getter keeps the setter that it inherits. */
  get assigned(): Member {
    if (this.syntax.setter || !this.has('override')) return this;
    return this.owner.members(this.name).find(({ syntax }) => syntax.setter) ?? this;
  }

  get location(): SourceLocation | undefined {
    return this.syntax.source.locate(this.syntax.at);
  }

  has(modifier: string): boolean {
    return this.syntax.modifiers.includes(modifier);
  }

  attribute(name: string): Attribute | undefined {
    return this.syntax.attributes.find((attribute) => attribute.name === name);
  }

  instantiate(args: readonly Type[]): Member {
    if (args.length === 0) return this;
    this.instantiations ??= new Interner();
    return this.instantiations.get(args, () => {
      const typeArguments = new Map(this.context.typeArguments);
      for (const [index, type] of args.entries()) typeArguments.set(this.syntax.typeParameters[index] ?? '', type);
      const structParameters = [...this.context.structParameters, ...this.syntax.structParameters];
      return new Member(this.syntax, { ...this.context, typeArguments, structParameters }, args);
    });
  }

  /** The member that runs when this one is used on an object of `type`. */
  implementationIn(type: Type): Member {
    if (!this.isVirtual) return this;
    if (this.owner.kind === 'interface') return this.interfaceImplementationIn(type);
    const rivals = type.members(this.name).filter((other) => other.matches(this) && !other.has('explicit'));
    const own = rivals.findIndex(({ syntax }) => syntax === this.syntax);
    const below = rivals.slice(0, own < 0 ? undefined : own);
    // Past a virtual member that hides this one, overrides are of that.
    const hiding = below.findLastIndex((other) => other.isVirtual && !other.has('override'));
    const nearest = below.slice(hiding + 1).find((other) => other.has('override'));
    return nearest?.instantiate(this.typeArguments) ?? this;
  }

  /** It is looked for from the nearest class that names the interface: a subclass can only override it. */
  private interfaceImplementationIn(type: Type): Member {
    const namesIt = ({ bases }: Type): boolean =>
      bases.some((base) => base.kind === 'interface' && base.isSubtypeOf(this.owner));
    const candidates = (type.lineage.find(namesIt) ?? type).members(this.name).filter((other) => other.matches(this));
    const found = (candidates.find((other) => other.has('explicit')) ?? candidates[0])?.instantiate(this.typeArguments);
    return found?.owner.kind === 'class' ? found.implementationIn(type) : (found ?? this);
  }

  private matches(other: Member): boolean {
    if (this.isStatic || this.syntax.typeParameters.length !== other.syntax.typeParameters.length) return false;
    const own = this.instantiate(other.typeArguments).parameterTypes;
    return (
      own.length === other.parameterTypes.length && other.parameterTypes.every((type, index) => own[index]?.is(type))
    );
  }
}
