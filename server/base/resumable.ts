/** A long computation written as a generator: one caller can run it in steps while another wants its result at once. */

/** Each yield is a place where a server may pause. */
export type Steps<Result = void> = Generator<undefined, Result>;

export class Resumable<Result> {
  private outcome: { readonly result: Result } | { readonly error: unknown } | undefined;

  constructor(private readonly work: Steps<Result>) {}

  /** Carries on from wherever any caller left off. */
  *steps(): Steps<Result> {
    for (this.advance(); !this.outcome; this.advance()) yield;
    if ('error' in this.outcome) throw this.outcome.error;
    return this.outcome.result;
  }

  result(): Result {
    return finish(this.steps());
  }

  private advance(): void {
    if (this.outcome) return;
    try {
      const step = this.work.next();
      if (step.done) this.outcome = { result: step.value };
    } catch (error) {
      this.outcome = { error };
    }
  }
}

/** Runs all the steps without pausing. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
