/** Works out constants and the members of enums, which are the same in every run. */
import { cached } from '../../../../shared/cache.ts';
import { type Datum, known } from '../runtime/data.ts';
import { type EnumMembers, enumNumber } from '../runtime/enums.ts';
import { integerOf } from '../runtime/numbers.ts';
import type { Run } from '../runtime/run.ts';
import { attempt, faultOf, Unknown } from '../runtime/unknown.ts';
import type { Expression } from '../syntax/ast.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import { valueOfConstant } from './bound.ts';
import { convert } from './conversions.ts';
import { bindExpression } from './expressions.ts';
import { Scope } from './scope.ts';

const outcomeOf = cached((_member: Member): { held?: Datum | Unknown } => ({}));
const enumOrder = cached((type: Type) => type.allOwnMembers());

/** The value of a `const` or of an enum's member. */
export function constantOf(member: Member): Datum {
  const outcome = outcomeOf(member);
  if (outcome.held === undefined) {
    let held: Datum | Unknown | undefined;
    outcome.held = new Unknown(`${member.name} depends on itself`, { at: member.location });
    try {
      held = attempt(() => computeConstant(member));
    } finally {
      outcome.held = held;
    }
  }
  return known(outcome.held ?? null);
}

/** Works a constant out again, so that the run's tracer sees the constants behind it. */
export function retraceConstant(member: Member, run: Run): void {
  const { initializer } = member.syntax;
  if (initializer)
    attempt(() => bindExpression(initializer, new Scope(member)).run({ run, self: null, locals: new Map() }));
}

/** Evaluates a constant expression, such as the argument of an attribute, as if it stood in `member`. */
export function evaluateIn(member: Member, expression: Expression, type: Type): Datum {
  return valueOfConstant(convert(bindExpression(expression, new Scope(member)), type));
}

export const enumMembers: (type: Type) => EnumMembers = cached((type: Type) => {
  const { fault, source } = type.definition.first;
  if (fault) throw faultOf(source, fault);
  return enumOrder(type).map((member): [string, bigint] => [
    member.name,
    BigInt(constantOf(member) as number | bigint),
  ]);
});

/** As `Enum.Parse` does. Undefined where it would throw. */
export function parseEnum(text: string, type: Type, ignoreCase: boolean): number | bigint | undefined {
  return enumNumber(text, type, enumMembers, ignoreCase);
}

function computeConstant(member: Member): Datum {
  const { initializer, body, fault, source } = member.syntax;
  const { owner } = member;
  if (fault) throw faultOf(source, fault);
  if (typeof body === 'function') return body() ?? null;
  const type = owner.kind === 'enum' ? owner.enumBase : member.type;
  if (initializer) return evaluateIn(member, initializer, type);
  // Count on from the nearest member with a written value.
  const siblings = enumOrder(owner);
  const index = siblings.indexOf(member);
  const anchor = siblings.findLastIndex((sibling, place) => place < index && sibling.syntax.initializer !== undefined);
  const start = siblings[anchor] ? BigInt(constantOf(siblings[anchor]) as number | bigint) : -1n;
  return integerOf(start + BigInt(index - anchor), type.builtin ?? 'int');
}
