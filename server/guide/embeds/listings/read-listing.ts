/** Works out from a control's C# which prototypes it shows. What is not understood is left alone, never guessed. */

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
  /** The prototypes' class. */
  readonly type: TypeSyntax;
  readonly declaredAt: SourceLocation | undefined;
  readonly variables: PageVariables;
  /** For a control that shows one prototype: the argument that names it. */
  readonly idArgument?: string;
  /** A test of the form `p.Member == argument`, which needs no evaluator. It is not among `tests`. */
  readonly group?: { readonly argument: string; readonly member: string } | undefined;
  readonly tests: readonly Snippet[];
  readonly order: readonly SortKey[];
  /** What its cards read of each prototype. */
  readonly shown: Shown;
  /** Set where a system lists what recipes make: the type names in that system's code. */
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
  // One card may list other prototypes within itself, as a reagent's does its reactions, so that is tried first.
  const found =
    single(csharp, control, members, variables) ??
    ownList(csharp, members, variables) ??
    systemList(csharp, control, members);
  const kind = found && kindOf(csharp, typeName(found.type));
  if (!found || kind === undefined) return undefined;
  const { source, at } = control.definition.first;
  return { ...found, kind, variables, declaredAt: source.locate(at) };
}

/** The kind of prototype whose class has this name. */
export function kindOf({ server }: CSharpProgram, className: string | undefined): string | undefined {
  if (className === types.entityPrototype) return kinds.entity;
  return server.named(className ?? '').flatMap((definition) => prototypeKind(Type.of(definition)) ?? [])[0];
}

type Found = Omit<Listing, 'kind' | 'variables' | 'declaredAt'>;

function ownList(
  csharp: CSharpProgram,
  members: readonly DeclaredMember[],
  variables: PageVariables,
): Found | undefined {
  const enumeration = readEnumeration(members);
  // A loop that only gathers prototypes may yet drop some, or draw them as something else.
  if (!enumeration || !callsIn(enumeration.body.statement).some(({ name }) => name === 'AddChild')) return undefined;
  const { type, tests, order, body } = enumeration;
  const groups = tests.map((test) => groupTest(test, variables));
  const index = groups.findIndex((group) => group !== undefined);
  const shown = shownOf(csharp, type, body, members);
  return { type, group: groups[index], tests: tests.filter((_, other) => other !== index), order, shown };
}

/** `p.Member == x` or `p.Member.Equals(x)`, where `x` is the text of a required argument. */
function groupTest({ variable, statement }: Snippet, variables: PageVariables): Listing['group'] {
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

/** The `Id` of a `ProtoId` is its text. */
function memberOf(expression: Expression, variable: string): string | undefined {
  if (expression.kind !== 'member') return undefined;
  if (variableName(expression.target) === variable) return expression.name;
  return expression.name === 'Id' ? memberOf(expression.target, variable) : undefined;
}

/**
 * The control goes through a list that an entity system keeps, and the server's half of that system fills it from the
 * prototypes.
 */
function systemList(csharp: CSharpProgram, control: Type, members: readonly DeclaredMember[]): Found | undefined {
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

/** The class whose member the loop goes through: `GetEntitySystem<System>().List`, or `_field.List`. */
function systemOf({ source }: Loop, control: Type): string | undefined {
  if (source.kind !== 'member') return undefined;
  const field = membersOf(control).find(({ syntax }) => syntax.name === variableName(source.target));
  return typeName(asCall(source.target)?.typeArguments[0] ?? field?.syntax.type);
}

function serverEnumeration(csharp: CSharpProgram, system: string): Enumeration | undefined {
  const [definition] = csharp.client().named(system);
  const lineage = definition
    ? Type.of(definition).lineage.filter(({ isOpaque, builtin }) => !isOpaque && !builtin)
    : [];
  const halves = lineage.slice(0, 2).flatMap(({ name }) => csharp.server.descendantsOf(name));
  const [half, other] = new Set(halves);
  const enumeration = half && !other ? readEnumeration(membersOf(Type.of(half))) : undefined;
  if (!enumeration) return undefined;
  // A later loop that skips some of what the first one gathered is a test that we would miss.
  const skips = (root: unknown): number => nodesIn(root, 'continue').length;
  return skips(enumeration.body.member.syntax.body) === skips(enumeration.body.statement) ? enumeration : undefined;
}

/** A control that the page's filter box can hide, and that looks one prototype up by an argument. */
function single(
  csharp: CSharpProgram,
  control: Type,
  members: readonly DeclaredMember[],
  variables: PageVariables,
): Found | undefined {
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
