/** A dictionary or set that enumerates as .NET's do: in the order added, with the last freed place filled first. */

import type { YamlNode } from '../../yaml/nodes.ts';
import type { Type } from '../types/type.ts';
import { type Datum, Mutable } from './data.ts';
import { areEqual, compareData, hashOf } from './equality.ts';
import type { Run } from './run.ts';
import { thrown } from './unknown.ts';

export interface Entry {
  readonly key: Datum;
  value: Datum;
  /** The YAML behind it. Damage can come from a type's line and a group's. */
  nodes?: readonly YamlNode[] | undefined;
}

export class HashTable extends Mutable {
  private readonly places: (Entry | undefined)[] = [];
  private readonly freed: number[] = [];
  private readonly buckets = new Map<unknown, number[]>();

  constructor(
    type: Type,
    private readonly run: Run,
  ) {
    super(type);
  }

  get isDictionary(): boolean {
    return this.type.args.length === 2;
  }

  get size(): number {
    if (this.taintedBy) throw this.taintedBy;
    return this.places.length - this.freed.length;
  }

  entries(): Entry[] {
    const entries = this.search();
    if (this.run.tracer) for (const { nodes } of entries) this.run.trace(nodes);
    return entries;
  }

  /** The entries, for a caller that reads only one of them: none is traced. */
  search(): Entry[] {
    this.run.step(this.size);
    const entries = this.places.filter((entry) => entry !== undefined);
    if (!this.type.name.startsWith('Sorted')) return entries;
    return entries.sort((a, b) => compareData(a.key, b.key, this.type.argument(0), this.run));
  }

  find(key: Datum): Entry | undefined {
    const entry = this.places[this.placeOf(key) ?? -1];
    this.run.trace(entry?.nodes);
    return entry;
  }

  /** False if the key is already there. */
  add(key: Datum, value: Datum = null, nodes?: readonly YamlNode[]): boolean {
    if (this.placeOf(key) !== undefined) return false;
    const place = this.freed.pop() ?? this.places.length;
    this.places[place] = { key, value, nodes };
    const bucket = this.bucketOf(key);
    if (!bucket.includes(place)) bucket.push(place);
    return true;
  }

  set(key: Datum, value: Datum): void {
    const entry = this.places[this.placeOf(key) ?? -1];
    if (entry) entry.value = value;
    else this.add(key, value);
  }

  remove(key: Datum): boolean {
    const place = this.placeOf(key);
    if (place === undefined) return false;
    this.places[place] = undefined;
    this.freed.push(place);
    return true;
  }

  clear(): void {
    this.places.length = 0;
    this.freed.length = 0;
    this.buckets.clear();
  }

  contents(): Iterable<unknown> {
    return this.places.flatMap((entry) => [entry?.key, entry?.value]);
  }

  private placeOf(key: Datum): number | undefined {
    if (this.taintedBy) throw this.taintedBy;
    if (key === null && this.isDictionary) throw thrown('ArgumentNullException');
    return this.bucketOf(key).find((place) => {
      const entry = this.places[place];
      return entry && areEqual(entry.key, key, this.run);
    });
  }

  private bucketOf(key: Datum): number[] {
    const hash = hashOf(key, this.run);
    const bucket = this.buckets.get(hash) ?? [];
    this.buckets.set(hash, bucket);
    return bucket;
  }
}
