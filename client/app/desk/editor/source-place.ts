/** From a click in the preview to the same place in the source, and from the cursor to its block in the preview. */
import { stringOf } from '../../../../shared/markup/parse-tag.ts';
import { allBlocks, type Inline, type Page } from '../../../../shared/page/page.ts';
import { markedSpans } from '../../../../shared/render/source-marks.ts';
import type { Span } from '../../../../shared/source-location.ts';
import { dataTagName, readDataTag } from '../../../../shared/tags/data-tag.ts';

const word = /[\p{L}\p{N}]+/gu;
/** What a protodata tag prints. A fact looks like one, but its text is typed. */
const printedValue = '.desk-value:not(.desk-fact)';

/** A value leads to its tag, and a word to that word. Anything else leads to the start of its block. */
export function sourceOfClick({ target, clientX, clientY }: MouseEvent, page: Page, source: string): Span | undefined {
  const block = target instanceof Element ? target.closest('[data-gap]') : null;
  const drawn = block?.closest('.pd-page');
  const start = block && drawn ? markedSpans(drawn).get(block)?.start : undefined;
  if (!block || start === undefined) return undefined;
  const parsed = allBlocks(page.blocks).find((each) => each.start === start && 'inlines' in each);
  const inlines = parsed && 'inlines' in parsed ? parsed.inlines : [];
  const found =
    tagOf(target as Element, block, inlines) ?? wordAt(clientX, clientY, block, typedWords(inlines, source));
  return found ?? { start, end: start };
}

/** The last block that starts at or before an offset. */
export function blockAt(preview: Element, offset: number): Element | undefined {
  return [...markedSpans(preview)].findLast(([, { start }]) => start <= offset)?.[0];
}

function tagOf(target: Element, block: Element, inlines: readonly Inline[]): Span | undefined {
  const index = [...block.querySelectorAll(printedValue)].findIndex((value) => value.contains(target));
  return inlines.filter((tag) => tag.kind === 'tag' && tag.name === dataTagName && readDataTag(tag).kind === 'value')[
    index
  ];
}

/** The words that a reader sees as they were typed: those of the text, and of links. */
function typedWords(inlines: readonly Inline[], source: string): { text: string; start: number }[] {
  return inlines.flatMap((inline) => {
    const label =
      inline.kind === 'tag' && inline.name === 'textlink' && stringOf(inline.value) ? inline.value : undefined;
    const span = inline.kind === 'text' ? inline : label;
    if (!span) return [];
    const words = source.slice(span.start, span.end).matchAll(word);
    return Array.from(words, ({ 0: text, index }) => ({ text, start: span.start + index }));
  });
}

/** Finds a word by how many like it come before it. */
function wordAt(x: number, y: number, block: Element, typed: ReturnType<typeof typedWords>): Span | undefined {
  const caret = document.caretPositionFromPoint?.(x, y);
  if (!caret || !block.contains(caret.offsetNode)) return undefined;
  const { offsetNode, offset } = caret;
  const clicked = [...(offsetNode.textContent ?? '').matchAll(word)].findLast(({ index }) => index <= offset);
  if (!clicked || !(offsetNode instanceof Text)) return undefined;
  const before = document.createRange();
  before.setStart(block, 0);
  before.setEnd(offsetNode, clicked.index);
  const prose = before.cloneContents();
  for (const generated of prose.querySelectorAll(`${printedValue}, .pd-key, .desk-fact-note`))
    generated.replaceWith(' ');
  const earlier = (prose.textContent?.match(word) ?? []).filter((text) => text === clicked[0]).length;
  const match = typed.filter(({ text }) => text === clicked[0])[earlier];
  const at = match && match.start + Math.min(offset - clicked.index, clicked[0].length);
  return at === undefined ? undefined : { start: at, end: at };
}
