/** Binds `literal('Reactor.Limit', 'Cores * #')`: the number at `#` in the one place where that member has those tokens. */
import { nearestNames } from '../../../shared/nearest-names.ts';
import type { Span } from '../../../shared/source-location.ts';
import { oneLine } from '../components/origins.ts';
import type { Bound } from '../csharp/bind/bound.ts';
import { bindNumber } from '../csharp/bind/literals.ts';
import { faultOf } from '../csharp/runtime/unknown.ts';
import type { ExpressionOf, MemberSyntax } from '../csharp/syntax/ast.ts';
import { classesNamed, type MemberSite, overloadsOf, qualifiedName, sitesIn, writtenName } from './literals/members.ts';
import { matchesPattern, writePattern } from './literals/patterns.ts';
import type { Resolver } from './resolver.ts';
import { typeNames } from './static-steps.ts';

const usage = "Write literal('Class.Member', 'code with # for the number').";
const maxSuggested = 3;

export function bindLiteral(node: ExpressionOf<'call'>, resolver: Resolver): Bound {
  const { parsed, trace } = resolver;
  const [name, pattern] = node.args.map(({ value }) => {
    const text = parsed.stringOf(value);
    return text === undefined ? undefined : { text, span: parsed.nameSpan(value) };
  });
  if (!name || !pattern || node.args.length > 2) throw resolver.invalid(parsed.span(node), usage);
  const [before = '', after, extra] = pattern.text.split('#');
  if (after === undefined || extra !== undefined)
    throw resolver.invalid(pattern.span, 'The pattern needs exactly one #, where the number stands.');
  const sites = sitesIn(findMembers(name.text, name.span, resolver));
  const found = sites.filter((site) => matchesPattern(site, before, after));
  const patternsOf = (some: readonly MemberSite[]): string[] => some.flatMap((site) => writePattern(site, sites) ?? []);
  const [site] = found;
  if (!site) {
    const message = `${name.text} has no number in code like \`${pattern.text}\`.`;
    throw resolver.invalid(pattern.span, message, nearestNames(pattern.text, patternsOf(sites)));
  }
  if (found.length > 1) {
    const message = `${name.text} has ${found.length} numbers in code like \`${pattern.text}\`. Add tokens to pick one.`;
    throw resolver.invalid(pattern.span, message, patternsOf(found.slice(0, maxSuggested)));
  }
  const { member, token } = site;
  const { type, run } = bindNumber(token.text, false);
  const at = member.source.locate(token.start);
  // It is not bound as a constant, which would be folded away before the trace saw it.
  const traced: Bound['run'] = (frame) => {
    if (at) trace?.line(name.text, { kind: 'default', at, source: lineAround(site), through: [] });
    return run(frame);
  };
  return { type, run: traced };
}

function findMembers(path: string, span: Span, resolver: Resolver): MemberSyntax[] {
  const dot = path.lastIndexOf('.');
  if (dot <= 0) throw resolver.invalid(span, usage);
  const className = path.slice(0, dot);
  const name = path.slice(dot + 1);
  const classes = classesNamed(resolver.snapshot.csharp, className, name);
  const [owner] = classes;
  if (!owner) {
    const nearest = nearestNames(className, typeNames(resolver.snapshot)).map((each) => `${each}.${name}`);
    throw resolver.invalid(span, `There is no C# type named ${className}.`, nearest);
  }
  const members = overloadsOf(owner, name);
  // A syntax error may have swallowed the member, or a second place that fits the pattern.
  const flawed = [...members, ...classes.flatMap(({ parts }) => parts)].find(({ fault }) => fault);
  if (flawed?.fault) throw faultOf(flawed.source, flawed.fault);
  if (members.length === 0) {
    const names = classes.flatMap((each) => each.members().map(({ syntax }) => writtenName(syntax, each)));
    const nearest = nearestNames(name, new Set(names)).map((each) => `${className}.${each}`);
    throw resolver.invalid(span, `${className} declares no member ${name}.`, nearest);
  }
  if (classes.length > 1) {
    const names = classes.map((each) => `${qualifiedName(each)}.${name}`);
    throw resolver.invalid(span, `More than one C# type is named ${className}.`, names);
  }
  return members;
}

function lineAround({ member: { source }, token }: MemberSite): string {
  const end = source.text.indexOf('\n', token.end);
  return oneLine(source.text.slice(source.text.lastIndexOf('\n', token.start) + 1, end < 0 ? undefined : end));
}
