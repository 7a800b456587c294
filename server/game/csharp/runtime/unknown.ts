/** Why a value can't be worked out. It is thrown, and also stored in place of a value that was lost. */
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { CodeSource, Fault } from '../syntax/ast.ts';

interface Details {
  readonly at?: SourceLocation | undefined;
  /** The game's own code would stop here, or a limit was reached: what follows must not run. */
  readonly fatal?: boolean;
  readonly exception?: string;
  /** What the evaluator does not follow, if that is the cause. */
  readonly construct?: string;
  /** The code may well be right, but it names something whose source is not at hand. */
  readonly lacksSource?: boolean;
  /** The code does not fit the types that its dynamic values turned out to have. */
  readonly mistyped?: boolean;
  /** The fault in the content that caused it. */
  readonly diagnostic?: Diagnostic;
}

/** Not an Error: these are routine, and a stack trace would cost more than the evaluation. */
export class Unknown {
  constructor(
    readonly cause: string,
    readonly details: Details = {},
  ) {}

  get reason(): string {
    const { at } = this.details;
    // Readers see reasons, and are not shown source paths.
    return at ? `${this.cause} (${at.file.slice(at.file.lastIndexOf('/') + 1)}:${at.line})` : this.cause;
  }

  /** Gives it a place, if it has none yet. */
  locatedAt(source: CodeSource, offset: number): Unknown {
    return this.details.at ? this : new Unknown(this.cause, { ...this.details, at: source.locate(offset) });
  }
}

export function notFollowed(construct: string): Unknown {
  return new Unknown(`the evaluator does not follow ${construct}`, { construct });
}

/** For what the engine declares, or nothing does. */
export function sourceMissing(name: string): Unknown {
  return new Unknown(`the source of ${name} is not at hand`, { lacksSource: true });
}

export function thrown(exception: string): Unknown {
  return new Unknown(`the code throws ${exception}`, { fatal: true, exception });
}

export function faultOf(source: CodeSource, { reason, at }: Fault): Unknown {
  return new Unknown(reason, { at: source.locate(at) });
}

/** For a `catch` that can carry on without the value. Anything else is thrown again. */
export function recoverable(error: unknown): Unknown {
  if (error instanceof Unknown && !error.details.fatal) return error;
  throw error;
}

export function attempt<Result>(compute: () => Result): Result | Unknown {
  try {
    return compute();
  } catch (error) {
    return recoverable(error);
  }
}

/** Runs `compute` for a caller outside the evaluator, which must never see an exception. */
export function settle<Result>(compute: () => Result): Result | Unknown {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unknown) return error;
    if (error instanceof RangeError && /stack/.test(error.message))
      return new Unknown('the code is nested too deeply to evaluate');
    return new Unknown(`the evaluator failed: ${error instanceof Error ? error.message : error}`);
  }
}
