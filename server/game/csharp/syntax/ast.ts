/** Our own syntax tree for the part of C# that is interpreted. `at` is an offset into the member's {@link CodeSource}. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { Cell, Datum, NativeCall } from '../runtime/data.ts';

export interface CodeSource {
  readonly text: string;
  /** For a file: why it is unreadable or garbled. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Undefined for the built-in library, whose faults are reported at the line that called it. */
  locate(offset: number): SourceLocation | undefined;
}

export interface NamedType {
  readonly kind: 'named';
  readonly qualifier?: NamedType | undefined;
  readonly name: string;
  readonly typeArguments: readonly TypeSyntax[];
}

export type TypeSyntax =
  | NamedType
  | { readonly kind: 'nullable' | 'array'; readonly of: TypeSyntax }
  | {
      readonly kind: 'tuple';
      readonly elements: readonly TypeSyntax[];
      readonly names: readonly (string | undefined)[];
    };

export interface Argument {
  readonly name?: string | undefined;
  readonly byReference?: boolean;
  readonly value: Expression;
}

export interface Interpolation {
  readonly value: Expression;
  readonly alignment: Expression | undefined;
  readonly format: string | undefined;
}

export interface SwitchArm {
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
}

type Variants<Table> = { [Kind in keyof Table]: Readonly<{ kind: Kind; at: number } & Table[Kind]> }[keyof Table];

export type Expression = Variants<{
  number: { text: string };
  literal: { type: 'string' | 'char' | 'bool' | 'null'; value: string | number | boolean | null };
  interpolated: { parts: readonly (string | Interpolation)[] };
  name: { name: string; typeArguments: readonly TypeSyntax[] };
  this: object;
  base: object;
  member: { target: Expression; name: string; typeArguments: readonly TypeSyntax[] };
  call: { target: Expression; args: readonly Argument[] };
  index: { target: Expression; args: readonly Argument[] };
  /** `target?.rest`, where `rest` starts from a `receiver`. */
  conditionalAccess: { target: Expression; rest: Expression };
  receiver: object;
  unary: { operator: string; operand: Expression };
  increment: { operator: string; target: Expression; prefix: boolean };
  binary: { operator: string; left: Expression; right: Expression };
  /** `operator` is empty for `=`, and `+` for `+=`. */
  assign: { operator: string; target: Expression; value: Expression };
  conditional: { condition: Expression; whenTrue: Expression; whenFalse: Expression };
  switch: { subject: Expression; arms: readonly (SwitchArm & { readonly value: Expression })[] };
  cast: { type: TypeSyntax; operand: Expression };
  as: { type: TypeSyntax; operand: Expression };
  is: { operand: Expression; pattern: Pattern };
  checked: { checked: boolean; operand: Expression };
  lambda: { parameters: readonly string[]; types: readonly (TypeSyntax | undefined)[]; body: Statement };
  new: { type: TypeSyntax | undefined; args: readonly Argument[]; items: readonly Expression[] };
  newArray: { element: TypeSyntax | undefined; size: Expression | undefined; items: readonly Expression[] | undefined };
  with: { operand: Expression; items: readonly Expression[] };
  /** `{ a, b }` */
  initializer: { items: readonly Expression[] };
  /** `[a, ..b]` */
  collection: { items: readonly { readonly value: Expression; readonly spread: boolean }[] };
  tuple: { args: readonly Argument[] };
  /** `out var x`, or a part of `var (x, y)`. */
  declaration: { type: TypeSyntax; name: string };
  default: { type: TypeSyntax | undefined };
  typeof: { type: TypeSyntax };
  throw: { exception: string };
  /** `mentions` holds every identifier within, since any of them might be written. */
  unsupported: { construct: string; mentions: readonly string[] };
}>;

export type Pattern = Variants<{
  /** A constant, or a name that turns out to be a type. */
  constant: { value: Expression };
  relational: { operator: string; value: Expression };
  not: { pattern: Pattern };
  logical: { operator: 'and' | 'or'; left: Pattern; right: Pattern };
  /** `var x`, and `_` with no name. */
  any: { name: string | undefined };
  shape: {
    type: TypeSyntax | undefined;
    positions: readonly Pattern[] | undefined;
    properties: readonly { readonly path: readonly string[]; readonly pattern: Pattern }[];
    name: string | undefined;
  };
}>;

export type Statement = Variants<{
  /** Only a long body, which is parsed when its statements are first asked for, has an `end`. */
  block: { statements: readonly Statement[]; checked?: boolean; end?: number };
  expression: { value: Expression };
  /** The body `=> value`, which returns it unless the member is void. */
  arrow: { value: Expression };
  local: { type: TypeSyntax; name: string; value: Expression | undefined; constant: boolean };
  function: { method: MemberSyntax };
  if: { condition: Expression; whenTrue: Statement; whenFalse: Statement | undefined };
  loop: { condition: Expression | undefined; updates: readonly Expression[]; body: Statement; testFirst: boolean };
  foreach: { target: Expression; source: Expression; body: Statement };
  switch: {
    subject: Expression;
    /** An undefined label is `default`. */
    sections: readonly { readonly labels: readonly (SwitchArm | undefined)[]; readonly body: Statement }[];
  };
  return: { value: Expression | undefined };
  yield: { value: Expression };
  break: object;
  continue: object;
}>;

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export interface Attribute {
  /** Without its namespace or the `Attribute` ending. */
  readonly name: string;
  readonly args: readonly Argument[];
}

export interface Parameter {
  readonly name: string;
  readonly type: TypeSyntax;
  readonly modifier?: 'this' | 'ref' | 'out' | 'params' | undefined;
  readonly defaultValue?: Expression | undefined;
}

/** A `Cell` is passed for `ref` and `out`. */
export type NativeArgument = Datum | Cell | NativeCall;

interface NativeSignature {
  // As a method it lets each function narrow its parameters to what the C# signature beside it promises.
  // biome-ignore lint/suspicious/noConfusingVoidType: a C# void method is written as a void function.
  call(...args: NativeArgument[]): Datum | void;
}

/** A library member. It gets `this` (unless static), its arguments, and last a `NativeCall`. Undefined is null. */
export type Native = NativeSignature['call'];

export type Body = Statement | Native;

/** Operators are methods named by their symbol, `implicit` or `explicit`; an indexer is the methods `get[]` and `set[]`. */
export interface MemberSyntax {
  readonly kind: 'field' | 'property' | 'method' | 'constructor';
  readonly name: string;
  readonly source: CodeSource;
  readonly at: number;
  readonly end: number;
  readonly modifiers: readonly string[];
  readonly attributes: readonly Attribute[];
  readonly type: TypeSyntax;
  readonly typeParameters: readonly string[];
  /** Those with `where T : struct`. */
  readonly structParameters: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly initializer?: Expression | undefined;
  /** A method's code, or a getter's. A field or automatic property has none. */
  readonly body?: Body | undefined;
  readonly setter?: Body | 'automatic' | undefined;
  /** `: base(…)` or `: this(…)`. */
  readonly chain?: { readonly to: 'base' | 'this'; readonly args: readonly Argument[] } | undefined;
  /** Why its syntax can't be trusted. */
  readonly fault?: Fault | undefined;
}

export interface Fault {
  readonly reason: string;
  readonly at: number;
}

export interface Using {
  readonly target: TypeSyntax;
  readonly alias: string | undefined;
  readonly static: boolean;
}

/** One part of a type: a partial class has several. */
export interface TypeDeclaration {
  readonly kind: 'class' | 'struct' | 'interface' | 'enum';
  readonly name: string;
  readonly namespace: string;
  readonly outer: TypeDeclaration | undefined;
  readonly usings: readonly Using[];
  readonly source: CodeSource;
  readonly at: number;
  /** Includes `record`. */
  readonly modifiers: readonly string[];
  readonly attributes: readonly Attribute[];
  readonly typeParameters: readonly string[];
  /** Those with `where T : struct`. */
  readonly structParameters: readonly string[];
  readonly bases: readonly TypeSyntax[];
  readonly members: readonly MemberSyntax[];
  readonly fault?: Fault | undefined;
}

const none: readonly never[] = [];

/** A checkout's trees have hundreds of thousands of lists, nearly all empty or short, so none keeps spare capacity. */
export function compact<Item>(items: readonly Item[]): readonly Item[] {
  return items.length === 0 ? none : items.slice();
}

export function namedType(name: string, ...typeArguments: TypeSyntax[]): NamedType {
  return { kind: 'named', name, typeArguments: compact(typeArguments) };
}

export function nameExpression(name: string, at: number): Expression {
  return { kind: 'name', at, name, typeArguments: [] };
}

/** The hidden field that holds a primary constructor's parameter. */
export function capturedName(parameter: string): string {
  return `<${parameter}>`;
}

const voidType = namedType('void');

export function memberSyntax(
  member: Pick<MemberSyntax, 'kind' | 'name' | 'source'> & Partial<MemberSyntax>,
): MemberSyntax {
  return {
    at: 0,
    end: 0,
    type: voidType,
    typeParameters: none,
    structParameters: none,
    parameters: none,
    ...member,
    modifiers: compact(member.modifiers ?? none),
    attributes: compact(member.attributes ?? none),
  };
}

export function typeDeclaration(
  type: Pick<TypeDeclaration, 'kind' | 'name' | 'source'> & Partial<TypeDeclaration>,
): TypeDeclaration {
  const lists = {
    usings: [],
    modifiers: [],
    attributes: [],
    typeParameters: [],
    structParameters: [],
    bases: [],
    members: [],
  };
  return { namespace: '', outer: undefined, at: 0, ...lists, ...type };
}
