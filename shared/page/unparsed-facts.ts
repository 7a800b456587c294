/** Finds facts whose opening tag the game cannot parse. They are found in the source, as no tag was made of them. */
import type { Span } from '../source-location.ts';
import { factTagName } from './facts.ts';
import { allBlocks, type Page, type Problem, problem } from './page.ts';

/** An opening tag with nothing in it. */
const blankTag = `[${factTagName}=""]`;

/** What a writer meant as the start of a fact, even with the wrong letter case or without the `=`. */
const factOpening = /\[\s*fact\s*[="']/gi;

/** One `fact-invalid` for each, spanning what was meant as its opening tag. */
export function unparsedFacts(page: Page, source: string): Problem[] {
  const openings = [...source.matchAll(factOpening)].map(({ index }) => index);
  if (openings.length === 0) return [];
  const settled = settledOffsets(page, source.length);
  return openings.flatMap((start, index) => {
    if (settled[start] || isEscaped(source, start)) return [];
    const tag = intendedTag(source.slice(start, openings[index + 1]));
    if (tag.length < blankTag.length) return [];
    const [cause, hint] = causeOf(tag);
    const message = `The game cannot parse this fact: ${cause}.`;
    return problem('fact-invalid', { start, end: start + tag.length }, message, { hint });
  });
}

/** Empties the opening tags at `spans`, which are in order, and moves no other character. */
export function blankFactTags(source: string, spans: readonly Span[]): string {
  let text = '';
  for (const { start, end } of spans) {
    if (end - start < blankTag.length) continue;
    const ending = source.endsWith('/]', end) && end - start > blankTag.length ? '/]' : ']';
    text += source.slice(text.length, start) + blankTag.slice(0, -1).padEnd(end - start - ending.length) + ending;
  }
  return text + source.slice(text.length);
}

/** Marks where `[fact=` needs no second look: in a comment or an argument, or where a tag did parse. */
function settledOffsets({ blocks, comments }: Page, length: number): Uint8Array {
  const settled = new Uint8Array(length);
  const spans = allBlocks(blocks).flatMap((block): readonly Span[] => {
    if (block.kind === 'control') return block.arguments;
    return block.kind === 'problem' ? [] : block.inlines.filter(({ kind }) => kind === 'tag');
  });
  for (const { start, end } of [...comments, ...spans]) settled.fill(1, start, end);
  return settled;
}

/** The outer grammar halves a run of backslashes, and an odd one that is left escapes the bracket. */
function isEscaped(source: string, at: number): boolean {
  let backslashes = 0;
  while (source[at - backslashes - 1] === '\\') backslashes++;
  return Math.ceil(backslashes / 2) % 2 === 1;
}

/** What the writer meant as the opening tag. `rest` starts with it. When in doubt, more is taken, so that none is shown. */
function intendedTag(rest: string): string {
  const close = rest.search(/\[\s*\/\s*fact\s*\]/i);
  const fact = close < 0 ? unclosedFact(rest) : rest.slice(0, close);
  const bracket = Math.max(fact.indexOf(']', fact.lastIndexOf('"')), matchingBracket(fact));
  const end = bracket < 0 ? fact.lastIndexOf(']') : bracket;
  return end < 0 ? fact : fact.slice(0, end + 1);
}

/** Runs to the end of the line that closes the tag's bracket, or else to the end of the paragraph. */
function unclosedFact(rest: string): string {
  const beforeControl = rest.split(/\r?\n\s*<[/A-Z!]/, 1)[0] ?? '';
  const bracket = matchingBracket(beforeControl);
  const lastLine = beforeControl.slice(Math.max(bracket, 0));
  const length = lastLine.search(bracket < 0 ? /\r?\n[ \t]*\r?\n/ : /[\r\n]/);
  return length < 0 ? beforeControl : beforeControl.slice(0, Math.max(bracket, 0) + length);
}

/** The offset of the `]` that matches the first `[`, or -1. */
function matchingBracket(text: string): number {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[[\]]/g)) {
    depth += bracket === '[' ? 1 : -1;
    if (depth === 0) return index;
  }
  return -1;
}

function causeOf(tag: string): readonly [cause: string, hint: string] {
  if (!/^\[\s*fact/.test(tag)) return ['its name is not in lower case', 'Write [fact="EXPRESSION"].'];
  if (!/^\[\s*fact\s*=/.test(tag)) return ['no = follows its name', 'Write [fact="EXPRESSION"].'];
  if (/(?<!\\)(\\\\)*</.test(tag)) return ['it ends text at <', 'Write \\<, or turn the comparison round and use >.'];
  if (/\n\s*\n/.test(tag)) return ['a blank line ends the paragraph inside it', 'Keep the tag on one line.'];
  if (/\n\s*-/.test(tag)) return ['a line that starts with - is a list item', 'Keep the tag on one line.'];
  if (tag.includes('\\"')) return ['it removes the backslash from \\"', "Write a string as 'text'."];
  if (/within\s*=\s*\d*[.,]\d/.test(tag)) return ['a bare number must be whole', 'Use quotes, as in within="0.5".'];
  const hint = `Write [fact="EXPRESSION"], and a string inside it as 'text'.`;
  return ['its quotes or brackets are wrong', hint];
}
