/** What code can see while it is bound: its member, and the variables declared so far. */
import { limits } from '../../../../shared/limits.ts';
import { builtin } from '../library/library.ts';
import { type Cell, type Datum, type Frame, Variable } from '../runtime/data.ts';
import { Unknown } from '../runtime/unknown.ts';
import type { Expression, TypeSyntax } from '../syntax/ast.ts';
import type { Member } from '../types/member.ts';
import { resolveType } from '../types/resolve-type.ts';
import type { Type } from '../types/type.ts';
import type { Bound } from './bound.ts';

export interface Local {
  readonly name: string;
  readonly type: Type;
  /** Why its declaration could not be bound. */
  readonly fault?: Unknown;
  readonly constant?: Bound;
  readonly function?: Member;
}

export type Locals = Map<Local, Cell>;

/** A language that adds to C#, as expressions do. It sees each expression first, and every private member. */
export interface Dialect {
  /** @param asCSharp Binds the node as C# would; its parts come back here. */
  bind(node: Expression, scope: Scope, asCSharp: () => Bound): Bound;
}

interface Settings {
  readonly dialect?: Dialect;
  readonly checked: boolean;
  /** The variable that holds the object before `?.`, or the one that an initializer fills. */
  readonly receiver?: Local;
  /** Primary constructor parameters hide members of the same name here. */
  readonly inInitializer: boolean;
  /** The type of the function's result. While a lambda's is being inferred, a list that collects what it returns. */
  readonly returns: Type | Bound[];
}

export class Scope {
  private readonly work: { done: number };

  constructor(
    readonly member: Member,
    readonly settings: Settings = { checked: false, inInitializer: false, returns: builtin('void') },
    private readonly parent?: Scope,
    private readonly locals = new Map<string, Local>(),
  ) {
    this.work = parent?.work ?? { done: 0 };
  }

  /** Overloads bind their arguments again, which nested deeply enough would never end. */
  countWork(steps = 1): void {
    this.work.done += steps;
    if (this.work.done > limits.evaluatorSteps)
      throw new Unknown(`its types take more than ${limits.evaluatorSteps} steps to work out`);
  }

  child(changes: Partial<Settings> = {}, member = this.member): Scope {
    return new Scope(member, { ...this.settings, ...changes }, this);
  }

  /** Variables declared in it, as by `out var`, belong to this scope. */
  withReceiver(type: Type): { scope: Scope; receiver: Local } {
    const receiver = { name: '', type };
    return { scope: new Scope(this.member, { ...this.settings, receiver }, this, this.locals), receiver };
  }

  declare(name: string, type: Type, details: Partial<Local> = {}): Local {
    const local = { name, type, ...details };
    this.locals.set(name, local);
    return local;
  }

  find(name: string): Local | undefined {
    return this.locals.get(name) ?? this.parent?.find(name);
  }

  resolve(type: TypeSyntax): Type {
    return resolveType(type, this.member.context);
  }

  /** Gives a failure the place of the code at `offset`, unless it has a more exact one. */
  locate(error: unknown, offset: number): unknown {
    return error instanceof Unknown ? error.locatedAt(this.member.syntax.source, offset) : error;
  }
}

export function isVar(type: TypeSyntax): boolean {
  return type.kind === 'named' && type.name === 'var';
}

/** A fresh variable each time, so that a lambda keeps the one that it captured. */
export function createVariable(frame: Frame, local: Local, value: Datum | Unknown): Cell {
  const variable = new Variable(value);
  frame.locals.set(local, variable);
  return variable;
}

export function bindLocal(local: Local): Bound {
  if (local.fault) throw local.fault;
  if (local.constant) return local.constant;
  // One that is not there was declared by code that could not be followed, or in a branch that did not run.
  const cell = (frame: Frame): Cell =>
    frame.locals.get(local) ?? createVariable(frame, local, new Unknown(`${local.name} has no value`));
  return { type: local.type, run: (frame) => cell(frame).get(), cell };
}
