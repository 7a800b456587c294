/**
 * Values while code runs. The static type says what a primitive means: a number is any integer up to 32 bits, a char,
 * a float or a double; a bigint is a long, a ulong or a TimeSpan's ticks; an enum is held as its integer type is.
 */

import type { YamlNode } from '../../yaml/nodes.ts';
import type { Locals } from '../bind/scope.ts';
import type { MemberSyntax } from '../syntax/ast.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import type { Decimal } from './decimal.ts';
import type { HashTable } from './hash-table.ts';
import type { Run } from './run.ts';
import { thrown, Unknown } from './unknown.ts';

export type Datum =
  number | bigint | string | boolean | null | Decimal | Boxed | Instance | List | HashTable | Sequence | Delegate;

export type Delegate = (...args: Datum[]) => Datum;

/** Somewhere that a value can be assigned: a variable, a field, an element. */
export interface Cell {
  get(): Datum;
  set(value: Datum | Unknown): void;
}

/** One call in progress. `self` is null in a static member. */
export interface Frame {
  readonly run: Run;
  readonly self: Datum;
  readonly locals: Locals;
}

export type Arguments = readonly (Datum | Cell)[];

let created = 0;

/** Orders variables and objects by when they were made. */
export function nextSerial(): number {
  return created++;
}

export class Variable implements Cell {
  readonly serial = nextSerial();

  constructor(public held: Datum | Unknown) {}

  get(): Datum {
    return known(this.held);
  }

  set(value: Datum | Unknown): void {
    this.held = value;
  }
}

/** A primitive seen through `object` or an interface. */
export class Boxed {
  constructor(
    readonly type: Type,
    readonly value: Datum,
  ) {}
}

/** A field's value that is worked out only if something reads it. */
export class Deferred {
  constructor(readonly compute: () => Datum) {}
}

export abstract class Mutable {
  readonly serial = nextSerial();
  /** Set once code that we can't follow may have changed it. */
  taintedBy: Unknown | undefined;

  constructor(readonly type: Type) {}

  /** The values in it that have been worked out. */
  abstract contents(): Iterable<unknown>;
}

/** An object of a class or struct. A field with no slot yet still has its initial value. */
export class Instance extends Mutable {
  readonly slots = new Map<MemberSyntax, Datum | Deferred | Unknown>();
  /** The YAML that set each data field. */
  nodes: Map<MemberSyntax, YamlNode> | undefined;
  /** The code that last assigned each field, since any YAML did. */
  writers: Map<MemberSyntax, Member> | undefined;
  initializing: MemberSyntax | undefined;
  /** Made by `default`, so initializers did not run. */
  zeroed = false;
  /** Stands for an object of which not even the class is known. */
  unreadable: Unknown | undefined;

  contents(): Iterable<unknown> {
    return this.slots.values();
  }

  /** Whether it holds only numbers, texts and the like, all of them known, so that a copy shares nothing with it. */
  get isFlat(): boolean {
    for (const held of this.slots.values()) if (typeof held === 'object' || typeof held === 'function') return false;
    return !this.taintedBy;
  }

  copy(): Instance {
    const copy = new Instance(this.type);
    for (const [member, held] of this.slots) copy.slots.set(member, isStruct(held) ? held.copy() : held);
    copy.taintedBy = this.taintedBy;
    copy.nodes = this.nodes;
    copy.writers = this.writers;
    copy.initializing = this.initializing;
    copy.zeroed = this.zeroed;
    copy.unreadable = this.unreadable;
    return copy;
  }
}

/** An array, list or queue. */
export class List extends Mutable {
  /** The YAML behind each item, while the list is as it was read. */
  nodes: readonly YamlNode[] | undefined;

  constructor(
    type: Type,
    private readonly held: Datum[],
  ) {
    super(type);
  }

  get items(): Datum[] {
    if (this.taintedBy) throw this.taintedBy;
    return this.held;
  }

  contents(): Iterable<unknown> {
    return this.held;
  }
}

/** A LINQ query, which as in C# runs each time that it is enumerated. */
export class Sequence extends Mutable {
  constructor(
    type: Type,
    readonly iterate: () => Iterable<Datum>,
    private readonly inputs: readonly unknown[],
  ) {
    super(type);
  }

  contents(): Iterable<unknown> {
    return this.inputs;
  }
}

export function known(held: Datum | Unknown): Datum {
  if (held instanceof Unknown) throw held;
  return held;
}

export function notNull<Held>(datum: Held | null): Held {
  if (datum === null) throw thrown('NullReferenceException');
  return datum;
}

export function valueOfNullable(datum: Datum): Datum {
  if (datum === null) throw thrown('InvalidOperationException (a nullable has no value)');
  return datum;
}

function isStruct(held: unknown): held is Instance {
  return held instanceof Instance && held.type.isValueType;
}

/** Structs are copied whenever they are stored or passed. */
export function copied(datum: Datum): Datum {
  return isStruct(datum) ? datum.copy() : datum;
}

export function boxed(datum: Datum, type: Type): Datum {
  const isPrimitive = datum !== null && type.isValueType && !(datum instanceof Mutable);
  return isPrimitive ? new Boxed(type.underlying, datum) : copied(datum);
}

export function unboxed(datum: Datum): Datum {
  return datum instanceof Boxed ? datum.value : datum;
}

/** What a library member gets after its arguments. */
export interface NativeCall {
  readonly run: Run;
  /** The static type of `this`, or for a static member the type that declares it. */
  readonly receiver: Type;
  readonly result: Type;
  readonly parameters: readonly Type[];
  readonly typeArguments: readonly Type[];
}
