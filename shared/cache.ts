/** Results that are worked out from one object are kept in that object, so they last exactly as long as it does. */

export class Cache {
  // Most owners keep one result, and a Map for each would add up to megabytes.
  private firstKey: object | undefined;
  private firstResult: unknown;
  private others: Map<object, unknown> | undefined;

  has(key: object): boolean {
    return key === this.firstKey || this.others?.has(key) === true;
  }

  /** The result stored under `key`, computed on first use. */
  get<Result>(key: object, compute: () => Result): Result;
  get<Input, Result>(key: object, compute: (input: Input) => Result, input: Input): Result;
  get<Result>(key: object, compute: (input?: unknown) => Result, input?: unknown): Result {
    const known = key === this.firstKey ? this.firstResult : this.others?.get(key);
    if (known !== undefined || this.has(key)) return known as Result;
    const result = compute(input);
    this.firstKey ??= key;
    if (key === this.firstKey) this.firstResult = result;
    else this.others = (this.others ?? new Map()).set(key, result);
    return result;
  }
}

/** Something that never changes, such as a snapshot or one version of a file. */
export interface CacheOwner {
  readonly cache: Cache;
}

/** A function of its owner alone, computed once for each owner. */
export function cached<Owner extends CacheOwner, Result>(compute: (owner: Owner) => Result): (owner: Owner) => Result {
  return (owner) => owner.cache.get(compute, compute, owner);
}
