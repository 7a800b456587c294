/** Works out an expression over a snapshot. Each one runs in a session of its own, so that none can affect another. */
import { cached } from '../../../shared/cache.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { ExpressionProblem } from '../../../shared/expressions/problem.ts';
import { lazy } from '../../../shared/memoize.ts';
import type { NamedOrigin } from '../../../shared/origin.ts';
import { isUnknown, unknown, type Value } from '../../../shared/value.ts';
import { oneLine } from '../components/origins.ts';
import type { Session } from '../components/session.ts';
import { agreed } from '../components/to-value.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { runRoot } from './dialect.ts';
import { ParsedExpression, parseExpression } from './parse-expression.ts';
import { localisedContext } from './read-context.ts';
import { Resolver } from './resolver.ts';
import { resultValue } from './result-value.ts';
import { Trace } from './trace.ts';

export interface EvaluateOptions {
  /** The language of names and messages, and the culture that C# formats in. By default the snapshot's. */
  readonly locale?: string | undefined;
}

export interface Evaluation {
  /** Unknown if the expression is invalid, or can't be worked out. */
  readonly value: Value;
  /** Set only if the expression itself is at fault. */
  readonly problem?: ExpressionProblem;
  /** Faults in the content behind it, such as a YAML value of the wrong type. */
  readonly diagnostics: readonly Diagnostic[];
  /** The ids of the Fluent messages that it used, and that are missing or fail. */
  readonly failedMessages: readonly string[];
  /** Every line of YAML or C# that it read. The line that sets the value is first. */
  origins(): readonly NamedOrigin[];
}

/** An editor asks for a new expression at each keystroke, so only so many are kept. */
const mostKept = 2_000;
const keptEvaluations = cached((_snapshot: Snapshot) => new Map<string, Evaluation>());

/** Never throws. */
export function evaluate(snapshot: Snapshot, expression: string, options: EvaluateOptions = {}): Evaluation {
  const locale = options.locale ?? snapshot.cultures.locale;
  const kept = keptEvaluations(snapshot);
  const key = `${locale}\n${expression}`;
  const evaluation = kept.get(key) ?? evaluateAnew(snapshot, expression, locale);
  if (kept.size >= mostKept) kept.clear();
  // A collection can be megabytes, and is seldom asked for twice.
  if (!evaluation.value.kind || evaluation.value.kind === 'enum') kept.set(key, evaluation);
  return evaluation;
}

export function openSession(
  snapshot: Snapshot,
  locale = snapshot.cultures.locale,
  onFailed?: (id: string) => void,
): Session {
  return snapshot.components.session(localisedContext(snapshot, locale, onFailed));
}

function evaluateAnew(snapshot: Snapshot, expression: string, locale: string): Evaluation {
  const parsed = parseExpression(expression);
  if (!(parsed instanceof ParsedExpression)) return invalid(parsed);
  const failed = new Set<string>();
  const resolver = new Resolver(
    snapshot,
    openSession(snapshot, locale, (id) => failed.add(id)),
    parsed,
  );
  const first = resultValue(runRoot(resolver), resolver);
  if (resolver.problem) return invalid(resolver.problem);
  const { session } = resolver;
  const value = session.doubt && !isUnknown(first) ? rechecked(first, resolver) : first;
  return {
    value,
    diagnostics: session.warnings,
    failedMessages: [...failed],
    origins: lazyOrigins(snapshot, parsed, locale),
  };
}

function invalid(problem: ExpressionProblem): Evaluation {
  return { value: unknown(problem.message), problem, diagnostics: [], failedMessages: [], origins: () => [] };
}

function rechecked(value: Value, { snapshot, session, parsed }: Resolver): Value {
  const other = new Resolver(snapshot, session.recheck(), parsed);
  return agreed(value, resultValue(runRoot(other), other), unknown(`it depends on ${session.doubt}`));
}

/** Apart from its caller, so that a kept evaluation does not keep its session. */
function lazyOrigins(snapshot: Snapshot, parsed: ParsedExpression, locale: string): Evaluation['origins'] {
  return lazy(() => {
    const session = openSession(snapshot, locale);
    const trace = new Trace(session);
    session.run.tracer = trace;
    const resolver = new Resolver(snapshot, session, parsed, trace);
    const outcome = runRoot(resolver);
    resultValue(outcome, resolver);
    const origins = trace.origins();
    const at = outcome instanceof Unknown ? outcome.details.at : undefined;
    if (!at || origins.some((origin) => origin.at.file === at.file && origin.at.line === at.line)) return origins;
    // An unknown value also points at what could not be followed.
    const { file, line, column } = at;
    const source = oneLine(snapshot.files.get(file)?.lines.line(line) ?? '');
    const kind = file.endsWith('.cs') ? 'expression' : 'yaml';
    return [...origins, { name: '', kind, at: { file, line, column }, source, through: [] }];
  });
}
