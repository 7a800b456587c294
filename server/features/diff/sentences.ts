/** Cuts a page into the sentences that a reader sees. A heading is one, and so is each line of an embed. */
import { attributeOf, type MarkupTag } from '../../../shared/markup/parse-tag.ts';
import { answerTo, controlLookup } from '../../../shared/page/lookup.ts';
import {
  allBlocks,
  argumentOf,
  type Control,
  type Heading,
  type Inline,
  type Paragraph,
} from '../../../shared/page/page.ts';
import { parseInlines } from '../../../shared/page/parse-inlines.ts';
import { readText } from '../../../shared/page/read-text.ts';
import type { TextContext } from '../../../shared/render/context.ts';
import type { PrototypeName } from '../../../shared/render/embeds/embed-view.ts';
import { expandPage } from '../../../shared/render/expand-page.ts';
import { inlinesText } from '../../../shared/render/page-text.ts';
import { viewOfAnswer } from '../../../shared/render/picture-view.tsx';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { renderContext } from '../../guide/pages/render-context.ts';

export interface Sentence {
  readonly kind: 'prose' | 'heading' | 'embed';
  readonly start: number;
  /** As a reader sees it. */
  readonly text: string;
  /** The same for as long as the page is not edited here, whatever the values are. */
  readonly template: string;
  /** What the writer typed, from `start` on, with the markup blanked so that offsets still hold. */
  readonly typed: string;
  /** For a line of an embed: the prototypes that the embed shows. */
  readonly shows?: readonly PrototypeName[];
}

/** Stands for a tag that prints something. */
const printed = '\ufffc';
/** Stands for a tag that prints nothing. It counts as white space, but is told from a space that the writer typed. */
export const unprinted = '\ufeff';
const sentenceEnd = /(?<!\.\p{L})[.!?…]["'»”)]*\s+(?![\s\p{Ll}])|[。！？]\s*/gu;

export function sentencesOf(snapshot: Snapshot, file: SourceFile): Sentence[] {
  const page = pageOf(snapshot, file);
  const context = renderContext(snapshot, page, snapshot.cultures.locale);
  const sentences = allBlocks(expandPage(page, context).blocks).flatMap((block) => {
    if (block.kind === 'problem') return [];
    if (block.kind === 'control') return embedLines(block, context);
    return block.kind === 'heading' ? heading(block, file.text, context) : prose(block, file.text, context);
  });
  return sentences.filter(({ text }) => text !== '');
}

function heading({ inlines }: Heading, source: string, context: TextContext): Sentence {
  const start = inlines[0]?.start ?? 0;
  const typed = typedText(inlines, source);
  const template = source.slice(start, start + typed.length);
  return { kind: 'heading', start, typed, template, text: inlinesText(inlines, context) };
}

function prose({ inlines }: Paragraph, source: string, context: TextContext): Sentence[] {
  const offset = inlines[0]?.start ?? 0;
  const whole = typedText(inlines, source);
  const cuts = [0, ...cutsIn(whole, offset, inlines), whole.length];
  return cuts.slice(1).map((end, index) => {
    const from = cuts[index] ?? 0;
    const written = readText(source.slice(offset + from, offset + end), 0).text;
    const readable = parseInlines(written).filter(({ kind }) => kind !== 'problem');
    const text = inlinesText(readable, context).replace(/\s+/g, ' ');
    return { kind: 'prose', start: offset + from, typed: whole.slice(from, end), template: written.trim(), text };
  });
}

/** Where sentences start, but never inside a tag. */
function cutsIn(typed: string, offset: number, inlines: readonly Inline[]): number[] {
  let next = 0;
  return Array.from(typed.matchAll(sentenceEnd), ({ 0: ending, index }) => {
    const cut = offset + index + ending.length;
    while ((inlines[next]?.end ?? Infinity) <= cut) next++;
    const inline = inlines[next];
    return (inline?.kind === 'tag' ? Math.min(inline.start, cut) : cut) - offset;
  });
}

function typedText(inlines: readonly Inline[], source: string): string {
  const offset = inlines[0]?.start ?? 0;
  let typed = '';
  for (const inline of inlines) {
    if (inline.kind === 'problem') continue;
    const written = source.slice(inline.start, inline.end);
    typed += ' '.repeat(Math.max(0, inline.start - offset - typed.length));
    typed += inline.kind === 'text' ? written.replace(/\\[nt\\]?/g, blank) : typedInTag(inline, written);
  }
  return typed;
}

/** Of all tags, only a link holds the writer's own words. */
function typedInTag(tag: MarkupTag, written: string): string {
  if (tag.value && attributeOf(tag, 'link')) {
    const label = written.slice(tag.value.start + 1 - tag.start, tag.value.end - 1 - tag.start);
    return (' '.repeat(tag.value.start + 1 - tag.start) + label).padEnd(written.length);
  }
  const prints = tag.form !== 'close' && ['protodata', 'keybind'].includes(tag.name);
  return (prints ? printed : unprinted).repeat(written.length);
}

function blank(text: string): string {
  return ' '.repeat(text.length);
}

function embedLines(control: Control, { answers }: TextContext): Sentence[] {
  const lookup = controlLookup(control);
  const answer = answerTo(lookup, answers);
  if (answer?.kind !== 'embed') return [];
  const view = viewOfAnswer(control.name, answer);
  const caption = argumentOf(control, 'Caption');
  const shows = view.prototypes(answer.data);
  const lines = view
    .text(answer.data)
    .split('\n')
    .filter((line) => line.trim() !== '');
  return lines.map((line, index) => ({
    kind: 'embed',
    start: caption?.valueSpan.start ?? control.start,
    typed: index === 0 ? (caption?.value ?? '') : '',
    template: `${control.name} ${lookup.arguments[0]} ${line.replace(/[\d.,]+/g, '')}`,
    text: line.trim(),
    shows,
  }));
}
