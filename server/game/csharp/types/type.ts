/** A C# type with its type arguments. Arrays, nullable values and tuples are generic types of the built-in library. */
import { Cache } from '../../../../shared/cache.ts';
import type { TypeDeclaration } from '../syntax/ast.ts';
import { fullNameOf, type Library, type TypeDefinition } from './definition.ts';
import { keywordFor } from './keywords.ts';
import { Member } from './member.ts';
import { resolveType, type TypeContext } from './resolve-type.ts';

/** Only a class that derives from itself, in some roundabout way, has more. */
const mostSupertypes = 200;
const noMembers: readonly Member[] = [];
const covariant = new Set(['IEnumerable', 'IReadOnlyCollection', 'IReadOnlyList', 'Array']);

export class Type {
  /** The same type without the `?` of a reference type or the names in a tuple. Compare these. */
  readonly plain: Type;
  /** For a type of the built-in library: its keyword, or else its name. */
  readonly builtin: string | undefined;
  readonly name: string;
  readonly kind: TypeDeclaration['kind'];
  readonly cache = new Cache();
  private variants: Map<string, Type> | undefined;
  private contexts: Map<TypeDeclaration, TypeContext> | undefined;
  private readonly declared = new Map<string, readonly Member[]>();
  private visible: Map<string, readonly Member[]> | undefined;
  private directBases: readonly Type[] | undefined;
  private allSupertypes: readonly Type[] | undefined;
  private classes: readonly Type[] | undefined;
  private written: string | undefined;

  private constructor(
    readonly definition: TypeDefinition,
    readonly args: readonly Type[],
    /** A reference type written with `?`. */
    readonly annotated = false,
    readonly tupleNames: readonly (string | undefined)[] = [],
  ) {
    this.name = definition.name;
    this.kind = definition.first.kind;
    const isPlain = !annotated && tupleNames.length === 0 && args.every((argument) => argument.plain === argument);
    this.plain = isPlain
      ? this
      : Type.of(
          definition,
          args.map((argument) => argument.plain),
        );
    this.builtin = definition.provenance === 'library' ? keywordFor(definition.name) : undefined;
  }

  static of(definition: TypeDefinition, args: readonly Type[] = []): Type {
    return definition.constructed.get(args, () => new Type(definition, args));
  }

  get library(): Library {
    return this.definition.catalog.library;
  }

  get isOpaque(): boolean {
    return this.definition.provenance === 'opaque';
  }

  get isValueType(): boolean {
    return this.kind === 'struct' || this.kind === 'enum';
  }

  get isNullableValue(): boolean {
    return this.builtin === 'Nullable';
  }

  get acceptsNull(): boolean {
    return this.isOpaque ? this.annotated : this.isNullableValue || !this.isValueType;
  }

  /** `T` for a nullable value `T?`, else itself. */
  get underlying(): Type {
    return this.isNullableValue ? this.argument(0) : this;
  }

  get nullable(): Type {
    if (this.isNullableValue || this.annotated) return this;
    return this.isValueType ? this.library.type('Nullable', this) : this.variant(true, []);
  }

  /** As a programmer writes it. */
  get display(): string {
    this.written ??= this.spell();
    return this.written;
  }

  private spell(): string {
    const args = this.args.map((argument) => argument.display);
    const mark = this.annotated ? '?' : '';
    if (this.isNullableValue) return `${args[0]}?`;
    if (this.builtin === 'Array') return `${args[0]}[]${mark}`;
    if (this.builtin === 'ValueTuple') return `(${args.join(', ')})`;
    const own = args.slice(args.length - this.definition.first.typeParameters.length);
    return `${this.builtin ?? this.name}${own.length > 0 ? `<${own.join(', ')}>` : ''}${mark}`;
  }

  /** What `Type.ToString()` gives; undefined if a namespace in it is not known. */
  get runtimeName(): string | undefined {
    const args = this.args.map((argument) => argument.runtimeName);
    if (this.isOpaque || args.includes(undefined)) return undefined;
    if (this.builtin === 'Array') return `${args[0]}[]`;
    return fullNameOf(this.definition.first) + (args.length > 0 ? `[${args.join(',')}]` : '');
  }

  get base(): Type | undefined {
    if (this.builtin === 'object') return undefined;
    if (this.isValueType) return this.library.type(this.kind === 'enum' ? 'Enum' : 'ValueType');
    const isClass = (type: Type): boolean => (type.isOpaque ? !/^I[A-Z]/.test(type.name) : type.kind === 'class');
    return this.definition.givenBase ?? this.bases.find(isClass) ?? this.library.type('object');
  }

  /** An enum's integer type. */
  get enumBase(): Type {
    return this.bases[0] ?? this.library.type('int');
  }

  /** Itself, then its base classes from the nearest, then its interfaces. */
  get supertypes(): readonly Type[] {
    if (this.allSupertypes) return this.allSupertypes;
    const found = new Set<Type>();
    for (let type: Type | undefined = this; type && !found.has(type) && found.size < mostSupertypes; type = type.base)
      found.add(type);
    for (const type of found) {
      if (type.kind === 'enum' || found.size >= mostSupertypes) continue;
      for (const base of type.bases) found.add(base);
    }
    const all = [...found];
    // An interface's members come before those of `object`.
    this.allSupertypes =
      this.kind === 'interface'
        ? [...all.filter((type) => type.builtin !== 'object'), this.library.type('object')]
        : all;
    return this.allSupertypes;
  }

  /** Itself and the base classes whose source is at hand. */
  get lineage(): readonly Type[] {
    this.classes ??= this.supertypes.filter(
      (type) => type === this || (type.kind === 'class' && type.definition.provenance === 'project'),
    );
    return this.classes;
  }

  argument(index: number): Type {
    return this.args[index] ?? this.library.type('object');
  }

  is(other: Type): boolean {
    return this.plain === other.plain;
  }

  isSubtypeOf(other: Type): boolean {
    if (other.builtin === 'object' || other.builtin === 'dynamic') return true;
    return this.supertypes.some((type) => type.is(other) || type.variesTo(other));
  }

  /** The supertype of this name from the library, or from source that is not at hand. */
  supertype(name: string): Type | undefined {
    for (const type of this.supertypes) if (type.name === name && type.definition.provenance !== 'project') return type;
    return undefined;
  }

  withTupleNames(names: readonly (string | undefined)[]): Type {
    return names.some(Boolean) ? this.variant(false, names) : this;
  }

  contextOf(part: TypeDeclaration): TypeContext {
    const known = this.contexts?.get(part);
    if (known) return known;
    const typeArguments = new Map(this.definition.typeParameters.map((name, index) => [name, this.argument(index)]));
    const structParameters = this.definition.parts.flatMap((each) => each.structParameters);
    const context = { owner: this, part, typeArguments, structParameters };
    this.contexts ??= new Map();
    this.contexts.set(part, context);
    return context;
  }

  /** Its own members of this name. */
  ownMembers(name: string): readonly Member[] {
    let members = this.declared.get(name);
    if (!members) {
      members = this.definition
        .membersNamed(name)
        // A record's parameter makes no property where it inherits one.
        .filter(({ syntax }) => !syntax.modifiers.includes('positional') || !this.inherits(name))
        .map(({ syntax, part }) => new Member(syntax, this.contextOf(part)));
      if (members.length === 0) members = noMembers;
      this.declared.set(name, members);
    }
    return members;
  }

  /** In the order written. */
  allOwnMembers(): Member[] {
    return this.definition
      .members()
      .flatMap(({ syntax }) => this.ownMembers(syntax.name).filter((member) => member.syntax === syntax));
  }

  /** Inherited ones too, the nearest first. */
  members(name: string): readonly Member[] {
    this.visible ??= new Map();
    let members = this.visible.get(name);
    if (!members) {
      members = this.supertypes.flatMap((type) => type.ownMembers(name));
      this.visible.set(name, members.length > 0 ? members : noMembers);
    }
    return members;
  }

  /** The field or property that this name means. */
  dataMember(name: string): Member | undefined {
    const tupleIndex = this.tupleNames.indexOf(name);
    for (const type of this.supertypes) {
      const member = type
        .ownMembers(tupleIndex < 0 ? name : `Item${tupleIndex + 1}`)
        .find((own) => own.isData && !own.has('explicit'));
      if (member) return member;
    }
    return undefined;
  }

  /** As written after the colon. */
  get bases(): readonly Type[] {
    // Base types are looked up without regard to inherited nested types, so this can't come back to itself.
    this.directBases ??= this.definition.parts.flatMap((part) =>
      part.bases.map((base) => resolveType(base, { ...this.contextOf(part), inBaseList: true })),
    );
    return this.directBases;
  }

  private inherits(name: string): boolean {
    return this.lineage
      .slice(1)
      .some(({ definition }) =>
        definition
          .membersNamed(name)
          .some(({ syntax }) => syntax.modifiers.includes('public') && !syntax.modifiers.includes('abstract')),
      );
  }

  private variesTo(other: Type): boolean {
    if (this.definition !== other.definition || !covariant.has(this.builtin ?? '')) return false;
    return !this.argument(0).isValueType && this.argument(0).isSubtypeOf(other.argument(0));
  }

  private variant(annotated: boolean, names: readonly (string | undefined)[]): Type {
    const key = names.join();
    this.variants ??= new Map();
    const variant = this.variants.get(key) ?? new Type(this.definition, this.args, annotated, names);
    this.variants.set(key, variant);
    return variant;
  }
}
