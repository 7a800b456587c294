/** Overload resolution: which of several methods a call means, and its arguments in parameter order. */
import { builtin } from '../library/library.ts';
import { collectionOf, elementType } from '../runtime/collections.ts';
import { integerRanges } from '../runtime/numbers.ts';
import { Unknown } from '../runtime/unknown.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import type { Bound } from './bound.ts';
import { convert, convertsImplicitly, tryConvert } from './conversions.ts';
import { bindExpression } from './expressions.ts';
import { inferTypeArguments } from './inference.ts';
import { delegateShape } from './lambdas.ts';
import { Scope } from './scope.ts';

export interface BoundArgument {
  readonly name?: string | undefined;
  readonly byReference?: boolean | undefined;
  readonly value: Bound;
}

export interface Overload {
  readonly member: Member;
  /** For each argument, the index of its parameter. */
  readonly places: readonly number[];
  /** For each argument, the type that it converts to. */
  readonly targets: readonly Type[];
  /** Its `params` are given one by one. */
  readonly expanded: boolean;
}

export function chooseOverload(
  candidates: readonly Member[],
  args: readonly BoundArgument[],
  typeArguments: readonly Type[] = [],
): Overload | undefined {
  const applicable = candidates.flatMap(
    (member) => tryOverload(member, args, typeArguments, false) ?? tryOverload(member, args, typeArguments, true) ?? [],
  );
  const hides = (a: Member, b: Member): boolean =>
    !a.has('override') && !a.owner.is(b.owner) && a.owner.isSubtypeOf(b.owner);
  const visible = applicable.filter((b) => !applicable.some((a) => hides(a.member, b.member)));
  // The first of an override and what it overrides, or of the two halves of a partial method, stands for both.
  const distinct = visible.filter((b, index) => !visible.slice(0, index).some((a) => sameSignature(a, b)));
  const best = distinct.find((a) => distinct.every((b) => a === b || isBetter(a, b, args)));
  if (!best && distinct[0]) throw new Unknown(`the call of ${distinct[0].member.name} is ambiguous`);
  if (best && !isExact(best, args)) refuseHiddenRival(candidates, args.length);
  return best;
}

/** One bound expression for each parameter. */
export function arrangeArguments(
  { member, places, targets, expanded }: Overload,
  args: readonly BoundArgument[],
): Bound[] {
  const converted = args.map(({ value, byReference }, index) => {
    const target = targets[index] ?? value.type;
    return byReference ? (value.declareAs?.(target) ?? value) : convert(value, target);
  });
  return member.syntax.parameters.map(({ modifier, defaultValue }, place): Bound => {
    const type = member.parameterTypes[place] ?? builtin('object');
    const given = converted.filter((_, index) => places[index] === place);
    if (modifier === 'params' && expanded)
      return {
        type,
        run: (frame) =>
          collectionOf(
            type,
            given.map((item) => item.run(frame)),
            frame.run,
          ),
      };
    return (
      given[0] ??
      convert(bindExpression(defaultValue ?? { kind: 'default', at: 0, type: undefined }, new Scope(member)), type)
    );
  });
}

function tryOverload(
  generic: Member,
  args: readonly BoundArgument[],
  written: readonly Type[],
  expanded: boolean,
): Overload | undefined {
  const { parameters, typeParameters } = generic.syntax;
  const places = placesOf(generic, args, expanded);
  if (!places) return undefined;
  const typeArguments =
    written.length > 0 || typeParameters.length === 0 ? written : inferTypeArguments(generic, args, places, expanded);
  if (typeArguments?.length !== typeParameters.length) return undefined;
  const member = generic.instantiate(typeArguments);
  const targets = places.map((place) => {
    const type = member.parameterTypes[place] ?? builtin('object');
    return expanded && place === parameters.length - 1 ? (elementType(type) ?? type) : type;
  });
  const accepts = ({ value, byReference = false }: BoundArgument, index: number): boolean => {
    const target = targets[index] ?? value.type;
    const { modifier } = parameters[places[index] ?? 0] ?? {};
    if (byReference !== (modifier === 'ref' || modifier === 'out')) return false;
    return byReference
      ? value.declareAs !== undefined || value.type.is(target)
      : tryConvert(value, target) !== undefined;
  };
  return args.every(accepts) ? { member, places, targets, expanded } : undefined;
}

function placesOf(
  { syntax: { parameters } }: Member,
  args: readonly BoundArgument[],
  expanded: boolean,
): number[] | undefined {
  const last = parameters.length - 1;
  if (expanded && parameters[last]?.modifier !== 'params') return undefined;
  const places = args.map(({ name }, index) => {
    if (name !== undefined) return parameters.findIndex((parameter) => parameter.name === name);
    return expanded ? Math.min(index, last) : index;
  });
  const filled = parameters.every(
    ({ defaultValue }, place) => places.includes(place) || defaultValue || (expanded && place === last),
  );
  return filled && places.every((place) => place >= 0 && place <= last) ? places : undefined;
}

function sameSignature({ member: a }: Overload, { member: b }: Overload): boolean {
  const [first, second] = [a.parameterTypes, b.parameterTypes];
  const sameTypes = first.length === second.length && first.every((type, index) => second[index]?.is(type));
  return sameTypes && a.typeArguments.length === b.typeArguments.length && (!a.owner.is(b.owner) || a.has('partial'));
}

function isExact({ targets }: Overload, args: readonly BoundArgument[]): boolean {
  return args.every(({ value }, index) => value.resultFor || value.declareAs || targets[index]?.is(value.type));
}

/** A parameter of a type that we can't see may take the argument better than the overload that we found. */
function refuseHiddenRival(candidates: readonly Member[], count: number): void {
  const isHidden = (type: Type): boolean => type.isOpaque && !/^I[A-Z]/.test(type.name);
  const rivals = candidates.filter(
    (member) => member.syntax.typeParameters.length === 0 && member.parameterTypes.length === count,
  );
  const hidden =
    rivals.length > 1 &&
    rivals.find((member) => member.syntax.modifiers.length > 0 && member.parameterTypes.some(isHidden));
  if (hidden)
    throw new Unknown(`an overload of ${hidden.owner.display}.${hidden.name} takes a type whose source is not at hand`);
}

function isBetter(a: Overload, b: Overload, args: readonly BoundArgument[]): boolean {
  const verdicts = args.map(({ value }, index) =>
    compareTargets(value, a.targets[index] ?? value.type, b.targets[index] ?? value.type),
  );
  if (verdicts.some((verdict) => verdict !== 0)) return verdicts.every((verdict) => verdict >= 0);
  const drawbacks = ({ member: { syntax }, expanded }: Overload): number[] => [
    Number(syntax.typeParameters.length > 0),
    Number(expanded),
    expanded ? -syntax.parameters.length : Number(syntax.parameters.length > args.length),
    syntax.typeParameters.length,
  ];
  const others = drawbacks(b);
  return (
    (drawbacks(a)
      .map((drawback, index) => drawback - (others[index] ?? 0))
      .find(Boolean) ?? 0) < 0
  );
}

/** Positive if `a` suits the argument better, negative if `b` does. */
function compareTargets(value: Bound, a: Type, b: Type): number {
  if (a.is(b)) return 0;
  const [first, second] = [delegateShape(a), delegateShape(b)];
  if (value.resultFor && first && second) {
    const type = value.resultFor(first.parameters);
    return type ? compareTargets({ type, run: value.run }, first.result, second.result) : 0;
  }
  const [item, itemOfA, itemOfB] = [value.elements?.[0], elementType(a), elementType(b)];
  if (item && itemOfA && itemOfB && !itemOfA.is(itemOfB)) return compareTargets(item, itemOfA, itemOfB);
  // A `?:` would sooner convert as a whole than branch by branch. A constant one narrows as a whole.
  const whole =
    value.adapt && !value.constant
      ? Number(convertsImplicitly(value.type, a)) - Number(convertsImplicitly(value.type, b))
      : 0;
  const exact = whole || Number(a.is(value.type)) - Number(b.is(value.type));
  const narrower = Number(convertsImplicitly(a, b)) - Number(convertsImplicitly(b, a));
  const [rangeA, rangeB] = [a, b].map((type) => integerRanges.get(type.underlying.builtin));
  return exact || narrower || (rangeA && rangeB ? Number(rangeA.min < 0n) - Number(rangeB.min < 0n) : 0);
}
