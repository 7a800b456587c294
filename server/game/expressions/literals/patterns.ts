/**
 * Patterns such as `Cores * #`: a run of tokens in which `#` stands for any number.
 *
 * A pattern is seldom valid C# alone, so it is not parsed. It is compared with the member's tokens, outwards from a
 * number, and so white space and comments in the code never matter.
 */
import type { Token } from './tokens.ts';

/** A number among the tokens of its member. */
export interface Site {
  readonly tokens: readonly Token[];
  readonly index: number;
}

/** How far a written pattern may reach to each side of its number, in tokens. */
const maxReach = 24;

export function numberSites(tokens: readonly Token[]): Site[] {
  return tokens.flatMap(({ kind }, index) => (kind === 'number' ? { tokens, index } : []));
}

/** @param before The pattern up to its `#`. */
export function matchesPattern({ tokens, index }: Site, before: string, after: string): boolean {
  for (let rest = before.trimEnd(), at = index - 1; rest !== ''; at--) {
    const text = tokens[at]?.text;
    if (!text || !rest.endsWith(text)) return false;
    rest = rest.slice(0, -text.length);
    if (splitsWord(rest, text)) return false;
    rest = rest.trimEnd();
  }
  for (let rest = after.trimStart(), at = index + 1; rest !== ''; at++) {
    const text = tokens[at]?.text;
    if (!text || !rest.startsWith(text)) return false;
    rest = rest.slice(text.length);
    if (splitsWord(text, rest)) return false;
    rest = rest.trimStart();
  }
  return true;
}

function splitsWord(left: string, right: string): boolean {
  return /[\p{L}\p{N}_]{2}/u.test(left.slice(-1) + right.charAt(0));
}

/**
 * The most readable pattern that fits this number and none of the others, if there is one. It always holds a name,
 * since `* #` alone would too easily come to fit another number when the code changes.
 */
export function writePattern(site: Site, all: readonly Site[]): string | undefined {
  const { tokens, index } = site;
  // An entry says how many tokens to the right are needed to rule out every rival, with that many taken to the left.
  const neededRight = new Array<number>(maxReach + 1).fill(0);
  for (const rival of all) {
    if (rival === site) continue;
    const right = sharedTokens(site, rival, 1) + 1;
    for (let left = sharedTokens(site, rival, -1); left >= 0; left--)
      neededRight[left] = Math.max(neededRight[left] ?? 0, right);
  }
  let best: { cost: number; first: number; last: number } | undefined;
  for (let left = 0; left <= Math.min(maxReach, index) && left < (best?.cost ?? Infinity); left++) {
    const lastRight = Math.min(maxReach, tokens.length - 1 - index);
    for (let right = neededRight[left] ?? 0; right <= lastRight && left + right < (best?.cost ?? Infinity); right++) {
      const cost = costOf(tokens, index - left, index, index + right);
      if (cost < (best?.cost ?? Infinity)) best = { cost, first: index - left, last: index + right };
    }
  }
  return best && spell(tokens.slice(best.first, best.last + 1), index - best.first);
}

function sharedTokens(a: Site, b: Site, direction: 1 | -1): number {
  let count = 0;
  for (; count < maxReach; count++) {
    const offset = (count + 1) * direction;
    const own = a.tokens[a.index + offset];
    if (!own || own.text !== b.tokens[b.index + offset]?.text) break;
  }
  return count;
}

/** The number of tokens, plus penalties for what reads badly or is likely to be edited. */
function costOf(tokens: readonly Token[], first: number, number: number, last: number): number {
  const statement = tokens[number]?.statement;
  let cost = last - first;
  let openBrackets = 0;
  let longestName = 0;
  for (let at = first; at <= last; at++) {
    const token = tokens[at];
    // A page can't hold double quotes in an expression.
    if (!token || token.kind === 'text') return Infinity;
    if (token.kind === 'identifier') longestName = Math.max(longestName, token.text.length);
    if (token.kind === 'number' && at !== number) cost += 8;
    if (token.statement !== statement) cost += 3;
    if (token.text === '(' || token.text === '[') openBrackets++;
    else if ((token.text === ')' || token.text === ']') && openBrackets-- === 0) {
      openBrackets = 0;
      cost += 4;
    }
  }
  if (longestName === 0) return Infinity;
  const endsLoosely = (at: number): boolean => at !== number && !/^[\p{L}_]|[)\];]$/u.test(tokens[at]?.text ?? '');
  const startsLoosely = first !== number && !/^[\p{L}_]/u.test(tokens[first]?.text ?? '');
  const loose = Number(startsLoosely) + Number(endsLoosely(last));
  // What comes before a number says what it is for more often than what follows.
  return cost + 1.5 * openBrackets + 3 * loose + (longestName < 3 ? 2 : 0) + (first === number ? 3 : 0);
}

function spell(tokens: readonly Token[], number: number): string {
  const parts = tokens.map(({ text, start }, at) => {
    const gap = start > (tokens[at - 1]?.end ?? start) ? ' ' : '';
    return gap + (at === number ? '#' : text);
  });
  return parts.join('');
}
