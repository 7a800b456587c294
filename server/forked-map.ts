/** A string-keyed map that is cheap to fork and to compare with its fork: a change copies one bucket of many. */

const bucketCount = 64;

export class ForkedMap<Value> {
  private readonly owned = new Set<number>();

  constructor(private readonly buckets: (Map<string, Value> | undefined)[] = new Array(bucketCount).fill(undefined)) {}

  /** A copy to write to. The original must not be written to afterwards. */
  fork(): ForkedMap<Value> {
    return new ForkedMap([...this.buckets]);
  }

  get(key: string): Value | undefined {
    return this.buckets[bucketOf(key)]?.get(key);
  }

  /** Undefined removes the key. */
  set(key: string, value: Value | undefined): void {
    const index = bucketOf(key);
    let bucket = this.buckets[index];
    if (value === undefined && !bucket?.has(key)) return;
    if (!bucket || !this.owned.has(index)) {
      bucket = new Map(bucket);
      this.buckets[index] = bucket;
      this.owned.add(index);
    }
    if (value === undefined) bucket.delete(key);
    else bucket.set(key, value);
  }

  /** In no particular order. */
  values(): Value[] {
    const values: Value[] = [];
    for (const bucket of this.buckets) for (const value of bucket?.values() ?? []) values.push(value);
    return values;
  }

  /** Keys that were added, removed or given another value since `before`. */
  keysChangedSince(before: ForkedMap<Value> | undefined): string[] {
    const changed: string[] = [];
    this.buckets.forEach((bucket, index) => {
      const old = before?.buckets[index];
      if (bucket === old) return;
      for (const [key, value] of bucket ?? []) if (old?.get(key) !== value) changed.push(key);
      for (const key of old?.keys() ?? []) if (!bucket?.has(key)) changed.push(key);
    });
    return changed;
  }
}

function bucketOf(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) | 0;
  return hash & (bucketCount - 1);
}
