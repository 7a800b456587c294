/** From a click in the preview to the same place in the source, and from the cursor to its block in the preview. */
import type { Span } from '../../../../shared/source-location.ts';
import { findDataTags } from '../../../../shared/tags/find-data-tags.ts';

const word = /[\p{L}\p{N}]+/gu;

/** A value leads to its tag, and a word to that word. Anything else leads to the start of its block. */
export function sourceOfClick({ target, clientX, clientY }: MouseEvent, source: string): Span | undefined {
  const block = target instanceof Element ? target.closest<HTMLElement>('[data-start]') : null;
  if (!block) return undefined;
  const start = Number(block.dataset.start);
  const written = source.slice(start, Number(block.dataset.end));
  const isText = block.matches('.pd-text, .pd-heading');
  const found = isText
    ? (tagOf(target as Element, block, written) ?? wordAt(clientX, clientY, block, written))
    : undefined;
  return { start: start + (found?.start ?? 0), end: start + (found?.end ?? 0) };
}

/** The last block that starts at or before an offset. */
export function blockAt(preview: Element, offset: number): Element | undefined {
  const blocks = [...preview.querySelectorAll<HTMLElement>('[data-start]')];
  return blocks.findLast((block) => Number(block.dataset.start) <= offset);
}

function tagOf(target: Element, block: Element, written: string): Span | undefined {
  const index = [...block.querySelectorAll('.desk-value')].findIndex((value) => value.contains(target));
  return findDataTags(written).filter(({ kind }) => kind === 'value')[index];
}

/** Finds a word by how many like it come before it, with tags left out on both sides. */
function wordAt(x: number, y: number, block: Element, written: string): Span | undefined {
  const caret = document.caretPositionFromPoint?.(x, y);
  if (!caret || !block.contains(caret.offsetNode)) return undefined;
  const { offsetNode, offset } = caret;
  const clicked = [...(offsetNode.textContent ?? '').matchAll(word)].findLast(({ index }) => index <= offset);
  if (!clicked || !(offsetNode instanceof Text)) return undefined;
  const before = document.createRange();
  before.setStart(block, 0);
  before.setEnd(offsetNode, clicked.index);
  const prose = before.cloneContents();
  for (const generated of prose.querySelectorAll('.desk-value, .pd-key')) generated.replaceWith(' ');
  const likeIt = (text: string): RegExpExecArray[] =>
    [...text.matchAll(word)].filter(([other]) => other === clicked[0]);
  const bare = written.replace(/\[(textlink="[^"]*")?[^[\]]*\]/g, (tag, label = '') => ` ${label}`.padEnd(tag.length));
  const match = likeIt(bare)[likeIt(prose.textContent ?? '').length];
  const at = match && match.index + Math.min(offset - clicked.index, clicked[0].length);
  return at === undefined ? undefined : { start: at, end: at };
}
