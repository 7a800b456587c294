/**
 * Works out from a control's C# which prototypes it shows. Three patterns are recognised:
 *
 * - The control looks up one prototype by an argument, as in `TryIndex<RecipePrototype>(id, out var recipe)`.
 * - It loops over `EnumeratePrototypes<T>()`, perhaps with filters and sort keys, and adds a child for each.
 * - It loops over a list in an entity system, which the server fills from the prototypes.
 *
 * Code that fits none of them gives no listing. Nothing is guessed.
 */

import type { SourceLocation } from '../../../../shared/source-location.ts';
import { prototypeKind } from '../../../game/components/registry.ts';
import type { CSharpProgram } from '../../../game/csharp/program.ts';
import type { Expression, TypeSyntax } from '../../../game/csharp/syntax/ast.ts';
import type { DeclaredMember } from '../../../game/csharp/types/definition.ts';
import { Type } from '../../../game/csharp/types/type.ts';
import { typeName } from '../../dialect/class-code.ts';
import { kinds, types } from '../../game-names.ts';
import { type Enumeration, type Loop, loopsIn, readEnumeration, type SortKey } from './enumeration.ts';
import { isText, type PageVariables, pageVariables, parseMethod } from './page-variables.ts';
import { type Shown, shownOf } from './shown-members.ts';
import type { Snippet } from './snippet.ts';
import { asCall, callsIn, membersOf, nodesIn, reachableMembers, variableName } from './syntax-search.ts';

export interface Listing {
  readonly kind: string;
  /** The C# class of the prototypes. */
  readonly type: TypeSyntax;
  readonly declaredAt: SourceLocation | undefined;
  readonly variables: PageVariables;
  /** If the control shows a single prototype, this is the argument that holds its id. */
  readonly idArgument?: string;
  /** A filter of the form `p.Member == argument`. It is kept apart from `tests`, since it needs no evaluator. */
  readonly group?: { readonly argument: string; readonly member: string } | undefined;
  readonly tests: readonly Snippet[];
  readonly order: readonly SortKey[];
  /** The members and messages that the control shows for each prototype. */
  readonly shown: Shown;
  /** If the list comes from an entity system, these are the types that its code names, such as components. */
  readonly systemTypes?: ReadonlySet<string>;
}

export function readListing(csharp: CSharpProgram, name: string): Listing | undefined {
  const control = csharp
    .client()
    .named(name)
    .map((definition) => Type.of(definition))
    .find((type) => type.kind === 'class' && implementsInterface(type, types.documentTag));
  if (!control) return undefined;
  const members = reachableMembers(
    control,
    ({ kind, name: own, parameters }) => own === parseMethod || (kind === 'constructor' && parameters.length === 0),
  );
  const variables = pageVariables(members);
  // A single card may list other prototypes inside it, as a reagent's card lists reactions, so that pattern is tried
  // first.
  const found =
    singleLookup(csharp, control, members, variables) ??
    ownLoop(csharp, members, variables) ??
    systemLoop(csharp, control, members);
  const kind = found && kindOf(csharp, typeName(found.type));
  if (!found || kind === undefined) return undefined;
  const { source, at } = control.definition.first;
  return { ...found, kind, variables, declaredAt: source.locate(at) };
}

/** Returns the YAML `type:` of the prototype class with this name. */
export function kindOf({ server }: CSharpProgram, className: string | undefined): string | undefined {
  if (className === types.entityPrototype) return kinds.entity;
  return server.named(className ?? '').flatMap((definition) => prototypeKind(Type.of(definition)) ?? [])[0];
}

type Pattern = Omit<Listing, 'kind' | 'variables' | 'declaredAt'>;

/** Recognises a control that loops over the prototypes itself. */
function ownLoop(
  csharp: CSharpProgram,
  members: readonly DeclaredMember[],
  variables: PageVariables,
): Pattern | undefined {
  const enumeration = readEnumeration(members);
  // If the loop only collects the prototypes, later code might drop some or draw them differently.
  if (!enumeration || !callsIn(enumeration.body.statement).some(({ name }) => name === 'AddChild')) return undefined;
  const { type, tests, order, body } = enumeration;
  const groups = tests.map((test) => groupFilter(test, variables));
  const index = groups.findIndex((group) => group !== undefined);
  const shown = shownOf(csharp, type, body, members);
  return { type, group: groups[index], tests: tests.filter((_, other) => other !== index), order, shown };
}

/** Recognises `p.Member == x` and `p.Member.Equals(x)`, where `x` is the text of a required argument. */
function groupFilter({ variable, statement }: Snippet, variables: PageVariables): Listing['group'] {
  const value = statement.kind === 'arrow' ? statement.value : undefined;
  const call = value && asCall(value);
  const sides =
    value?.kind === 'binary' && value.operator === '=='
      ? [value.left, value.right]
      : call?.name === 'Equals' && call.args.length === 1
        ? [call.receiver, call.args[0]]
        : [];
  const [given] = sides.flatMap((side) => (side?.kind === 'name' && variables.get(side.name)) || []);
  const [member] = sides.flatMap((side) => (side && memberOf(side, variable)) ?? []);
  return given?.required && isText(given) && member ? { argument: given.argument, member } : undefined;
}

/** Returns `Member` for `p.Member`. It also accepts `p.Member.Id`, since the `Id` of a `ProtoId` is its text. */
function memberOf(expression: Expression, variable: string): string | undefined {
  if (expression.kind !== 'member') return undefined;
  if (variableName(expression.target) === variable) return expression.name;
  return expression.name === 'Id' ? memberOf(expression.target, variable) : undefined;
}

/** Recognises a control that loops over a list in an entity system, which the server fills from the prototypes. */
function systemLoop(csharp: CSharpProgram, control: Type, members: readonly DeclaredMember[]): Pattern | undefined {
  for (const loop of loopsIn(members)) {
    const filtered = loop.operators.some(({ name }) => name === 'Where') || nodesIn(loop.statement, 'if').length > 0;
    const system = filtered ? undefined : systemOf(loop, control);
    const found = system && serverEnumeration(csharp, system);
    if (!found) continue;
    const { type, tests, body } = found;
    const named = callsIn(body.member.syntax.body).flatMap(({ typeArguments }) => typeArguments.map(typeName));
    const systemTypes = new Set(named.filter((name) => name !== undefined));
    return { type, tests, order: [], shown: { members: [], scaled: new Set(), messages: [] }, systemTypes };
  }
  return undefined;
}

/** Returns the class that owns the loop's collection, for `GetEntitySystem<System>().List` or `_field.List`. */
function systemOf({ source }: Loop, control: Type): string | undefined {
  if (source.kind !== 'member') return undefined;
  const field = membersOf(control).find(({ syntax }) => syntax.name === variableName(source.target));
  return typeName(asCall(source.target)?.typeArguments[0] ?? field?.syntax.type);
}

/** Finds the server's class that shares a base class with this client system, and reads its loop. */
function serverEnumeration(csharp: CSharpProgram, system: string): Enumeration | undefined {
  const [definition] = csharp.client().named(system);
  const lineage = definition
    ? Type.of(definition).lineage.filter(({ isOpaque, builtin }) => !isOpaque && !builtin)
    : [];
  const serverClasses = lineage.slice(0, 2).flatMap(({ name }) => csharp.server.descendantsOf(name));
  const [serverClass, other] = new Set(serverClasses);
  const enumeration = serverClass && !other ? readEnumeration(membersOf(Type.of(serverClass))) : undefined;
  if (!enumeration) return undefined;
  // A `continue` elsewhere in the method would be a filter that we miss, so such code is not accepted.
  const countContinues = (root: unknown): number => nodesIn(root, 'continue').length;
  return countContinues(enumeration.body.member.syntax.body) === countContinues(enumeration.body.statement)
    ? enumeration
    : undefined;
}

/**
 * Recognises a control that looks up one prototype by an argument. It must also be searchable, as the game's cards are,
 * so that other controls that merely name a prototype are not taken for cards.
 */
function singleLookup(
  csharp: CSharpProgram,
  control: Type,
  members: readonly DeclaredMember[],
  variables: PageVariables,
): Pattern | undefined {
  const member = members.find(({ syntax }) => syntax.name === parseMethod);
  if (!member || !implementsInterface(control, types.searchableControl)) return undefined;
  const [lookup, other] = callsIn(member.syntax.body).filter(
    ({ name, args }) => /^(?:TryIndex|Index|Resolve)$/.test(name) && variables.has(variableName(args[0]) ?? ''),
  );
  const output = lookup?.args[1];
  const type = lookup?.typeArguments[0] ?? (output?.kind === 'declaration' ? output.type : undefined);
  const idArgument = variables.get(variableName(lookup?.args[0]) ?? '')?.argument;
  if (other || !type || idArgument === undefined || typeof member.syntax.body !== 'object') return undefined;
  const body = { variable: variableName(output) ?? '', statement: member.syntax.body, member };
  return { type, idArgument, tests: [], order: [], shown: shownOf(csharp, type, body, members) };
}

function implementsInterface({ supertypes }: Type, name: string): boolean {
  return supertypes.some((type) => type.name === name);
}
