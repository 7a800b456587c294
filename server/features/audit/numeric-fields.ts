/** Every number that a prototype holds, tagged or not: those in its YAML at any depth, and its components' members. */
import { cached } from '../../../shared/cache.ts';
import { isUnknown, type Value } from '../../../shared/value.ts';
import type { MemberInfo } from '../../game/components/component-model.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../../game/yaml/nodes.ts';
import { type Quantity, quantityNamed } from './units.ts';

export interface NumericField {
  /** Keys from the component or the prototype down. The items of a list share theirs. */
  readonly keys: readonly string[];
  /** A TimeSpan is in seconds. */
  readonly value: number;
  readonly quantity: Quantity | undefined;
  /** Whether, if it is a time, it is known to count seconds, so that 10 is not "10 minutes". */
  readonly inSeconds: boolean;
  /** The member that holds just this number, where C# or a declaration describes it. */
  readonly member?: MemberInfo;
  /** Absent for a default or a computed member. */
  readonly node?: YamlNode;
}

const numberText = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([smh]?)$/i;
const secondsIn = new Map([
  ['m', 60],
  ['h', 3600],
]);
const numericType =
  /^(?:s?byte|u?short|u?int|u?long|float|double|decimal|FixedPoint2|TimeSpan|U?Int\d+|Single|Double)\??$/;
const ticksPerSecond = 1e7;
/** The game counts time in seconds, unless a member's name says otherwise. */
const otherTimeUnit = /Min(?:ute)?s|Hours|Milli|Ms$/;
/** Keys that name an item of a list, and those that hold no quantity. */
const itemNames = ['id', 'type', 'ReagentId', 'reagent', 'material', 'proto'];
const notQuantities = new Set([...itemNames, 'parent', 'name', 'suffix', 'components', 'state', 'color']);

/** @param component Undefined for the prototype's own fields. */
export function numericFields(snapshot: Snapshot, prototype: Prototype, component: string | undefined): NumericField[] {
  const data = component === undefined ? snapshot.fields(prototype) : snapshot.componentData(prototype, component);
  if (!data || prototype.fault) return [];
  // Descendants that add nothing share their parent's mapping, and so this work.
  const known = fieldsByData(snapshot);
  const fields = known.get(data) ?? withMembers(numbersIn(data, []), snapshot, prototype, component);
  known.set(data, fields);
  return fields;
}

const fieldsByData = cached((_snapshot: Snapshot) => new Map<YamlMap, NumericField[]>());

function numbersIn(node: YamlNode, above: readonly string[]): NumericField[] {
  const keys = node.typeName ? [...above, node.typeName] : above;
  if (node instanceof YamlScalar) return numberAt(node.text, keys, node);
  if (node instanceof YamlList) return node.items.flatMap((item) => numbersIn(item, [...keys, ...itemName(item)]));
  return node.entries().flatMap(([key, value]) => {
    if (notQuantities.has(key)) return [];
    // A threshold is written the other way round: `100: Critical`.
    const inKey =
      value instanceof YamlScalar && !numberText.test(value.text) ? numberAt(key, [...keys, value.text], value) : [];
    return [...inKey, ...numbersIn(value, [...keys, key])];
  });
}

function itemName(item: YamlNode): string[] {
  return item instanceof YamlMap ? itemNames.flatMap((key) => item.text(key) ?? []) : [];
}

function numberAt(text: string, keys: readonly string[], node: YamlNode): NumericField[] {
  const [, digits, suffix = ''] = numberText.exec(text) ?? [];
  const value = Number(digits) * (secondsIn.get(suffix) ?? 1);
  return Number.isFinite(value)
    ? [{ keys, value, node, inSeconds: suffix !== '', quantity: suffix ? 'time' : quantityNamed(keys.join(' ')) }]
    : [];
}

function withMembers(
  written: NumericField[],
  snapshot: Snapshot,
  { id }: Prototype,
  component?: string,
): NumericField[] {
  if (component === undefined) return written;
  const fields = new Set(written);
  const byKey = new Map(written.filter(({ keys }) => keys.length === 1).map((field) => [field.keys[0], field]));
  for (const member of snapshot.components.component(component)?.members.values() ?? []) {
    if (!numericType.test(member.type)) continue;
    const inYaml = byKey.get(member.key);
    const value = numberOf(snapshot.read({ prototype: id, component, member: member.name })?.value) ?? inYaml?.value;
    if (value === undefined) continue;
    if (inYaml) fields.delete(inYaml);
    const isTimeSpan = member.type.startsWith('TimeSpan');
    const quantity = isTimeSpan ? 'time' : quantityNamed(member.name);
    const inSeconds = isTimeSpan || (snapshot.project.kind === 'game' && !otherTimeUnit.test(member.name));
    fields.add({ keys: [member.key ?? member.name], value, quantity, inSeconds, member, node: inYaml?.node });
  }
  return [...fields];
}

function numberOf(value: Value | undefined): number | undefined {
  if (!value || isUnknown(value) || value.value === null) return undefined;
  const number = Number(value.value) / (value.type.startsWith('TimeSpan') ? ticksPerSecond : 1);
  return Number.isFinite(number) ? number : undefined;
}
