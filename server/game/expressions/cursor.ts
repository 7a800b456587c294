/**
 * Values that can be stepped from later, as a template does: `gun`, then `gun.Gun`, then `gun.Gun.FireRate`.
 *
 * Writing out the whole path and evaluating it anew would run a query again for each cell of a table. So a cursor
 * keeps the object that it stands for, and a step is the small expression `It.FireRate` with `It` bound to that object.
 * All the cursors of one `Explorer` share a session, and nothing is worked out until it is asked for.
 */

import { appendStep } from '../../../shared/expressions/write-path.ts';
import { limits } from '../../../shared/limits.ts';
import { lazy, memoizeText } from '../../../shared/memoize.ts';
import { didYouMean } from '../../../shared/nearest-names.ts';
import { isUnknown, unknown, type Value } from '../../../shared/value.ts';
import { isInferredClass } from '../components/read-inferred.ts';
import type { Session } from '../components/session.ts';
import { agreed } from '../components/to-value.ts';
import type { Typed } from '../csharp/bind/bound.ts';
import { dynamic, withActualType } from '../csharp/bind/dynamic.ts';
import { builtin } from '../csharp/library/library.ts';
import { collectionOf, elementType, isCollectionType, itemsOf } from '../csharp/runtime/collections.ts';
import { Instance, Sequence } from '../csharp/runtime/data.ts';
import { readMember } from '../csharp/runtime/objects.ts';
import { isScalarStruct } from '../csharp/runtime/scalar-value.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import { walk } from '../csharp/syntax/walk.ts';
import type { Member } from '../csharp/types/member.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { runRoot } from './dialect.ts';
import { openSession } from './evaluate.ts';
import { ParsedExpression, parseExpression } from './parse-expression.ts';
import { Resolver } from './resolver.ts';
import { resultValue } from './result-value.ts';

/** Why a cursor has no value. `absent` is a component, key or item that this object lacks and another may have. */
export class Failure {
  constructor(
    readonly kind: 'absent' | 'invalid' | 'unknown',
    /** What failed and why, as a sentence. */
    readonly message: string,
  ) {}
}

export type Variable = Cursor | string | number | boolean;

type Outcome = Typed | Failure;

export class Explorer {
  readonly session: Session;
  /** A second session that decides each open question the other way. A value holds only if both sessions give it. */
  readonly recheck: () => Session = lazy(() => this.session.recheck());
  private readonly parse = memoizeText(parseExpression);
  private readonly stringSources = new Map<string, Member>();

  constructor(
    readonly snapshot: Snapshot,
    readonly locale: string,
  ) {
    this.session = openSession(snapshot, locale);
  }

  /**
   * @param variableNamed Asked about each name in the expression.
   * @param label What messages call the result.
   */
  evaluate(expression: string, variableNamed: (name: string) => Variable | undefined, label = expression): Cursor {
    const parsed = this.parse(expression);
    if (!(parsed instanceof ParsedExpression))
      return new Cursor(this, label, () => new Failure('invalid', `${label}: ${parsed.message}`));
    const variables = new Map<string, Variable>();
    walk(parsed.root, (node) => {
      const variable = node.kind === 'name' ? variableNamed(node.name) : undefined;
      if (node.kind === 'name' && variable !== undefined) variables.set(node.name, variable);
      return true;
    });
    return new Cursor(this, label, (session) => this.run(parsed, variables, label, session));
  }

  resolver(session: Session, parsed = this.parse('It') as ParsedExpression): Resolver {
    resetSteps(session);
    return new Resolver(this.snapshot, session, parsed, undefined, this.stringSources);
  }

  private run(parsed: ParsedExpression, variables: Map<string, Variable>, label: string, session: Session): Outcome {
    let inherited: Failure | undefined;
    const bound = [...variables].map(([name, variable]) => {
      const outcome = variable instanceof Cursor ? variable.outcomeIn(session) : typedConstant(variable);
      const read = (): Typed => {
        if (!(outcome instanceof Failure)) return outcome;
        inherited = outcome;
        throw new Unknown(outcome.message, { fatal: true });
      };
      return [name, dynamic(read)] as const;
    });
    const resolver = this.resolver(session, parsed);
    const result = runRoot(resolver, bound);
    const outcome = result instanceof Unknown ? result : settle(() => listed(result, session));
    if (!(outcome instanceof Unknown) && !resolver.problem) return outcome;
    if (inherited) return inherited;
    const { problem, isAbsent } = resolver;
    if (!problem) return unknownFailure(label, session.run.isExhausted ? tooManySteps : (outcome as Unknown).reason);
    const from = variables.get('It');
    // Rewords the message for a template's author, who can't write `?.` and never sees the name `It`.
    const cause =
      from instanceof Cursor && problem.message.startsWith('It ')
        ? from.label + problem.message.slice('It'.length).replace(/ Write \?\..*/, '')
        : `${label}: ${problem.message.replace(/ Test for it with It.*/, '')}`;
    const message = `${cause} ${didYouMean(problem.nearest) ?? ''}`.trimEnd();
    return new Failure(isAbsent ? 'absent' : 'invalid', message);
  }
}

export class Cursor {
  private readonly outcomes = new Map<Session, Outcome>();

  constructor(
    private readonly explorer: Explorer,
    /** Its path, for messages. */
    readonly label: string,
    private readonly compute: (session: Session) => Outcome,
  ) {}

  outcomeIn(session: Session): Outcome {
    const outcome = this.outcomes.get(session) ?? this.compute(session);
    this.outcomes.set(session, outcome);
    return outcome;
  }

  /** Its shape, such as a list or an object, found without evaluating its parts. */
  shape(): 'null' | 'scalar' | 'collection' | 'object' | Failure {
    const outcome = this.outcomeIn(this.explorer.session);
    if (outcome instanceof Failure) return outcome;
    const { type, datum } = outcome;
    if (datum === null) return 'null';
    if (isCollectionType(type) || type.name === 'DamageSpecifier' || isInferredClass(type)) return 'collection';
    return datum instanceof Instance && !isScalarStruct(datum.type) ? 'object' : 'scalar';
  }

  isPair(): boolean {
    const outcome = this.outcomeIn(this.explorer.session);
    return !(outcome instanceof Failure) && outcome.type.builtin === 'KeyValuePair';
  }

  /** A member, component or key by its name, or an item by its position. A negative one counts from the end. */
  step(key: string | number): Cursor {
    const write = (from: string): string =>
      typeof key === 'number' && key < 0 ? `${from}[^${-key}]` : appendStep(from, key);
    return this.explorer.evaluate(write('It'), (name) => (name === 'It' ? this : undefined), write(this.label));
  }

  /** For a collection. A dictionary's items are its pairs. */
  readonly items: () => Cursor[] | Failure = lazy(() => {
    const { explorer, label } = this;
    const own = this.itemsIn(explorer.session);
    if (own instanceof Failure) return own;
    const doubt = (): Failure => unknownFailure(label, `it depends on ${explorer.session.doubt}`);
    const rechecked = lazy(() => {
      const other = this.itemsIn(explorer.recheck());
      return other instanceof Failure || other.length !== own.length ? undefined : other;
    });
    if (explorer.session.doubt && !rechecked()) return doubt();
    return own.map((item, index) => {
      const compute = (session: Session): Outcome =>
        session === explorer.session ? item : (rechecked()?.[index] ?? doubt());
      return new Cursor(explorer, prototypeIdOf(item, explorer.session) ?? `${label}[${index}]`, compute);
    });
  });

  /** Undefined unless it is a prototype. */
  prototypeId(): string | undefined {
    const outcome = this.outcomeIn(this.explorer.session);
    return outcome instanceof Failure ? undefined : prototypeIdOf(outcome, this.explorer.session);
  }

  private itemsIn(session: Session): Typed[] | Failure {
    const own = this.outcomeIn(session);
    // Damage and a mapping that no C# describes are objects, which an expression can list all the same.
    const isObject = !(own instanceof Failure) && own.datum instanceof Instance;
    const list = isObject ? this.explorer.evaluate('It.ToList()', () => this, this.label).outcomeIn(session) : own;
    if (list instanceof Failure) return list;
    const type = elementType(list.type) ?? builtin('dynamic');
    resetSteps(session);
    const items = settle(() =>
      Array.from(itemsOf(list.datum, session.run), (datum) => withActualType({ type, datum })),
    );
    return items instanceof Unknown ? unknownFailure(this.label, items.reason) : items;
  }

  /** Its whole value. Parts of a collection or an object may still be unknown. */
  readonly value: () => Value | Failure = lazy(() => {
    const { session, recheck } = this.explorer;
    const outcome = this.outcomeIn(session);
    if (outcome instanceof Failure) return outcome;
    const first = resultValue(outcome, this.explorer.resolver(session));
    const other = (): Value | undefined => {
      const rechecked = this.outcomeIn(recheck());
      return rechecked instanceof Failure ? undefined : resultValue(rechecked, this.explorer.resolver(recheck()));
    };
    const value = session.doubt ? agreed(first, other(), unknown(`it depends on ${session.doubt}`)) : first;
    return isUnknown(value) ? unknownFailure(this.label, value.reason) : value;
  });
}

const tooManySteps = `it takes more than ${limits.templateSteps} steps`;

function unknownFailure(label: string, reason: string): Failure {
  return new Failure('unknown', `${label} is unknown: ${reason}.`);
}

/** A query is run now, while its resolver can still say what is wrong with it. */
function listed({ type, datum }: Typed, { run }: Session): Typed {
  if (!(datum instanceof Sequence)) return { type, datum };
  const listType = builtin('List', elementType(type) ?? builtin('dynamic'));
  return { type: listType, datum: collectionOf(listType, itemsOf(datum, run), run) };
}

function typedConstant(datum: string | number | boolean): Typed {
  if (typeof datum !== 'number') return { type: builtin(typeof datum === 'string' ? 'string' : 'bool'), datum };
  return { type: builtin(Object.is(datum | 0, datum) ? 'int' : 'double'), datum };
}

/** Each piece of work has its own budget. The evaluator stops at its usual limit, so the count starts below zero. */
function resetSteps({ run }: Session): void {
  run.steps = limits.evaluatorSteps - limits.templateSteps;
}

function prototypeIdOf({ datum }: Typed, { run }: Session): string | undefined {
  const member = datum instanceof Instance && datum.type.supertype('IPrototype') && datum.type.dataMember('ID');
  const id = member && settle(() => readMember(datum, member, run));
  return typeof id === 'string' ? id : undefined;
}
