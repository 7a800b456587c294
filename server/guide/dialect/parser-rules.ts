/**
 * Works out the page grammar from the game's parser, which is written with Pidgin's combinators. A rule is known by the
 * characters that start it, so its name and its place in the code make no difference.
 */
import { type Grammar, todaysGrammar } from '../../../shared/page/dialect.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { CodeSource, Expression, MemberSyntax } from '../../game/csharp/syntax/ast.ts';
import { walk } from '../../game/csharp/syntax/walk.ts';
import type { TypeDefinition } from '../../game/csharp/types/definition.ts';
import { bodyOf, lastName, literalText, membersOf } from './class-code.ts';

export interface ParserRules {
  readonly grammar: Grammar;
  /** The first thing in the parser that we have no rule for. */
  readonly unrecognised?: { readonly what: string; readonly at: SourceLocation } | undefined;
}

interface Rule {
  readonly code: Expression;
  readonly source: CodeSource;
}

const commentStart = '<!--';
/** All that the rules which we know match, besides headings. */
const knownTokens = new Set([...'<>\\-=" nt\n', '--', commentStart, '-->', '/>', '</']);
/** The parser of a whole page. */
const entryRule = 'ControlParser';

export function readParserRules(parser: TypeDefinition): ParserRules {
  const rules = new Rules(membersOf(parser));
  const blockRule = rules.blockRule();
  if (!blockRule) {
    const at = parser.first.source.locate(parser.first.at);
    return { grammar: todaysGrammar, unrecognised: at && { what: 'its rule for a block', at } };
  }
  // The first alternative that matches wins, so `-` before `--` leaves nothing for the second.
  const alternatives = rules.alternatives(blockRule.code).map((code) => rules.leadingText(code));
  const starts = alternatives.filter(
    (start, index) => !alternatives.slice(0, index).some((earlier) => earlier && start?.startsWith(earlier)),
  );
  let headingLevels = 0;
  while (starts.includes('#'.repeat(headingLevels + 1))) headingLevels++;
  const tokens = rules.tokens([blockRule, ...rules.named(entryRule)]);
  const commentEnds = tokens.filter(({ text }) => text === '-->');
  const grammar = {
    comments: tokens.some(({ text }) => text === commentStart),
    hyphensInComments: commentEnds.length === 0 || commentEnds.some(({ backtracks }) => backtracks),
    headingLevels,
    subLists: starts.includes('--'),
  };
  const isKnown = (text: string): boolean => (/^#+$/.test(text) ? text.length <= headingLevels : knownTokens.has(text));
  const odd = tokens.find(({ text }) => !isKnown(text));
  if (odd) return { grammar, unrecognised: odd.at && { what: `a rule for ${JSON.stringify(odd.text)}`, at: odd.at } };
  // Only text, which comes last, starts with no token of its own.
  const isOdd = (start: string | undefined): boolean => !start || !/^(#+|--?|<|<!--)$/.test(start);
  const at = alternatives.slice(0, -1).some(isOdd) ? blockRule.source.locate(blockRule.code.at) : undefined;
  return { grammar, unrecognised: at && { what: 'a kind of block', at } };
}

interface Token {
  readonly text: string;
  /** Whether it stands directly in a `Try`, and so gives back what it took when it matches only in part. */
  readonly backtracks: boolean;
  readonly at: SourceLocation | undefined;
}

/** Deep enough for any real parser, and the end of one whose rules refer to each other in a ring. */
const deepest = 40;

class Rules {
  private readonly byName = new Map<string, Rule>();

  constructor(members: readonly MemberSyntax[]) {
    for (const member of members) {
      const { source } = member;
      const body = bodyOf(member);
      const define = (name: string | undefined, code: Expression | undefined): void => {
        if (name && code) this.byName.set(name, { code, source });
      };
      if (!this.byName.has(member.name)) define(member.name, member.initializer);
      walk(body, (node) => {
        if (node.kind === 'lambda') return false;
        if (node.kind === 'local') define(node.name, node.value);
        else if (node.kind === 'assign') define(lastName(node.target), node.value);
        else if (node.kind === 'arrow' || node.kind === 'return') define(member.name, node.value);
        return true;
      });
    }
  }

  named(name: string | undefined): Rule[] {
    const rule = name === undefined ? undefined : this.byName.get(name);
    return rule ? [rule] : [];
  }

  /** The widest choice that has both headings and list items. */
  blockRule(): Rule | undefined {
    const choices = [...this.byName.values()].map((rule) => ({
      rule,
      starts: this.alternatives(rule.code).map((code) => this.leadingText(code)),
    }));
    return choices
      .filter(({ starts }) => starts.includes('#') && starts.includes('-'))
      .sort((a, b) => b.starts.length - a.starts.length)[0]?.rule;
  }

  alternatives(code: Expression, above: readonly Expression[] = []): Expression[] {
    if (above.includes(code) || above.length > deepest) return [code];
    const within = (inner: Expression): Expression[] => this.alternatives(inner, [...above, code]);
    if (code.kind === 'lambda' && code.body.kind === 'arrow') return within(code.body.value);
    if (code.kind !== 'call')
      return this.named(lastName(code))[0] ? this.named(lastName(code)).flatMap((rule) => within(rule.code)) : [code];
    const name = lastName(code.target) ?? '';
    const args = code.args.map(({ value }) => value);
    const receiver = code.target.kind === 'member' ? [code.target.target] : [];
    if (['OneOf', 'Try', 'Rec'].includes(name)) return args.flatMap(within);
    if (name === 'Or') return [...receiver, ...args].flatMap(within);
    return ['Before', 'Labelled', 'Cast'].includes(name) ? receiver.flatMap(within) : [code];
  }

  /** What a rule must start with, if that is one fixed text. */
  leadingText(code: Expression | undefined, depth = 0): string | undefined {
    if (!code || depth > deepest) return undefined;
    const lead = (inner: Expression | undefined): string | undefined => this.leadingText(inner, depth + 1);
    if (code.kind === 'lambda') return code.body.kind === 'arrow' ? lead(code.body.value) : undefined;
    if (code.kind !== 'call') return lead(this.named(lastName(code))[0]?.code);
    const [first, second] = code.args.map(({ value }) => value);
    const name = lastName(code.target);
    if (name === 'Char' || name === 'String') return this.tokenText(code);
    if (name === 'Try' || name === 'Rec') return lead(first);
    if (name === 'Map') return lead(second);
    if (code.target.kind !== 'member') return lead(this.named(name)[0]?.code);
    const before = this.tokenText(code.target.target);
    return before && name === 'Then' ? before + (this.tokenText(first) ?? '') : lead(code.target.target);
  }

  /** Every fixed text that these rules match, and the rules that they use. */
  tokens(roots: readonly Rule[]): Token[] {
    const found: Token[] = [];
    const reached = new Set(roots);
    for (const { code, source } of reached) {
      walk(code, (node) => {
        if (node.kind === 'name') for (const rule of this.named(node.name)) reached.add(rule);
        const text = node.kind === 'call' ? this.tokenText(node) : undefined;
        if (node.kind !== 'call' || text === undefined) return true;
        found.push({ text, backtracks: lastName(node.target) === 'Try', at: source.locate(node.at) });
        return false;
      });
    }
    return found;
  }

  /** `x` for `Char('x')`, `String("x")` or a `Try` round either. */
  private tokenText(code: Expression | undefined): string | undefined {
    if (code?.kind !== 'call') return undefined;
    const name = lastName(code.target);
    const argument = code.args[0]?.value;
    if (name === 'Try') return this.tokenText(argument);
    if (!argument || (name !== 'Char' && name !== 'String')) return undefined;
    return literalText(argument) ?? literalText(this.named(lastName(argument))[0]?.code);
  }
}
