/** The numbers on cards: from YAML, else the default in the project's C#. One that can't be known is NaN, and prints ???. */
import type { Snapshot } from '../snapshot/snapshot.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';

export interface NumberField {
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
  return written ? readNumber(written, field.type) : field.usual;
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
