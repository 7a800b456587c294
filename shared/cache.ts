/** Results that are worked out from one object are kept in that object, so they last exactly as long as it does. */

export class Cache {
  private results: Map<object, unknown> | undefined;

  has(key: object): boolean {
    return this.results?.has(key) ?? false;
  }

  /** The result stored under `key`, computed on first use. */
  get<Result>(key: object, compute: () => Result): Result;
  get<Input, Result>(key: object, compute: (input: Input) => Result, input: Input): Result;
  get<Result>(key: object, compute: (input?: unknown) => Result, input?: unknown): Result {
    const known = this.results?.get(key);
    if (known !== undefined || this.results?.has(key)) return known as Result;
    const result = compute(input);
    this.results ??= new Map();
    this.results.set(key, result);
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
