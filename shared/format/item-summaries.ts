/** Describes the items of a list so that a writer can tell them apart: each by its class and its distinctive values. */
import { isUnknown, type Value } from '../value.ts';
import { plainTypeName } from './type-names.ts';
import { summaryOf } from './value-choices.ts';

/** A value inside an item. */
interface Leaf {
  /** The steps to it, which name the same value in another item. */
  readonly path: string;
  readonly text: string;
}

const maxLeaves = 3;
const maxDepth = 4;
/** What a member usually holds when nobody has set it. */
const unremarkable = /^(NULL|False|0|1|""|\[\]|00:00:00)$/;

/** Such as `HealthChange · Min 15 · Poison 1.5`. What differs from the other items of the same class comes first. */
export function itemSummaries(items: readonly Value[], locale: string): string[] {
  const leaves = items.map((item) => (item.kind === 'object' ? leavesOf(item, '', '', 0, locale) : []));
  const counts = new Map<string, number>();
  const keyOf = (item: Value, { path, text }: Leaf): string => `${item.type} ${path} ${text}`;
  for (const [index, item] of items.entries())
    for (const leaf of leaves[index] ?? []) counts.set(keyOf(item, leaf), (counts.get(keyOf(item, leaf)) ?? 0) + 1);
  return items.map((item, index) => {
    if (item.kind !== 'object') return summaryOf(item, { locale });
    const sharers = (leaf: Leaf): number => counts.get(keyOf(item, leaf)) ?? 0;
    const telling = (leaves[index] ?? []).toSorted((a, b) => sharers(a) - sharers(b)).slice(0, maxLeaves);
    return [plainTypeName(item.type), ...telling.map(({ text }) => text)].join(' · ');
  });
}

function leavesOf(value: Value, path: string, name: string, depth: number, locale: string): Leaf[] {
  if (isUnknown(value) || depth > maxDepth) return [];
  const below = (step: string, label: string, part: Value): Leaf[] =>
    leavesOf(part, `${path}.${step}`, label, depth + 1, locale);
  if (value.kind === 'object')
    return Object.entries(value.value).flatMap(([member, part]) => below(member, member, part));
  if (value.kind === 'list') return value.value.flatMap((item, index) => below(String(index), name, item));
  if (value.kind !== undefined && value.kind !== 'enum') {
    return value.value.flatMap((entry) => {
      const key = summaryOf(entry.key, { locale });
      // Someone wrote each dictionary entry, so even a usual value such as 1 is worth showing.
      return entry.value.kind
        ? below(key, key, entry.value)
        : { path: `${path}.${key}`, text: `${key} ${summaryOf(entry.value, { locale })}` };
    });
  }
  const text = summaryOf(value, { locale });
  if (unremarkable.test(text) || isLimit(value.value)) return [];
  return [{ path, text: value.value === true ? name : `${name} ${text}` }];
}

/** The largest value of a type stands for "no limit". The smallest such is FixedPoint2's. */
function isLimit(value: unknown): boolean {
  return typeof value === 'number' ? Math.abs(value) >= 21_474_836 : value === 'Infinity' || value === '-Infinity';
}
