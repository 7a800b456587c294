/** Works out a generic method's type arguments from the arguments of a call. */
import type { TypeSyntax } from '../syntax/ast.ts';
import type { Member } from '../types/member.ts';
import { findDefinition, resolveType } from '../types/resolve-type.ts';
import type { Type } from '../types/type.ts';
import { isTypeless } from './bound.ts';
import { convertsImplicitly } from './conversions.ts';
import type { BoundArgument } from './overloads.ts';

export function inferTypeArguments(
  method: Member,
  args: readonly BoundArgument[],
  places: readonly number[],
  expanded: boolean,
): Type[] | undefined {
  const { parameters, typeParameters } = method.syntax;
  const inference = new Inference(method);
  const pairs = args.flatMap(({ value }, index) => {
    const parameter = parameters[places[index] ?? 0];
    if (!parameter) return [];
    return {
      value,
      type: expanded && parameter.modifier === 'params' ? elementSyntax(parameter.type) : parameter.type,
    };
  });
  for (const { value, type } of pairs) {
    if (!isTypeless(value)) inference.match(type, value.type);
    for (const element of value.elements ?? []) inference.match(elementSyntax(type), element.type);
  }
  // A lambda's result is known only once the types of its parameters are.
  for (const { value, type } of pairs) {
    const result = type.kind === 'named' && type.name === 'Func' ? type.typeArguments.at(-1) : undefined;
    if (!result || type.kind !== 'named' || !value.resultFor) continue;
    const found = value.resultFor(type.typeArguments.slice(0, -1).map((input) => inference.resolve(input)));
    if (found) inference.match(result, found);
  }
  const inferred = typeParameters.flatMap((name) => inference.found.get(name) ?? []);
  return inferred.length === typeParameters.length ? inferred : undefined;
}

function elementSyntax(collection: TypeSyntax): TypeSyntax {
  if (collection.kind === 'array') return collection.of;
  return (collection.kind === 'named' && collection.typeArguments[0]) || collection;
}

class Inference {
  readonly found = new Map<string, Type>();

  constructor(private readonly method: Member) {}

  resolve(syntax: TypeSyntax): Type {
    const { context } = this.method;
    return resolveType(syntax, { ...context, typeArguments: new Map([...context.typeArguments, ...this.found]) });
  }

  match(syntax: TypeSyntax, type: Type): void {
    if (type.builtin === 'Null' || type.builtin === 'Typeless' || type.builtin === 'void') return;
    if (syntax.kind === 'nullable') this.match(syntax.of, this.isUnconstrained(syntax.of) ? type : type.underlying);
    else if (syntax.kind === 'tuple') this.matchAll(syntax.elements, type.builtin === 'ValueTuple' ? type : undefined);
    else if (syntax.kind !== 'named') this.matchAll([syntax.of], type.builtin === 'Array' ? type : undefined);
    else if (this.method.syntax.typeParameters.includes(syntax.name)) {
      const before = this.found.get(syntax.name);
      if (!before || (!convertsImplicitly(type, before) && convertsImplicitly(before, type)))
        this.found.set(syntax.name, type);
    } else if (syntax.typeArguments.length > 0) {
      const definition = findDefinition(syntax, this.method.context)?.definition;
      this.matchAll(
        syntax.typeArguments,
        type.supertypes.find((supertype) => supertype.definition === definition),
      );
    }
  }

  private isUnconstrained(syntax: TypeSyntax): boolean {
    const { typeParameters, structParameters } = this.method.syntax;
    return syntax.kind === 'named' && typeParameters.includes(syntax.name) && !structParameters.includes(syntax.name);
  }

  private matchAll(syntaxes: readonly TypeSyntax[], type: Type | undefined): void {
    if (type) for (const [index, syntax] of syntaxes.entries()) this.match(syntax, type.argument(index));
  }
}
