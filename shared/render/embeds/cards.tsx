/** Shows one card or a group of them. */
import type { ComponentChildren } from 'preact';
import type { Card, Item, Part, RichText, Section } from './card.ts';
import type { EmbedProps, EmbedView } from './embed-view.ts';
import { PictureView, pictureSheets } from './picture.tsx';

type SheetUrl = EmbedProps<unknown>['sheetUrl'];

export const cardsView: EmbedView<readonly Card[]> = {
  View: ({ data, sheetUrl }) => <div class="pd-cards">{data.map((card) => drawCard(card, sheetUrl))}</div>,
  text: (cards) => cards.map((card) => [card.title, ...card.sections.flatMap(sectionLines)].join('\n')).join('\n\n'),
  sheets: (cards) =>
    cards
      .flatMap((card) => [card, ...card.sections.flatMap(({ parts }) => parts.flatMap(itemsOf))])
      .flatMap(({ picture }) => pictureSheets(picture)),
  prototypes: (cards) => cards.flatMap(({ shows }) => shows),
};

function drawCard({ title, color, picture, sections, shows }: Card, sheetUrl: SheetUrl): ComponentChildren {
  return (
    <div key={shows[0]?.id} class="pd-card" style={color && `--pd-card-color:${color}`} data-filterable>
      <p class="pd-card-title">
        {picture && <PictureView picture={picture} sheetUrl={sheetUrl} />}
        <strong>{title}</strong>{' '}
      </p>
      {sections.map((section) => drawSection(section, sheetUrl))}
    </div>
  );
}

function drawSection({ heading, folded, beside, parts }: Section, sheetUrl: SheetUrl): ComponentChildren {
  const content = parts.map((part) => drawPart(part, sheetUrl));
  return folded ? (
    <details>
      <summary>{heading}</summary>
      {content}
    </details>
  ) : (
    <div class={beside ? 'pd-card-beside' : undefined}>
      {heading && <p class="pd-card-heading">{heading}</p>}
      {content}
    </div>
  );
}

function drawPart(part: Part, sheetUrl: SheetUrl): ComponentChildren {
  if (part.kind === 'text') return <p>{drawText(part.text)}</p>;
  const list = (items: readonly Item[]): ComponentChildren => items.map((item) => <li>{drawItem(item, sheetUrl)}</li>);
  if (part.kind === 'numbers') return <ol>{list(part.items)}</ol>;
  if (part.kind !== 'reaction') return <ul class={`pd-card-${part.kind}`}>{list(part.items)}</ul>;
  return (
    <div class="pd-reaction">
      <ul class="pd-card-items">{list(part.inputs)}</ul>
      <p>{drawItem(part.method, sheetUrl)}</p>
      <ul class="pd-card-items">{list(part.outputs)}</ul>
    </div>
  );
}

function drawItem({ text, picture, swatch }: Item, sheetUrl: SheetUrl): ComponentChildren {
  return (
    <>
      {picture && <PictureView picture={picture} sheetUrl={sheetUrl} />}
      {swatch && <span class="pd-swatch" style={{ color: swatch }} />}
      <span>{drawText(text)} </span>
    </>
  );
}

function drawText(runs: RichText): ComponentChildren {
  return runs.map(({ text, color, bold, italic }) => {
    const slanted = italic ? <em>{text}</em> : text;
    const content = bold ? <strong>{slanted}</strong> : slanted;
    return color ? <span style={{ color }}>{content}</span> : content;
  });
}

function itemsOf(part: Part): readonly Item[] {
  if (part.kind === 'text') return [];
  return part.kind === 'reaction' ? [...part.inputs, part.method, ...part.outputs] : part.items;
}

function sectionLines({ heading, parts }: Section): string[] {
  return [...(heading ? [`${heading}:`] : []), ...parts.flatMap(partLines)];
}

function partLines(part: Part): string[] {
  if (part.kind === 'text') return [plainText(part.text)];
  const texts = (items: readonly Item[]): string[] => items.map(({ text }) => plainText(text));
  if (part.kind !== 'reaction')
    return texts(part.items).map((text, index) => `${part.kind === 'numbers' ? `${index + 1}.` : '-'} ${text}`);
  return [`- ${texts(part.inputs).join(' + ')} → ${texts(part.outputs).join(' + ')} (${plainText(part.method.text)})`];
}

export function plainText(runs: RichText): string {
  return runs.map(({ text }) => text).join('');
}
