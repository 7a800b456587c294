/** A paragraph's or a heading's text as a reader sees it, with the way back to the source. */
import { attributeOf, type MarkupTag } from '../../../../shared/markup/parse-tag.ts';
import { factTagName } from '../../../../shared/page/facts.ts';
import type { Argument, Heading, Paragraph } from '../../../../shared/page/page.ts';
import { sourceOffsets } from '../../../../shared/page/text-offsets.ts';
import type { Span } from '../../../../shared/source-location.ts';
import { dataTagName } from '../../../../shared/tags/data-tag.ts';

export const ruleOutTagName = 'nofact';

/** What a character stands in. `fixed` is a heading, a caption or a link's label, where the game reads no tags. */
export type Setting = 'plain' | 'fixed' | 'fact' | 'ruled-out';

/** Tags leave no trace in `text`, so tying a number changes nothing that the matcher sees. */
export interface Prose {
  readonly text: string;
  /** For each character. */
  readonly offsets: readonly number[];
  readonly settings: readonly Setting[];
  /** The `[protodata]` tags, by the offset of their placeholder in `text`. */
  readonly dataTags: ReadonlyMap<number, MarkupTag>;
}

/** Stands for a tag that prints something. */
export const placeholder = '\ufffc';

const sentenceEnd = /(?<!\.\p{L})[.!?…]["'»”)]*\s+(?![\s\p{Ll}])|[。！？]\s*|\n\s*/gu;

export function proseOf({ kind, inlines }: Heading | Paragraph, source: string): Prose {
  let text = '';
  const offsets: number[] = [];
  const settings: Setting[] = [];
  const dataTags = new Map<number, MarkupTag>();
  const add = (more: string, offsetOf: (index: number) => number, setting: Setting): void => {
    text += more;
    for (let index = 0; index < more.length; index++) {
      offsets.push(offsetOf(index));
      settings.push(setting);
    }
  };
  const outside: Setting = kind === 'heading' ? 'fixed' : 'plain';
  let setting: Setting = outside;
  for (const inline of inlines) {
    if (inline.kind === 'text') {
      const places = sourceOffsets(inline, source);
      add(inline.text, (index) => places[index] ?? inline.end, setting);
    }
    if (inline.kind !== 'tag') continue;
    const { name, form, value } = inline;
    if (name === factTagName || name === ruleOutTagName) {
      if (form !== 'self-closing') setting = form === 'close' ? outside : name === factTagName ? 'fact' : 'ruled-out';
    } else if (value && attributeOf(inline, 'link')) {
      const label = source.slice(value.start + 1, value.end - 1);
      add(label, (index) => value.start + 1 + index, setting === 'plain' ? 'fixed' : setting);
    } else if (form !== 'close' && (name === dataTagName || name === 'keybind')) {
      if (name === dataTagName) dataTags.set(text.length, inline);
      add(placeholder, () => inline.start, setting);
    }
  }
  return { text, offsets, settings, dataTags };
}

export function captionProse({ valueSpan: { start, end } }: Argument, source: string): Prose {
  const offsets = Array.from({ length: end - start }, (_, index) => start + index);
  return { text: source.slice(start, end), offsets, settings: offsets.map(() => 'fixed'), dataTags: new Map() };
}

export function sentenceSpans(text: string): Span[] {
  const starts = [0, ...Array.from(text.matchAll(sentenceEnd), ({ 0: ending, index }) => index + ending.length)];
  return starts.map((start, index) => ({ start, end: starts[index + 1] ?? text.length }));
}
