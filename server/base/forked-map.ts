/** A string-keyed map that is cheap to fork and to compare with its fork: a change copies one small bucket. */

const mostPerBucket = 64;
const growth = 4;

type Buckets<Value> = (Map<string, Value> | undefined)[];

export class ForkedMap<Value> {
  private buckets: Buckets<Value> = [undefined];
  private size = 0;
  private readonly owned = new Set<number>();

  /** A copy to write to. The original must not be written to afterwards. */
  fork(): ForkedMap<Value> {
    const copy = new ForkedMap<Value>();
    copy.buckets = this.buckets.slice();
    copy.size = this.size;
    return copy;
  }

  get(key: string): Value | undefined {
    return this.buckets[this.indexOf(key)]?.get(key);
  }

  /** Undefined removes the key. */
  set(key: string, value: Value | undefined): void {
    const index = this.indexOf(key);
    let bucket = this.buckets[index];
    if (value === undefined && !bucket?.has(key)) return;
    if (!bucket || !this.owned.has(index)) {
      bucket = new Map(bucket);
      this.buckets[index] = bucket;
      this.owned.add(index);
    }
    this.size -= bucket.size;
    if (value === undefined) bucket.delete(key);
    else bucket.set(key, value);
    this.size += bucket.size;
    if (this.size > this.buckets.length * mostPerBucket) this.grow();
  }

  /** In no particular order. */
  values(): Value[] {
    const values: Value[] = [];
    for (const bucket of this.buckets) for (const value of bucket?.values() ?? []) values.push(value);
    return values;
  }

  /** Keys that were added, removed or given another value since `before`. */
  keysChangedSince(before = new ForkedMap<Value>()): string[] {
    const changed: string[] = [];
    for (const [bucket, other] of this.bucketsNotIn(before)) {
      for (const [key, value] of bucket) if (other?.get(key) !== value) changed.push(key);
    }
    for (const [bucket, other] of before.bucketsNotIn(this)) {
      for (const key of bucket.keys()) if (other?.get(key) === undefined) changed.push(key);
    }
    return changed;
  }

  /** Each with the part of `other` that would hold its keys. */
  private bucketsNotIn(other: ForkedMap<Value>): [Map<string, Value>, Pick<ForkedMap<Value>, 'get'> | undefined][] {
    const isAligned = this.buckets.length === other.buckets.length;
    return this.buckets.flatMap((bucket, index) =>
      bucket && bucket !== other.buckets[index] ? [[bucket, isAligned ? other.buckets[index] : other]] : [],
    );
  }

  private grow(): void {
    const { buckets } = this;
    this.buckets = new Array(buckets.length * growth).fill(undefined);
    this.size = 0;
    this.owned.clear();
    for (const bucket of buckets) for (const [key, value] of bucket ?? []) this.set(key, value);
  }

  private indexOf(key: string): number {
    if (this.buckets.length === 1) return 0;
    let hash = 0;
    for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) | 0;
    return hash & (this.buckets.length - 1);
  }
}
