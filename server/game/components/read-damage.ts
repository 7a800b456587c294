/** Reads a `DamageSpecifier`'s `types` and `groups` into one dictionary by damage type. */
import { componentDiagnostic } from '../../../shared/codes/components.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { type Bound, constant } from '../csharp/bind/bound.ts';
import { convert } from '../csharp/bind/conversions.ts';
import { bindBinary } from '../csharp/bind/operators.ts';
import { builtin } from '../csharp/library/library.ts';
import { emptyTable } from '../csharp/runtime/collections.ts';
import type { Datum } from '../csharp/runtime/data.ts';
import type { HashTable } from '../csharp/runtime/hash-table.ts';
import type { Type } from '../csharp/types/type.ts';
import { YamlMap, type YamlNode } from '../yaml/nodes.ts';
import { noteNode, readNode } from './read-node.ts';
import { faultAt, wrongType } from './read-scalar.ts';
import type { Session } from './session.ts';

/** @param type The dictionary's. */
export function readDamage(node: YamlNode, type: Type, session: Session): HashTable {
  if (!(node instanceof YamlMap)) throw wrongType(node, builtin('DamageSpecifier'), 'a mapping with types or groups');
  const types = node.map('types');
  const damage = types ? (readNode(types, type, session) as HashTable) : emptyTable(type, session.run);
  for (const [group, amount] of node.map('groups')?.entries() ?? []) spread(group, amount, damage, session);
  return damage;
}

/** Each type takes an equal share of what is left, so that the last ones get the odd hundredths and none is lost. */
function spread(group: string, amountNode: YamlNode, damage: HashTable, session: Session): void {
  const amountType = damage.type.argument(1);
  const amount = (datum: Datum): Bound => ({ type: amountType, run: () => datum });
  // The checkout's own FixedPoint2 does the arithmetic.
  const calculate = (left: Datum, operator: string, right: Bound): Datum =>
    bindBinary(operator, amount(left), convert(right, amountType), false).run({
      run: session.run,
      self: null,
      locals: new Map(),
    });
  const members = typesInGroup(group, amountNode, session);
  let left = readNode(amountNode, amountType, session);
  for (const [index, member] of members.entries()) {
    const share = calculate(left, '/', constant(builtin('int'), members.length - index));
    const key = readNode(member, damage.type.argument(0), session);
    const before = damage.find(key);
    damage.set(key, before ? calculate(before.value, '+', amount(share)) : share);
    noteNode(damage, key, amountNode);
    left = calculate(left, '-', amount(share));
  }
}

function typesInGroup(group: string, at: YamlNode, session: Session): readonly YamlNode[] {
  const fields = session.fieldsOf('damageGroup', group);
  if (fields) return fields.items('damageTypes');
  const hint = didYouMean(nearestNames(group, session.idsOf('damageGroup')));
  throw faultAt(
    componentDiagnostic('value-wrong-type', at.location, `There is no damageGroup named ${group}.`, { hint }),
  );
}
