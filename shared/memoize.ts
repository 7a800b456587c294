/** Remembers a result for as long as its argument lives. Unchanged files keep their identity, so reloads reuse it. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** Computes on first use, then lets go of `compute` and all that it holds. */
export function lazy<Result>(compute: () => Result): () => Result {
  let state: { compute: () => Result } | { result: Result } = { compute };
  return () => {
    if ('compute' in state) state = { result: state.compute() };
    return state.result;
  };
}
