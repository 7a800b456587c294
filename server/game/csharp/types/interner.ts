/** Gives one result for each sequence of objects, and keeps it only while all of them live. */
export class Interner<Result> {
  private result: Result | undefined;
  private next: WeakMap<object, Interner<Result>> | undefined;

  get(keys: readonly object[], create: () => Result): Result {
    let node: Interner<Result> = this;
    for (const key of keys) {
      node.next ??= new WeakMap();
      const child = node.next.get(key) ?? new Interner<Result>();
      node.next.set(key, child);
      node = child;
    }
    node.result ??= create();
    return node.result;
  }
}
