/** Cuts a page into the sentences that a reader sees. A heading is one, and so are a card and each line of another embed. */
import { answerTo, controlLookup } from '../../../shared/page/lookup.ts';
import { allBlocks, argumentOf, type Control, type Inline } from '../../../shared/page/page.ts';
import { sourceOffsets } from '../../../shared/page/text-offsets.ts';
import type { TextContext } from '../../../shared/render/context.ts';
import type { Card } from '../../../shared/render/embeds/card.ts';
import { cardsView, cardText } from '../../../shared/render/embeds/cards.tsx';
import { expandPage } from '../../../shared/render/expand-page.ts';
import { inlinesText } from '../../../shared/render/page-text.ts';
import { viewOfAnswer } from '../../../shared/render/picture-view.tsx';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { renderContext } from '../../guide/pages/render-context.ts';
import { placeholder, sentenceSpans } from '../audit/text/prose.ts';

export interface Sentence {
  readonly kind: 'prose' | 'heading' | 'embed' | 'card';
  readonly start: number;
  /** As a reader sees it. */
  readonly text: string;
  /** The same for as long as the page is not edited here, whatever the values are. */
  readonly template: string;
  readonly card?: Card;
}

export function sentencesOf(snapshot: Snapshot, file: SourceFile): Sentence[] {
  const page = pageOf(snapshot, file);
  const context = renderContext(snapshot, page, snapshot.cultures.locale);
  const sentences = allBlocks(expandPage(page, context).blocks).flatMap((block) => {
    if (block.kind === 'problem') return [];
    if (block.kind === 'control') return embedLines(block, context);
    const readable = block.inlines.filter(({ kind }) => kind !== 'problem');
    if (block.kind === 'heading') return sentenceOf('heading', readable, context);
    return splitSentences(readable, file.text, context).map((inlines) => sentenceOf('prose', inlines, context));
  });
  return sentences.filter(({ text }) => text !== '');
}

function sentenceOf(kind: Sentence['kind'], inlines: readonly Inline[], context: TextContext): Sentence {
  const text = inlinesText(inlines, context).replace(/\s+/g, ' ');
  const template = inlines
    .map((inline) => (prints(inline, context) ? tagIdentity(inline) : typedText(inline)))
    .join('');
  return { kind, start: inlines[0]?.start ?? 0, text, template: template.trim() };
}

/** Only typed text ends a sentence, so a value that holds a full stop does not. */
function splitSentences(inlines: readonly Inline[], source: string, context: TextContext): Inline[][] {
  const pieces = inlines.map((inline) => (prints(inline, context) ? placeholder : typedText(inline)));
  const cuts = sentenceSpans(pieces.join('')).map(({ end }) => end);
  const sentences = cuts.map((): Inline[] => []);
  let [current, passed] = [0, 0];
  for (const [index, inline] of inlines.entries()) {
    const length = pieces[index]?.length ?? 0;
    const offsets = inline.kind === 'text' ? sourceOffsets(inline, source) : [];
    for (let from = 0; from < length; ) {
      while ((cuts[current] ?? Infinity) <= passed + from) current++;
      const to = Math.min(length, (cuts[current] ?? Infinity) - passed);
      // Text that a control brings in has no place of its own in the source.
      const start = Math.min(offsets[from] ?? inline.start, inline.end);
      sentences[current]?.push(
        inline.kind === 'text' ? { ...inline, start, text: inline.text.slice(from, to) } : inline,
      );
      from = to;
    }
    passed += length;
  }
  return sentences;
}

function prints(inline: Inline, context: TextContext): boolean {
  return inline.kind === 'tag' && inlinesText([inline], context) !== '';
}

function typedText(inline: Inline): string {
  return inline.kind === 'text' ? inline.text : '';
}

function tagIdentity(inline: Inline): string {
  const parts = inline.kind === 'tag' ? [inline, ...inline.attributes] : [];
  return `[${parts.map(({ name, value }) => `${name}=${value?.text}`).join(' ')}]`;
}

function embedLines(control: Control, { answers }: TextContext): Sentence[] {
  const lookup = controlLookup(control);
  const answer = answerTo(lookup, answers);
  if (answer?.kind !== 'embed') return [];
  const start = argumentOf(control, 'Caption')?.valueSpan.start ?? control.start;
  const view = viewOfAnswer(control.name, answer);
  if (view === cardsView) {
    const cards = answer.data as readonly Card[];
    return cards.map((card) => ({ kind: 'card', start, template: card.anchor, text: cardText(card), card }));
  }
  const lines = view.text(answer.data).split('\n');
  return lines.map((line) => ({
    kind: 'embed',
    start,
    template: `${control.name} ${lookup.arguments[0]} ${line.replace(/[\d.,]+/g, '')}`,
    text: line.trim(),
  }));
}
