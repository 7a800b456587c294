/** Finds the type that a name means where it is written. A name that nothing declares gives an opaque type, not a failure. */
import type { Scope } from '../bind/scope.ts';
import type { NamedType, TypeDeclaration, TypeSyntax, Using } from '../syntax/ast.ts';
import { dottedName } from '../syntax/lower-types.ts';
import type { TypeDefinition } from './definition.ts';
import { isKeyword } from './keywords.ts';
import { Type } from './type.ts';

export interface TypeContext {
  readonly owner: Type;
  readonly part: TypeDeclaration;
  readonly typeArguments: ReadonlyMap<string, Type>;
  readonly structParameters: readonly string[];
  /** For a local function: the variables around its declaration. */
  readonly enclosingScope?: Scope;
  readonly inBaseList?: boolean;
  /** The target of a `using` sees no other `using`. */
  readonly inUsing?: boolean;
}

export function resolveType(syntax: TypeSyntax, context: TypeContext): Type {
  const { library } = context.owner;
  const resolve = (part: TypeSyntax): Type => resolveType(part, context);
  switch (syntax.kind) {
    case 'nullable': {
      const type = resolve(syntax.of);
      // `T?` on a type parameter with no constraint is only an annotation.
      const name = syntax.of.kind === 'named' ? syntax.of.name : '';
      const unconstrained = context.typeArguments.has(name) && !context.structParameters.includes(name);
      return unconstrained && type.isValueType ? type : type.nullable;
    }
    case 'array':
      return library.type('Array', resolve(syntax.of));
    case 'tuple':
      return library.type('ValueTuple', ...syntax.elements.map(resolve)).withTupleNames(syntax.names);
    case 'named':
      return (
        findType(syntax, context) ??
        Type.of(library.opaque(syntax.name, syntax.typeArguments.length), syntax.typeArguments.map(resolve))
      );
  }
}

export function findType(syntax: NamedType, context: TypeContext): Type | undefined {
  const { name, qualifier } = syntax;
  if (!qualifier && syntax.typeArguments.length === 0) {
    const simple = isKeyword(name) ? context.owner.library.type(name) : context.typeArguments.get(name);
    if (simple) return simple;
    const alias = usingsOf(context).find((using) => using.alias === name);
    if (alias) return resolveType(alias.target, { ...context, inUsing: true });
  }
  const found = findDefinition(syntax, context);
  if (!found) return undefined;
  const args = syntax.typeArguments.map((argument) => resolveType(argument, context));
  return Type.of(found.definition, [...(found.outer?.args ?? []), ...args]);
}

interface Found {
  readonly definition: TypeDefinition;
  readonly outer?: Type;
}

export function findDefinition({ name, qualifier, typeArguments }: NamedType, context: TypeContext): Found | undefined {
  const arity = typeArguments.length;
  const candidates = context.owner.definition.catalog
    .named(name)
    .filter(({ first }) => first.typeParameters.length === arity);
  const library = context.owner.library.definition(name, arity);
  if (candidates.length === 0) return library && { definition: library };
  const topLevel = candidates.filter(({ first }) => !first.outer);
  const nested = nestedAmong(candidates, qualifier, context);
  if (nested) return nested;
  // Project files can add usings that we don't read, so a name that only one type has is taken to mean it.
  const onlyOne = topLevel.length === 1 && !qualifier ? topLevel[0] : undefined;
  if (onlyOne && (!library || library.has('standIn'))) return { definition: onlyOne };
  const namespaces = qualifier ? namespacesMeantBy(qualifier, context) : visibleNamespaces(context);
  const visible = namespaces.flatMap((namespace) => topLevel.filter(({ first }) => first.namespace === namespace));
  const definition = visible[0] ?? library;
  return definition && { definition };
}

/** The type itself, then those that it is nested in. */
export function enclosingTypes({ owner }: TypeContext): Type[] {
  const types = [owner];
  for (let outer = owner.definition.outer; outer; outer = outer.outer)
    types.push(Type.of(outer, owner.args.slice(0, outer.typeParameters.length)));
  return types;
}

export function staticImports(context: TypeContext): Type[] {
  const imports = usingsOf(context).filter((using) => using.static);
  return imports.map((using) => resolveType(using.target, { ...context, inUsing: true }));
}

/** The nearest first. */
export function visibleNamespaces(context: TypeContext): string[] {
  const imported = usingsOf(context).flatMap(({ target, alias, static: isStatic }) =>
    alias || isStatic || target.kind !== 'named' ? [] : namespacesMeantBy(target, { ...context, inUsing: true }),
  );
  return [...enclosingNamespaces(context), ...imported];
}

function nestedAmong(
  candidates: readonly TypeDefinition[],
  qualifier: NamedType | undefined,
  context: TypeContext,
): Found | undefined {
  if (!candidates.some(({ first }) => first.outer)) return undefined;
  const containers = qualifier
    ? [findType(qualifier, context) ?? []].flat()
    : [...enclosingTypes(context), ...staticImports(context)];
  for (const outer of containers.flatMap((type) =>
    context.inBaseList || context.inUsing ? [type] : type.supertypes,
  )) {
    const definition = candidates.find((candidate) => candidate.outer === outer.definition);
    if (definition) return { definition, outer };
  }
  return undefined;
}

function usingsOf({ owner, part, inUsing }: TypeContext): readonly Using[] {
  return inUsing ? [] : [...part.usings, ...owner.definition.catalog.globalUsings()];
}

function enclosingNamespaces({ part }: TypeContext): string[] {
  const steps = part.namespace.split('.');
  return [...steps.map((_, dropped) => steps.slice(0, steps.length - dropped).join('.')), ''];
}

function namespacesMeantBy(qualifier: NamedType, context: TypeContext): string[] {
  const [head, ...tail] = dottedName(qualifier).split('.');
  const target = usingsOf(context).find((using) => using.alias === head)?.target;
  const written = [target?.kind === 'named' ? dottedName(target) : head, ...tail].join('.');
  return enclosingNamespaces(context).map((namespace) => (namespace ? `${namespace}.${written}` : written));
}
