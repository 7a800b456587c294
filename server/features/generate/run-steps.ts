/** Runs the nested generators of liquidjs in steps, so that a server can pause them and a limit can stop them. */
import { limits } from '../../../shared/limits.ts';
import type { Steps } from '../../base/resumable.ts';

/** Each level of a template's loops, conditions and partials takes a few generators. */
const maxDepth = 5 * limits.nesting;
const movesPerStep = 16;

/** A limit is thrown into the generators, which add the template's line to it. */
export function* runInSteps(root: Iterator<unknown>): Steps {
  const stack = [root];
  let next: { value: unknown } | { error: unknown } = { value: undefined };
  const startUsage = process.cpuUsage();
  const maxMilliseconds = limits.templateSeconds * 1000;
  let milliseconds = 0;
  let isLate = false;
  let stepStart = performance.now();
  for (let moves = 1, top = stack.at(-1); top; moves++, top = stack.at(-1)) {
    if (moves % movesPerStep === 0) {
      milliseconds += performance.now() - stepStart;
      // The clock alone would fail a sound template on a busy machine, and the processor's time is slow to ask for.
      isLate = milliseconds > maxMilliseconds && process.cpuUsage(startUsage).user > maxMilliseconds * 1000;
      yield;
      stepStart = performance.now();
    }
    if ('value' in next && isLate)
      next = { error: new Error(`The template takes longer than the limit of ${limits.templateSeconds} seconds.`) };
    if ('value' in next && stack.length > maxDepth)
      next = { error: new Error('The template is nested too deeply. Does a partial include itself?') };
    try {
      const step: IteratorResult<unknown> | undefined =
        'error' in next ? top.throw?.(next.error) : top.next(next.value);
      if (step?.done) stack.pop();
      if (isGenerator(step?.value)) stack.push(step.value);
      next = { value: step?.value };
    } catch (error) {
      stack.pop();
      next = { error };
    }
  }
  if ('error' in next) throw next.error;
}

function isGenerator(value: unknown): value is Iterator<unknown> {
  return (
    typeof (value as Partial<Iterator<unknown>> | null | undefined)?.next === 'function' &&
    Symbol.iterator in Object(value)
  );
}
