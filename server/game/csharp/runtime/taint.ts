/**
 * Keeps evaluation sound when code can't be followed: everything that the code might have written becomes unknown.
 * This goes by the names that the code mentions, so it may lose too much, but never keeps a stale value.
 */
import type { Locals } from '../bind/scope.ts';
import { capturedName, type Expression } from '../syntax/ast.ts';
import { type AnyNode, walk } from '../syntax/walk.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import { type Cell, type Datum, Instance, Mutable, Variable } from './data.ts';
import { staticsOf } from './objects.ts';
import type { Run } from './run.ts';
import { attempt, type Unknown } from './unknown.ts';

/** How code uses a name: it assigns it (or a part of it), calls a method on it, or only reads it. */
type Use = 'assigned' | 'called' | 'read';

interface Surroundings {
  readonly member: Member;
  readonly self: Datum;
  readonly locals?: Locals;
  readonly run: Run;
}

/** Marks an object, and all that can be reached from it. */
export function taint(root: unknown, cause: Unknown): void {
  const pending = new Set([root]);
  for (const held of pending) {
    if (!(held instanceof Mutable) || (held.taintedBy && !(held instanceof Instance))) continue;
    for (const part of held.contents()) pending.add(part);
    if (held.type.builtin === 'EntityPrototype') continue;
    held.taintedBy ??= cause;
    if (held instanceof Instance) held.slots.clear();
  }
}

export function taintWrittenIn(code: AnyNode, surroundings: Surroundings, cause: Unknown): void {
  new Tainter(surroundings, cause).code(code, surroundings.member, true);
}

export function taintWrittenBy(member: Member, self: Datum, cause: Unknown, run: Run): void {
  new Tainter({ member, self, run }, cause).bodies(member, 'assigned');
}

class Tainter {
  private readonly visited = new Set<unknown>();

  constructor(
    private readonly around: Surroundings,
    private readonly cause: Unknown,
  ) {}

  code(code: unknown, within: Member, seesLocals: boolean): void {
    if (this.visited.has(code)) return;
    this.visited.add(code);
    const mention = (name: string, use: Use): void => {
      if (name === 'this' || name === 'base') taint(this.around.self, this.cause);
      if (name === 'field') this.stored(within, use);
      if (seesLocals) this.local(name, use);
      this.member(name, within, use);
    };
    walk(code, (node) => {
      this.around.run.step(node.kind === 'unsupported' ? node.mentions.length : 1);
      return findMentions(node, mention, (name) => this.membersNamed(name, within).length > 0);
    });
  }

  bodies(member: Member, use: Use): void {
    const { body, setter, fault } = member.syntax;
    if (fault) taint(member.isStatic ? staticsOf(member.owner, this.around.run) : this.around.self, this.cause);
    if (member.isStored || setter === 'automatic') this.stored(member, use);
    // What a getter hands out can be changed through it.
    if (use === 'assigned' && member.isData && member.type.isValueType) this.code(setter, member, false);
    else
      this.code(
        [body, use === 'assigned' ? setter : undefined].filter(
          (part) => !this.visited.has(part) && this.visited.add(part),
        ),
        member,
        false,
      );
  }

  private local(name: string, use: Use): void {
    for (const [local, cell] of this.around.locals ?? []) {
      if (local.name !== name) continue;
      if (local.function) this.code(local.function.syntax.body, this.around.member, true);
      else this.cell(cell, local.type, use);
    }
  }

  private cell(cell: Cell, type: Type, use: Use): void {
    const held = cell instanceof Variable ? cell.held : attempt(() => cell.get());
    if (typeof held === 'function') this.everything();
    if (mayChange(type, use)) taint(held, this.cause);
    if (use === 'assigned') cell.set(this.cause);
  }

  /** A delegate may write anything that it has captured. */
  private everything(): void {
    taint(this.around.self, this.cause);
    for (const cell of this.around.locals?.values() ?? []) {
      if (cell instanceof Variable) taint(cell.held, this.cause);
      cell.set(this.cause);
    }
  }

  private membersNamed(name: string, within: Member): Member[] {
    const { self } = this.around;
    const type = self instanceof Instance ? self.type : within.owner;
    return [...type.members(name), ...type.members(capturedName(name))];
  }

  private member(name: string, within: Member, use: Use): void {
    for (const member of this.membersNamed(name, within)) if (!member.has('const')) this.bodies(member, use);
  }

  private stored(member: Member, use: Use): void {
    const holder = member.isStatic ? staticsOf(member.owner, this.around.run) : this.around.self;
    if (!(holder instanceof Instance) || !mayChange(member.type, use)) return;
    const held = holder.slots.get(member.syntax);
    if (typeof held === 'function') this.everything();
    taint(held, this.cause);
    holder.slots.set(member.syntax, this.cause);
  }
}

function mayChange(declared: Type, use: Use): boolean {
  const type = declared.underlying;
  if (use === 'assigned') return true;
  if (!type.isValueType) return type.builtin !== 'string';
  if (type.builtin) return type.args.some((argument) => !type.name.endsWith('Id') && mayChange(argument, 'read'));
  const members = type.allOwnMembers().filter((member) => !member.isStatic);
  if (members.some((member) => member.isStored && !member.type.isValueType && member.type.builtin !== 'string'))
    return true;
  return use === 'called' && type.kind === 'struct' && !type.definition.has('readonly');
}

/** Reports the names that one node uses. Returns false when it has covered what is below it too. */
function findMentions(
  node: AnyNode,
  mention: (name: string, use: Use) => void,
  isMember: (name: string) => boolean,
): boolean {
  const mentionRoot = (target: Expression, use: Use): void => {
    if (target.kind === 'name') mention(target.name, use);
    else if (target.kind === 'tuple') for (const { value } of target.args) mentionRoot(value, use);
    else if (target.kind === 'member' && isSelf(target.target))
      mention(isMember(target.name) ? target.name : 'this', use);
    else if ('target' in target) mentionRoot(target.target, use);
  };
  switch (node.kind) {
    case 'unsupported':
      for (const name of node.mentions) mention(name, 'assigned');
      return false;
    case 'this':
    case 'base':
      mention(node.kind, 'assigned');
      return false;
    case 'name':
      mentionRoot(node, 'read');
      return false;
    case 'member':
      if (isSelf(node.target)) mentionRoot(node, 'read');
      return !isSelf(node.target);
    case 'assign':
    case 'increment':
      mentionRoot(node.target, 'assigned');
      return true;
    case 'call':
    case 'new':
      if (node.kind === 'call' && node.target.kind === 'name' && node.target.name === 'nameof') return false;
      if (node.kind === 'call') mentionRoot(node.target, 'called');
      for (const { value, byReference } of node.args) if (byReference) mentionRoot(value, 'assigned');
      return true;
    default:
      return true;
  }
}

function isSelf({ kind }: Expression): boolean {
  return kind === 'this' || kind === 'base';
}
