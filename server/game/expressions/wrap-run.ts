import type { Bound } from '../csharp/bind/bound.ts';

/** The same expression, which runs inside `around`. */
export function wrapRun(bound: Bound, around: <Result>(run: () => Result) => Result): Bound {
  const { run, runTyped } = bound;
  return {
    ...bound,
    run: (frame) => around(() => run(frame)),
    runTyped: runTyped && ((frame) => around(() => runTyped(frame))),
  };
}
