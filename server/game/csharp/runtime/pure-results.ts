/** Results of code that needs nothing but its input, such as parsing `0.5`, which a checkout asks for thousands of times. */
import { Run } from './run.ts';
import { settle, Unknown } from './unknown.ts';

export class PureResults<Result> {
  /** Undefined where the code fails, or asks for prototypes or the locale. */
  private readonly outcomes = new Map<string, { readonly result: Result; readonly steps: number } | undefined>();

  /**
   * Undefined where the caller must run the code itself. The caller pays the same steps whether or not it is the first.
   * @param compute Gives undefined for a result that must not be shared.
   */
  get(input: string, caller: Run, compute: (run: Run) => Result | undefined): Result | undefined {
    if (caller.tracer) return undefined;
    if (!this.outcomes.has(input)) {
      // Set first, in case the code comes back here.
      this.outcomes.set(input, undefined);
      const run = new Run(caller.compiler);
      const result = settle(() => compute(run));
      if (result !== undefined && !(result instanceof Unknown)) this.outcomes.set(input, { result, steps: run.steps });
    }
    const outcome = this.outcomes.get(input);
    if (outcome) caller.step(outcome.steps);
    return outcome?.result;
  }
}
