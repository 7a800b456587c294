/**
 * Remembers a result for each argument, by identity. The table is a field of the object that owns it, and never a
 * module's own: to keep a result in the argument itself, use `cached`.
 */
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

/** The same for texts, which are told apart by their content. */
export function memoizeText<Result extends object | boolean | number>(
  compute: (text: string) => Result,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const result = results.get(text) ?? compute(text);
    results.set(text, result);
    return result;
  };
}

/** Computes on first use, then lets go of `compute` and all that it holds. */
export function lazy<Result>(compute: () => Result): () => Result {
  let pending: (() => Result) | undefined = compute;
  let result: Result;
  return () => {
    if (pending) {
      result = pending();
      pending = undefined;
    }
    return result;
  };
}
