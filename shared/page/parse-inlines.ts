/** Runs the `[tag]` grammar over the text of a paragraph or heading, and moves its spans back to the source. */
import { type MarkupToken, parseMarkup } from '../markup/parse-markup.ts';
import {
  type MarkupAttribute,
  type MarkupFailure,
  type MarkupParameter,
  type MarkupTag,
  parseTag,
} from '../markup/parse-tag.ts';
import type { Span } from '../source-location.ts';
import { excerpt, type Inline, type Problem, problem } from './page.ts';

type Move = (offset: number) => number;

const expectations: Record<Exclude<MarkupFailure['expected'], 'escape'>, string> = {
  name: 'a tag name must start with a letter',
  value: 'a quoted text, a colour or a whole number must follow the =',
  quote: 'its quotes are not closed',
  bracket: 'a ] or another attribute should come next',
};

/** The game stops at a paragraph's first failure, so only that one is reported. It stands last. */
export function parseInlines(text: string, move: Move = (offset) => offset): Inline[] {
  let failure: MarkupFailure | undefined;
  // The game stops reading at a stray backslash. With nothing after it, nothing is lost.
  const isLastBackslash = (token: MarkupToken): boolean =>
    token.kind === 'failure' && token.expected === 'escape' && token.end >= length;
  const { length } = text.trimEnd();
  const tokens = parseMarkup(text).filter((token) => !isLastBackslash(token));
  const inlines = tokens.map((token): Inline => {
    if (token.kind === 'tag') return moveTag(token, move);
    if (token.kind === 'text')
      return { kind: 'text', text: token.text, start: move(token.start), end: move(token.end) };
    failure ??= token;
    return { kind: 'text', text: text.charAt(token.start), start: move(token.start), end: move(token.start + 1) };
  });
  if (failure) inlines.push(describeFailure(failure, text, move));
  return inlines;
}

/** A heading is literal text, but for its protodata tags and facts. */
export function parseHeadingInlines(text: string, offset: number): Inline[] {
  const inlines: Inline[] = [];
  let copied = 0;
  const copyTo = (end: number): void => {
    if (end <= copied) return;
    inlines.push({ kind: 'text', text: text.slice(copied, end), start: offset + copied, end: offset + end });
  };
  const opening = /\[\s*(protodata(?![\p{L}\p{Nd}])|fact\s*=|\/\s*fact\s*\])/gu;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const tag = parseTag(text, match.index);
    opening.lastIndex = tag.end;
    if (tag.kind === 'failure') continue;
    copyTo(tag.start);
    inlines.push(moveTag(tag, (at) => offset + at));
    copied = tag.end;
  }
  copyTo(text.length);
  return inlines;
}

function describeFailure({ expected, start, end }: MarkupFailure, text: string, move: Move): Problem {
  const span = { start: move(start), end: move(Math.min(expected === 'escape' ? end : end + 1, text.length)) };
  if (expected === 'escape') {
    const message = 'This backslash escapes nothing, so the game drops the rest of the paragraph.';
    return problem('markup-backslash', span, message);
  }
  const written = excerpt(text.slice(start, end + 1));
  return problem('markup-syntax', span, `The game cannot read the tag ${written}: ${expectations[expected]}.`);
}

function moveTag({ form, name, nameSpan, value, attributes, start, end }: MarkupTag, move: Move): MarkupTag {
  return {
    kind: 'tag',
    form,
    name,
    nameSpan: moveSpan(nameSpan, move),
    value: value && moveParameter(value, move),
    attributes: attributes.map((each) => moveAttribute(each, move)),
    start: move(start),
    end: move(end),
  };
}

function moveAttribute({ name, nameSpan, value, start, end }: MarkupAttribute, move: Move): MarkupAttribute {
  const moved = value && moveParameter(value, move);
  return { name, nameSpan: moveSpan(nameSpan, move), value: moved, start: move(start), end: move(end) };
}

function moveParameter({ kind, text, start, end }: MarkupParameter, move: Move): MarkupParameter {
  return { kind, text, start: move(start), end: move(end) };
}

function moveSpan({ start, end }: Span, move: Move): Span {
  return { start: move(start), end: move(end) };
}
