/** Finds where a tag or a fact can be inserted into a page, so that readers see it and it breaks nothing. */
import type { Span } from '../source-location.ts';
import { blockFacts } from './facts.ts';
import { allBlocks, type Block, type Control, type Page, type Paragraph } from './page.ts';
import { readControlTag } from './read-control-tag.ts';
import { sourceOffsets } from './text-offsets.ts';

/** The span is replaced, and the white space goes round what is inserted. */
export interface TextPlace extends Span {
  readonly before: string;
  readonly after: string;
}

/** A selection is replaced only if it is plain text. Otherwise the place is at its end, or the nearest one after that. */
export function placeForText(page: Page, selection: Span): TextPlace {
  const { source } = page;
  const root = page.blocks.find((block): block is Control => block.kind === 'control' && block.name === 'Document');
  const content = (root && contentOf(root, source)) ?? { start: 0, end: source.length };
  if (selection.end < content.start) return ownParagraph(source, content.start);
  if (selection.end > content.end) return ownParagraph(source, content.end);
  const cursor = selection.end;
  const comment = page.comments.find(({ start, end }) => start < cursor && cursor < end);
  if (comment) return at(comment.end);
  const block = allBlocks(page.blocks).findLast((each) => holdsCursor(each, cursor));
  if (!block || block.kind === 'problem') return at(cursor);
  // The game prints a tag in a heading as it is written.
  if (block.kind === 'heading') return ownParagraph(source, block.end);
  if (block.kind !== 'control') return inParagraph(block, source, selection);
  const inside = contentOf(block, source);
  if (!inside || cursor > inside.end) return at(block.end);
  return cursor < inside.start ? ownParagraph(source, inside.start) : at(cursor);
}

function holdsCursor({ kind, start, end }: Block, cursor: number): boolean {
  if (kind === 'problem') return false;
  return kind === 'control' ? start < cursor && cursor < end : start <= cursor && cursor <= end;
}

/** What is between a control's two tags. Undefined for one that closes itself. */
function contentOf({ start, end }: Control, source: string): Span | undefined {
  const opening = readControlTag(source, start);
  if (opening?.form !== 'open') return undefined;
  const closing = readControlTag(source, source.lastIndexOf('<', end - 1));
  return { start: opening.end, end: closing?.form === 'close' && closing.end === end ? closing.start : end };
}

function inParagraph(paragraph: Paragraph, source: string, { start, end }: Span): TextPlace {
  const { inlines } = paragraph;
  const fact = blockFacts(paragraph).facts.find((each) => each.start < end && end < each.end);
  if (fact) return at(fact.end);
  const inline = inlines.find((each) => each.kind !== 'problem' && end <= each.end);
  if (!inline) return at(end);
  // The cursor may be on a list item's marker.
  if (end <= inline.start) return at(inline.start);
  if (inline.kind !== 'text') return at(inline.end);
  const offsets = sourceOffsets(inline, source);
  const afterCharacter = offsets.find((offset) => offset >= end) ?? end;
  // A line break counts as one character with the white space round it, but text may go anywhere in that.
  const to = /\s/.test(source.charAt(end)) && source[end - 1] !== '\\' ? end : afterCharacter;
  return { ...at(to), start: start < end && offsets.includes(start) ? start : to };
}

function at(offset: number): TextPlace {
  return { start: offset, end: offset, before: '', after: '' };
}

/** On a line of its own, with a blank line between it and any text above or below. */
function ownParagraph(source: string, offset: number): TextPlace {
  const [above, below] = [source.slice(0, offset), source.slice(offset)];
  const lacking = (space: string, isControl: boolean): string =>
    '\n'.repeat(Math.max((isControl ? 1 : 2) - (space.split('\n').length - 1), 0));
  const [textAbove, textBelow] = [above.trimEnd(), below.trimStart()];
  return {
    ...at(offset),
    before: lacking(above.slice(textAbove.length), textAbove.endsWith('>')),
    after: textBelow === '' ? '' : lacking(below.slice(0, -textBelow.length), textBelow.startsWith('<')),
  };
}
