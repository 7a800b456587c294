/** The numbers on cards: from YAML, else the default in the project's C#. One that can't be known is NaN, and prints ???. */
import { cached } from '../../../shared/cache.ts';
import { isUnknown } from '../../../shared/value.ts';
import { dataFieldsOf } from '../../game/components/data-fields.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../../game/yaml/nodes.ts';
import { gameClass } from './game-class.ts';

interface NumberField {
  readonly key: string;
  readonly type: 'int' | 'float' | 'FixedPoint2';
  /** The default in a project that has no C# for it. */
  readonly usual: number;
}

/** So much of a reagent or an entity. */
export interface Amount {
  readonly id: string;
  readonly amount: number;
}

/** @param className The C# class that `data` is read as. */
export function numberField(snapshot: Snapshot, className: string, data: YamlNode, field: NumberField): number {
  if (data instanceof YamlScalar && data.text !== '') return Number.NaN;
  const written = data instanceof YamlMap ? data.get(field.key) : undefined;
  return written ? readNumber(written, field.type) : defaultOf(snapshot, className, field);
}

const defaults = cached((_snapshot: Snapshot) => new Map<string, number>());

function defaultOf(snapshot: Snapshot, className: string, field: NumberField): number {
  const name = `${className}.${field.key}`;
  const known = defaults(snapshot).get(name) ?? evaluateDefault(snapshot, className, field);
  defaults(snapshot).set(name, known);
  return known;
}

function evaluateDefault(snapshot: Snapshot, className: string, { key, type, usual }: NumberField): number {
  const owner = gameClass(snapshot, className);
  if (!owner) return usual;
  const member = dataFieldsOf(owner).find((field) => field.key === key)?.member;
  if (!member) return Number.NaN;
  const variables = { fresh: { type: className, node: undefined } };
  const result = snapshot.components.evaluate(`fresh.${member.name}`, variables, snapshot.readContext);
  const number = isUnknown(result) || result.value === null ? Number.NaN : Number(result.value);
  return type === 'float' ? Math.fround(number) : number;
}

/** A mapping from ids to amounts. */
export function amountsAt(data: YamlMap, key: string): Amount[] {
  return (data.map(key)?.entries() ?? []).map(([id, node]) => ({ id, amount: readNumber(node, 'FixedPoint2') }));
}

export function largestFirst<Item extends Amount>(amounts: readonly Item[]): Item[] {
  return amounts.toSorted((a, b) => b.amount - a.amount || 0);
}

/** For a message's argument. */
export function orUnknown(value: number): number | string {
  return Number.isNaN(value) ? '???' : value;
}

/** A `FixedPoint2` prints alike in every culture. */
export function amountText(amount: number): string {
  return String(orUnknown(amount));
}

export function readNumber(node: YamlNode, type: NumberField['type']): number {
  const text = node instanceof YamlScalar ? node.text.trim() : '';
  const shape = type === 'int' ? /^[+-]?\d+$/ : /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
  if (!shape.test(text)) return Number.NaN;
  if (type === 'FixedPoint2') return Math.trunc(Number(text) * 100 + Math.sign(Number(text)) * 0.00001) / 100;
  return type === 'float' ? Math.fround(Number(text)) : Number(text);
}
