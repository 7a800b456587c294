/** Lists the numbers inside a C# file's methods, constructors and accessors, each with the expression that names it. */
import { cached } from '../../../../shared/cache.ts';
import { isPlainName } from '../../../../shared/expressions/write-path.ts';
import { lazy } from '../../../../shared/memoize.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import { typesDeclaredIn } from '../../csharp/declared-types.ts';
import type { CodeSource, MemberSyntax } from '../../csharp/syntax/ast.ts';
import type { TypeDefinition } from '../../csharp/types/definition.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { Snapshot } from '../../snapshot/snapshot.ts';
import {
  classesNamed,
  type MemberSite,
  overloadsOf,
  preprocessed,
  qualifiedName,
  sitesIn,
  writtenName,
} from './members.ts';
import { writePattern } from './patterns.ts';

export interface CodeLiteral {
  /** Such as `literal('Reactor.Limit', 'Cores * #')`. */
  readonly expression: string;
  /** The name of the class, without its namespace. */
  readonly owner: string;
  readonly member: string;
  readonly pattern: string;
  /** As it is written, so 0.1 for `0.1f`. A minus sign is a token of its own, and is not part of the value. */
  readonly value: number;
  readonly at: SourceLocation;
  /** Those of its statement, in order and each once. The statements that are nested in it are left out. */
  readonly identifiers: readonly string[];
  /** The comments on and just above its statement, without their marks. Empty if there are none. */
  readonly comment: string;
  /** What the innermost call around it calls, such as `_random.Prob`. */
  readonly call: string | undefined;
  /** Where it is the whole argument of `TimeSpan.FromSeconds` or the like. */
  readonly timeUnit: TimeUnit | undefined;
}

const timeUnits = ['milliseconds', 'seconds', 'minutes', 'hours', 'days'] as const;
type TimeUnit = (typeof timeUnits)[number];

/** What does not depend on the names of other classes. */
type Found = Omit<CodeLiteral, 'expression' | 'owner' | 'member'>;

/** By a member's first overload. */
const foundInFile = cached((_file: SourceFile) => new Map<MemberSyntax, readonly Found[]>());

/** A number that no pattern tells apart from another in its member is left out, and so is code with a syntax error. */
export function literalsIn(snapshot: Snapshot, path: string): CodeLiteral[] {
  const file = snapshot.csharp.lastGood.get(path) ?? snapshot.files.get(path);
  if (!file) return [];
  const ownCode = lazy(() => preprocessed(file));
  const codeOf = (source: CodeSource): string => (source === file ? ownCode() : preprocessed(source));
  const literals = typesDeclaredIn(snapshot, path).flatMap((owner) => {
    if (owner.parts.some(({ fault }) => fault)) return [];
    const own = owner.members().filter(({ syntax }) => syntax.source === file && hasCode(syntax));
    const names = new Set(own.map(({ syntax }) => writtenName(syntax, owner)).filter(isPlainName));
    return [...names].flatMap((member) => {
      const found = findOnce(overloadsOf(owner, member), file, codeOf);
      const className = found.length > 0 ? spellClass(owner, member, snapshot) : undefined;
      if (!className) return [];
      return found.map((each) => {
        const expression = `literal('${className}.${member}', '${each.pattern}')`;
        return { expression, owner: owner.name, member, ...each };
      });
    });
  });
  return literals.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
}

function hasCode({ body, setter, modifiers }: MemberSyntax): boolean {
  return (body !== undefined || typeof setter === 'object') && !modifiers.includes('primary');
}

function findOnce(
  overloads: readonly MemberSyntax[],
  file: SourceFile,
  codeOf: (source: CodeSource) => string,
): readonly Found[] {
  const [first] = overloads;
  if (!first || overloads.some(({ fault }) => fault)) return [];
  // An overload in another file can change while this file does not, so such a result is not kept.
  const kept = overloads.every(({ source }) => source === file) ? foundInFile(file) : undefined;
  const known = kept?.get(first);
  if (known) return known;
  const sites = sitesIn(overloads, codeOf);
  const found = sites.flatMap((site) => {
    const pattern = site.member.source === file ? writePattern(site, sites) : undefined;
    return pattern === undefined ? [] : describe(site, pattern, file, codeOf(file));
  });
  kept?.set(first, found);
  return found;
}

function describe(site: MemberSite, pattern: string, file: SourceFile, code: string): Found {
  const { text, start, statement, call } = site.token;
  const digits = text.replaceAll('_', '');
  const names = site.tokens.filter((token) => token.statement === statement && token.kind === 'identifier');
  const unit = call?.isWholeArgument ? /(?:^|\.)From(\w+)$/.exec(call.name)?.[1]?.toLowerCase() : undefined;
  return {
    pattern,
    value: Number(digits.replace(/^0x/i.test(digits) ? /[ul]+$/i : /[ulfdm]+$/i, '')),
    at: file.locate(start),
    identifiers: [...new Set(names.map((token) => token.text))],
    comment: commentsAround(site, code),
    call: call?.name,
    timeUnit: timeUnits.find((each) => each === unit),
  };
}

/** Between two tokens there is only white space and comments. */
function commentsAround({ tokens, index, token }: MemberSite, code: string): string {
  const isOwn = ({ statement }: MemberSite['token']): boolean => statement === token.statement;
  const gapBefore = (at: number): string[] => {
    const start = tokens[at - 1]?.end ?? tokens[at]?.start;
    return code.slice(start, tokens[at]?.start ?? code.indexOf('\n', start)).split('\n');
  };
  // What stands on the line of the token before belongs to that token's statement.
  const lines = gapBefore(tokens.findIndex(isOwn)).slice(1);
  for (let at = index + 1; at <= tokens.length; at++) {
    const gap = gapBefore(at);
    lines.push(gap[0] ?? '');
    if (gap.length > 1) break;
  }
  const words = lines.map((line) => line.replace(/^\s*(?:\/\/+|\/?\*+(?!\/))|\*\/\s*$/g, '').trim());
  return words.filter(Boolean).join(' ');
}

/** The shortest name that means only this class. */
function spellClass(owner: TypeDefinition, member: string, { csharp }: Snapshot): string | undefined {
  const qualified = qualifiedName(owner);
  return [owner.name, qualified].find((name) => {
    const [only, other] = classesNamed(csharp, name, member);
    return only && !other && qualifiedName(only) === qualified;
  });
}
