/** One evaluation of one expression: what its parts need while they are bound and run. */

import type { ExpressionProblem } from '../../../shared/expressions/problem.ts';
import { nearestNames } from '../../../shared/nearest-names.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { Session } from '../components/session.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { ParsedExpression } from './parse-expression.ts';
import type { Trace } from './trace.ts';

/** One step of a path: `.name` or `['name']`. */
export interface Step {
  readonly name: string;
  readonly span: Span;
  /** The text of what it steps from, for messages. */
  readonly from: string;
}

export class Resolver {
  /** Kept here as well as thrown, since a query may first fail while its result is being listed. */
  problem: ExpressionProblem | undefined;
  /** Set if the problem is only that this object lacks what another might have: a component, an entry or a value. */
  isAbsent = false;

  constructor(
    readonly snapshot: Snapshot,
    readonly session: Session,
    readonly parsed: ParsedExpression,
    readonly trace?: Trace,
    /** The member that each string was last read from, which may say what kind of prototype the string names. */
    readonly stringSources = new Map<string, Member>(),
  ) {}

  /** To be thrown. */
  invalid(span: Span, message: string, nearest: readonly string[] = []): Unknown {
    this.problem ??= { span: { start: span.start, end: span.end }, message, nearest };
    return new Unknown(message, { fatal: true });
  }

  /** To be thrown, for a step that is well written but finds nothing here. */
  absent(span: Span, message: string, nearest: readonly string[] = []): Unknown {
    if (!this.problem) this.isAbsent = true;
    return this.invalid(span, message, nearest);
  }

  /** To be thrown, for a name that is not among `candidates`. */
  missing({ name, span }: Pick<Step, 'name' | 'span'>, message: string, candidates: Iterable<string>): Unknown {
    return this.invalid(span, message, nearestNames(name, new Set(candidates)));
  }
}
