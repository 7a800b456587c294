/**
 * Generic code is bound here for each type argument, and by the compiler once for all. So where a value's type is a
 * type argument we may see an overload or a member that the compiler does not, and then the result is unknown.
 */
import { notFollowed } from '../runtime/unknown.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import type { Bound } from './bound.ts';
import { type BoundArgument, chooseOverload, type Overload } from './overloads.ts';

export function refuseSpecialised(
  { member }: Overload,
  candidates: readonly Member[],
  receiver: Bound | undefined,
  args: readonly BoundArgument[],
  within: Member,
): void {
  if (member.owner.builtin || within.owner.builtin || within.context.typeArguments.size === 0) return;
  refuseHiding(member, receiver, within);
  if (!args.some(({ value }) => isTypeArgument(value.type, within))) return;
  const others = candidates.filter((other) => other.owner.is(member.owner) && other.syntax !== member.syntax);
  // A generic method that wins takes the type parameter as well, so the compiler chooses it too.
  if (member.typeArguments.length === 0 && chooseOverload(others, args))
    throw notFollowed(`the choice of an overload of ${member.name} in generic code`);
}

export function refuseHiding(member: Member, receiver: Bound | undefined, within: Member): void {
  if (receiver && member.has('new') && isTypeArgument(receiver.type, within))
    throw notFollowed(`${member.name} in generic code, since it hides another member`);
}

function isTypeArgument(type: Type, { context }: Member): boolean {
  return [...context.typeArguments.values()].some((argument) => argument.is(type.underlying));
}
