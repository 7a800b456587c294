/** `Equals` and `CompareTo`, as .NET's default comparers apply them. */
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import { Boxed, type Datum, Instance, unboxed } from './data.ts';
import { Decimal } from './decimal.ts';
import { invoke } from './invoke.ts';
import { compareNumbers, type Numeric } from './numbers.ts';
import { readSlot, storedMembers } from './objects.ts';
import type { Run } from './run.ts';
import { runtimeType } from './runtime-type.ts';
import { notFollowed, thrown } from './unknown.ts';

export function areEqual(left: Datum, right: Datum, run: Run): boolean {
  run.step();
  if (left instanceof Boxed && right instanceof Boxed)
    return left.type.is(right.type) && areEqual(left.value, right.value, run);
  if (left instanceof Decimal && right instanceof Decimal) return left.compare(right) === 0;
  if (!(left instanceof Instance && right instanceof Instance)) return left === right || Object.is(left, right);
  const custom = customMethod(left, 'Equals', right);
  if (custom) return invoke(custom, left, [right], run) === true;
  if (!comparesByFields(left.type) || !left.type.is(right.type)) return left === right;
  return run.nested(() =>
    storedMembers(left.type).every((field) => areEqual(readSlot(left, field, run), readSlot(right, field, run), run)),
  );
}

/** A Map key that equal values share. */
export function hashOf(datum: Datum, run: Run): unknown {
  if (datum instanceof Boxed) return hashOf(datum.value, run);
  if (datum instanceof Decimal) return datum.trimmed(0).toString();
  if (!(datum instanceof Instance)) return datum;
  if (customMethod(datum, 'Equals', datum)) return 0;
  if (!comparesByFields(datum.type)) return datum;
  const [first] = storedMembers(datum.type);
  return first ? run.nested(() => hashOf(readSlot(datum, first, run), run)) : 0;
}

/** Null is least, then NaN. */
export function compareData(left: Datum, right: Datum, declared: Type, run: Run): number {
  run.step();
  if (left === null || right === null) return Number(left !== null) - Number(right !== null);
  if (typeof left === 'string' && typeof right === 'string') return compareText(left, right, run);
  if (left instanceof Instance) return compareInstances(left, right, run);
  if (!runtimeType(left, declared).isValueType || right instanceof Instance || typeof right === 'string')
    throw thrown('InvalidOperationException');
  const [a, b] = [unboxed(left), unboxed(right)].map((datum) =>
    typeof datum === 'boolean' ? Number(datum) : datum,
  ) as [Numeric, Numeric];
  const order = compareNumbers(a, b);
  return Number.isNaN(order) ? Number(!Number.isNaN(a)) - Number(!Number.isNaN(b)) : order;
}

function compareInstances(left: Instance, right: Datum, run: Run): number {
  const custom = right instanceof Instance && customMethod(left, 'CompareTo', right);
  if (custom) return Number(invoke(custom, left, [right], run));
  if (left.type.builtin !== 'ValueTuple' || !(right instanceof Instance))
    throw notFollowed(`the ordering of ${left.type.display}`);
  for (const field of storedMembers(left.type)) {
    const order = compareData(readSlot(left, field, run), readSlot(right, field, run), field.type, run);
    if (order !== 0) return order;
  }
  return 0;
}

/** .NET sorts text by culture, with ICU as Node does. The invariant culture sorts as English does. */
function compareText(left: string, right: string, run: Run): number {
  if (left === right) return 0;
  return left.localeCompare(right, run.host.locale() || 'en');
}

function comparesByFields(type: Type): boolean {
  return type.isValueType || type.definition.has('record');
}

function customMethod(self: Instance, name: string, other: Instance): Member | undefined {
  const overloads = runtimeType(self, self.type)
    .members(name)
    .filter(({ syntax, isStatic }) => typeof syntax.body === 'object' && !isStatic && syntax.parameters.length === 1);
  const taking = (type: Type): Member | undefined => overloads.find((method) => method.parameterTypes[0]?.is(type));
  return other.type.lineage.map(taking).find(Boolean) ?? taking(self.type.library.type('object'));
}
