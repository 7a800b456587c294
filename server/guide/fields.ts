/**
 * Shorthands over the typed reader, for the fields that cards and sprites show. Each `usual` value is the default where
 * no C# describes the key.
 */

import { cached } from '../../shared/cache.ts';
import type { Color } from '../../shared/markup/color.ts';
import { memoize } from '../../shared/memoize.ts';
import { isUnknown, type ScalarValue } from '../../shared/value.ts';
import type { View } from '../game/components/view.ts';
import type { Prototype } from '../game/prototypes/prototype.ts';
import { question } from '../game/reads/recorded.ts';
import type { Snapshot } from '../game/snapshot/snapshot.ts';
import { YamlScalar } from '../game/yaml/nodes.ts';
import { kinds } from './game-names.ts';

export type Pair = readonly [number, number];

/** So much of a reagent or an entity. */
export interface Amount {
  readonly id: string;
  readonly amount: number;
}

const withoutAbstract = cached((_snapshot: Snapshot) =>
  memoize((all: readonly Prototype[]) => all.filter(({ abstract }) => !abstract)),
);

/** The prototypes of a kind that the game can use, in file order. */
export function concrete(snapshot: Snapshot, kind: string): readonly Prototype[] {
  return withoutAbstract(snapshot)(snapshot.prototypes.ofKind(kind));
}

/** For suggestions. A result that lists these does not depend on what the prototypes hold. */
export const concreteIds = question('ids', (snapshot: Snapshot, kind: string) =>
  concrete(snapshot, kind).map(({ id }) => id),
);

/** The ids of the entities that have a component. This is far quicker than asking each for all its components. */
export const idsWith = question('ids-with', (snapshot: Snapshot, component: string) => {
  // A `WeakMap` of thousands of parents would slow the collector.
  const known = new Map<Prototype, boolean>();
  function parentHas(parent: Prototype): boolean {
    const result = known.get(parent) ?? has(parent);
    known.set(parent, result);
    return result;
  }
  function has({ ownComponentNames, parents }: Prototype): boolean {
    return ownComponentNames.includes(component) || parents.some(parentHas);
  }
  return concrete(snapshot, kinds.entity)
    .filter(has)
    .map(({ id }) => id);
});

export function entitiesWith(snapshot: Snapshot, component: string): Prototype[] {
  return idsWith(snapshot, component).flatMap((id) => snapshot.prototypes.get(kinds.entity, id) ?? []);
}

/** An id, a path or a message's id. These are as written even where the object around them can't be read. */
export function textOf(view: View): string | undefined {
  const { node } = view;
  const text = view.text();
  return text === undefined && node instanceof YamlScalar && isUnknown(view.value()) ? node.text : text;
}

export function textAt(owner: View, key: string): string | undefined {
  return textOf(owner.get(key)) || undefined;
}

export function idsAt(owner: View, key: string): string[] {
  return owner
    .get(key)
    .items()
    .flatMap((item) => textOf(item) ?? []);
}

/** NaN where it can't be known. */
export function numberAt(owner: View, key: string, type: 'int' | 'float' | 'FixedPoint2', usual?: number): number {
  return owner.get(key, { type, ...(usual !== undefined && { default: String(usual) }) }).number() ?? Number.NaN;
}

export function flagAt(owner: View, key: string, usual = false): boolean {
  return owner.get(key, { type: 'bool' }).bool() ?? usual;
}

/** A mapping from ids to amounts. */
export function amountsAt(owner: View, key: string): Amount[] {
  return entriesOf(owner.get(key, { type: 'Dictionary<string, FixedPoint2>' })).map(([id, amount]) => ({
    id,
    amount: amount.number() ?? Number.NaN,
  }));
}

export function entriesOf(mapping: View): [string, View][] {
  return mapping.entries().map(({ key, value }) => [textOf(key) ?? '', value]);
}

export function colorAt(owner: View, key: string): Color | undefined {
  const value = known(owner.get(key, { type: 'Color' }));
  if (typeof value !== 'object' || !value || !('r' in value)) return undefined;
  const byte = (part: number | string): number => Math.round(Number(part) * 255);
  return [byte(value.r), byte(value.g), byte(value.b), Number(value.a)];
}

export function pairAt(owner: View, key: string): Pair | undefined {
  const value = known(owner.get(key, { type: 'Vector2' }));
  return typeof value === 'object' && value && 'x' in value ? [Number(value.x), Number(value.y)] : undefined;
}

function known(view: View): ScalarValue['value'] | undefined {
  const value = view.shape === 'scalar' ? view.value() : undefined;
  return value && !isUnknown(value) && value.kind === undefined ? value.value : undefined;
}
