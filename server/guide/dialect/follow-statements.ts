/** Follows a control's `TryParseTag` from top to bottom, once, keeping track of which arguments lead to each place. */
import type { Expression, MemberSyntax, Statement, StatementOf } from '../../game/csharp/syntax/ast.ts';
import { contains } from '../../game/csharp/syntax/walk.ts';
import type { TypeDefinition } from '../../game/csharp/types/definition.ts';
import { bodyOf, membersOf } from './class-code.ts';
import type { ControlModel, Path } from './control-model.ts';
import { Findings } from './findings.ts';
import { ExpressionFollower } from './follow-expressions.ts';
import type { Frame, Known } from './frame.ts';
import { showsSomething } from './known-calls.ts';

const anyPage: readonly Path[] = [{ present: [], absent: [] }];
const deepestCall = 5;
const mostCalls = 200;

/** Undefined where the class has no `TryParseTag` that we can read. */
export function readControl(definition: TypeDefinition): ControlModel | undefined {
  const members = membersOf(definition);
  const entry = members.find(({ name, parameters }) => /(^|\.)TryParseTag$/.test(name) && parameters.length > 0);
  if (!entry || !bodyOf(entry)) return undefined;
  const follower = new StatementFollower(definition, members);
  const creation = members.find(({ kind, parameters }) => kind === 'constructor' && parameters.length === 0);
  if (creation) follower.call(creation, [], anyPage, false);
  follower.call(entry, [{ kind: 'arguments' }], anyPage, true);
  // The engine calls an override later, as the control enters the screen or on each frame.
  const later = members.filter(({ kind, modifiers }) => kind === 'method' && modifiers.includes('override'));
  if (later.some(({ body }) => showsSomething(body))) follower.findings.opaque = true;
  return follower.findings.model();
}

class StatementFollower {
  readonly findings = new Findings();
  private readonly expressions: ExpressionFollower;
  private depth = 0;
  private calls = 0;

  constructor(definition: TypeDefinition, members: readonly MemberSyntax[]) {
    this.expressions = new ExpressionFollower(definition, members, this.findings, (...args) => this.call(...args));
  }

  /** With `falseRefuses`, a result of false ends in an error on the page. Returns the result, if there is only one. */
  call(
    method: MemberSyntax,
    values: readonly (Known | undefined)[],
    paths: readonly Path[],
    falseRefuses: boolean,
  ): Known | undefined {
    const body = bodyOf(method);
    if (!body || this.depth >= deepestCall || this.calls++ >= mostCalls) {
      this.findings.opaque = true;
      this.findings.argumentsEscaped ||= values.some((value) => value?.kind === 'arguments');
      return undefined;
    }
    const variables = new Map(method.parameters.map(({ name }, index) => [name, values[index]]));
    const frame: Frame = { variables, falseRefuses, results: [] };
    this.depth++;
    this.follow(body, paths, frame);
    this.depth--;
    return frame.results.length === 1 ? frame.results[0] : undefined;
  }

  /** Returns the paths that go on past it, or `refused` where all end in an error. */
  private follow(statement: Statement, paths: readonly Path[], frame: Frame): readonly Path[] | 'refused' {
    switch (statement.kind) {
      case 'block': {
        const returned = frame.results.length;
        let going: readonly Path[] | 'refused' = paths;
        for (const inner of statement.statements) if (going !== 'refused') going = this.follow(inner, going, frame);
        return going === 'refused' && frame.results.length > returned ? [] : going;
      }
      case 'if':
        return this.branch(statement, paths, frame);
      case 'local':
        frame.variables.set(
          statement.name,
          statement.value && this.expressions.value(statement.value, paths, frame, statement.type),
        );
        return paths;
      case 'expression':
        if (statement.value.kind === 'throw') return this.leave(statement.value, paths, frame);
        this.expressions.value(statement.value, paths, frame);
        return paths;
      case 'return':
      case 'arrow':
        return this.leave(statement.value, paths, frame);
      default:
        // A loop mostly lists things, and we can't tell how many.
        this.findings.opaque = true;
        this.expressions.skip(statement, frame);
        return contains(statement, ({ kind }) => kind === 'return')
          ? paths.map((path) => ({ ...path, unsure: true }))
          : paths;
    }
  }

  private branch(
    { condition, whenTrue, whenFalse }: StatementOf<'if'>,
    paths: readonly Path[],
    frame: Frame,
  ): readonly Path[] | 'refused' {
    const refusedIfTrue = this.refuses(whenTrue, frame);
    const sides = this.expressions.condition(condition, paths, frame, refusedIfTrue ? true : undefined);
    const first = this.follow(whenTrue, sides.whenTrue, frame);
    const second = whenFalse ? this.follow(whenFalse, sides.whenFalse, frame) : sides.whenFalse;
    if (first === 'refused' && second === 'refused') return 'refused';
    // A page that got past an error needs no note of it, and two sides that meet again are as before.
    const isWhole = (after: typeof first, before: readonly Path[]): boolean => after === 'refused' || after === before;
    if (isWhole(first, sides.whenTrue) && isWhole(second, sides.whenFalse)) return paths;
    return [first, second].flatMap((side) => (side === 'refused' ? [] : side));
  }

  private leave(result: Expression | undefined, paths: readonly Path[], frame: Frame): readonly Path[] | 'refused' {
    if (result && isRefusal(result, frame)) {
      this.findings.refuse(paths);
      return 'refused';
    }
    if (result && frame.falseRefuses && result.kind !== 'literal') {
      this.findings.refuse(this.expressions.condition(result, paths, frame, false).whenFalse);
      frame.results.push(undefined);
    } else frame.results.push(result && this.expressions.value(result, paths, frame));
    return [];
  }

  private refuses(statement: Statement | undefined, frame: Frame): boolean {
    if (statement?.kind === 'block') return this.refuses(statement.statements.at(-1), frame);
    const last = statement?.kind === 'return' || statement?.kind === 'expression' ? statement.value : undefined;
    return last !== undefined && isRefusal(last, frame);
  }
}

function isRefusal(result: Expression, { falseRefuses }: Frame): boolean {
  return result.kind === 'throw' || (falseRefuses && result.kind === 'literal' && result.value === false);
}
