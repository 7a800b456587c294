/** What expressions add to C#, and what they take from it. The rest is bound by the evaluator as any code is. */
import { type Bound, constant, isTypeless, type Typed } from '../csharp/bind/bound.ts';
import { runTyped } from '../csharp/bind/dynamic.ts';
import { bindExpression } from '../csharp/bind/expressions.ts';
import { type Dialect, Scope } from '../csharp/bind/scope.ts';
import { builtin } from '../csharp/library/library.ts';
import { settle, Unknown } from '../csharp/runtime/unknown.ts';
import { type Expression, memberSyntax, typeDeclaration } from '../csharp/syntax/ast.ts';
import { type Catalog, TypeDefinition } from '../csharp/types/definition.ts';
import { Member } from '../csharp/types/member.ts';
import { Type } from '../csharp/types/type.ts';
import { bindLiteral } from './bind-literal.ts';
import { bindPath, bindPathCall, bindQualifier, Kind } from './paths.ts';
import type { Resolver } from './resolver.ts';
import { wrapRun } from './wrap-run.ts';

/**
 * Never throws. If the expression is at fault, the resolver then has the problem.
 * @param variables Names that the expression may start from, as it may from a lambda's parameter.
 */
export function runRoot(resolver: Resolver, variables: Iterable<readonly [string, Bound]> = []): Typed | Unknown {
  const { parsed, session } = resolver;
  return settle(() => {
    const scope = scopeIn(session.catalog, new ExpressionDialect(resolver));
    for (const [name, value] of variables) scope.declare(name, value.type, { constant: value });
    const bound = bindExpression(parsed.root, scope);
    if (isTypeless(bound) && parsed.root.kind !== 'throw')
      throw resolver.invalid(parsed.span(parsed.root), 'This has no type of its own: give it one with a cast.');
    return runTyped(bound, { run: session.run, self: null, locals: new Map() });
  });
}

/** As {@link runRoot}, for what stands before a dot, which may also be a kind or a C# type. */
export function runQualifier(resolver: Resolver): Typed | Kind | Type | Unknown {
  const { parsed, session } = resolver;
  return settle(() => {
    const found = bindQualifier(
      parsed.root,
      undefined,
      scopeIn(session.catalog, new ExpressionDialect(resolver)),
      resolver,
    );
    return found instanceof Kind || found instanceof Type
      ? found
      : runTyped(found, { run: session.run, self: null, locals: new Map() });
  });
}

/** That of a static method in a class of its own. */
function scopeIn(catalog: Catalog, dialect: Dialect): Scope {
  const source = { text: '', locate: () => undefined };
  const part = typeDeclaration({ kind: 'class', name: 'Expression', source });
  const context = Type.of(new TypeDefinition([part], catalog, 'project')).contextOf(part);
  const method = memberSyntax({ kind: 'method', name: 'Evaluate', source, modifiers: ['static'] });
  return new Scope(new Member(method, context)).child({ dialect });
}

class ExpressionDialect implements Dialect {
  constructor(private readonly resolver: Resolver) {}

  bind(node: Expression, scope: Scope, asCSharp: () => Bound): Bound {
    const refusal = refusalOf(node);
    if (refusal) throw this.resolver.invalid(this.resolver.parsed.span(node), refusal);
    const bound = this.blaming(node, true, () => this.bindAddition(node, scope) ?? asCSharp());
    return wrapRun(bound, (run) => this.blaming(node, false, run));
  }

  private bindAddition(node: Expression, scope: Scope): Bound | undefined {
    const text = this.resolver.parsed.stringOf(node);
    if (text !== undefined) return bindText(text);
    if (node.kind === 'name' || node.kind === 'member' || node.kind === 'index')
      return bindPath(node, scope, this.resolver);
    if (node.kind === 'call' && node.target.kind === 'name' && node.target.name === 'literal')
      return bindLiteral(node, this.resolver);
    const isMethodCall = node.kind === 'call' && node.target.kind === 'member';
    return isMethodCall ? bindPathCall(node.target, node.args, scope, this.resolver) : undefined;
  }

  /** A failure to bind that no file is to blame for is a mistake in the expression. */
  private blaming<Result>(node: Expression, isBinding: boolean, compute: () => Result): Result {
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      const { at, fatal, lacksSource, mistyped } = error.details;
      if (at || fatal || lacksSource || !(isBinding || mistyped)) throw error;
      throw this.resolver.invalid(
        this.resolver.parsed.span(node),
        error.details.construct ? `An expression can't use ${error.details.construct}.` : sentence(error.cause),
      );
    }
  }
}

/** A cause that starts with a name or a type keeps its spelling. */
function sentence(cause: string): string {
  return `${cause.replace(/^(?:the|an?|its?) /, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`;
}

function refusalOf(node: Expression): string | undefined {
  if (node.kind === 'assign' || node.kind === 'increment') return "An expression can't change anything.";
  if ((node.kind === 'new' || node.kind === 'with') && node.items.length > 0)
    return "An expression can't change anything, so it takes no initializer. For a list, write new[] { 1, 2 }.";
  if (node.kind === 'lambda' && node.body.kind !== 'arrow') return "A lambda's body must be an expression.";
  if (node.kind === 'this' || node.kind === 'base') return `An expression has no \`${node.kind}\`.`;
  return undefined;
}

/** Single quotes make a string, so one of a single character serves where a `char` is wanted. */
function bindText(text: string): Bound {
  const adapt = (type: Type): Bound | undefined =>
    type.builtin === 'char' && text.length === 1 ? constant(type, text.charCodeAt(0)) : undefined;
  return { ...constant(builtin('string'), text), adapt };
}
