/** Shows one card or a group of them. */
import type { ComponentChildren } from 'preact';
import { ownEntry } from '../../value.ts';
import { type Card, cardItems, type Item, type Part, plainText, type RichText, type Section } from './card.ts';
import type { EmbedProps, EmbedView } from './embed-view.ts';
import { PictureView, pictureSheets } from './picture.tsx';

type CardProps = EmbedProps<Card>;

export const cardsView: EmbedView<readonly Card[]> = {
  View: (props) => <div class="pd-cards">{props.data.map((data) => drawCard({ ...props, data }))}</div>,
  text: (cards) => cards.map(cardText).join('\n\n'),
  sections: (cards) =>
    cards.map((card) => ({ heading: card.title, headingId: card.anchor, text: cardLines(card).join('\n') })),
  anchors: (cards) => cards.map(({ anchor }) => anchor),
  sheets: (cards) =>
    cards.flatMap((card) => [card, ...cardItems(card)]).flatMap(({ picture }) => pictureSheets(picture)),
  prototypes: (cards) => cards.flatMap(({ shows }) => shows),
};

function drawCard(props: CardProps): ComponentChildren {
  const { data, sheetUrl, placement } = props;
  const { anchor, title, color, picture, sections } = data;
  const id = placement?.ownsAnchor(anchor) ? anchor : undefined;
  const selfLink = { href: `#${encodeURIComponent(anchor)}`, 'aria-label': placement?.selfLinkLabel };
  return (
    <div key={anchor} id={id} class="pd-card" style={color && `--pd-card-color:${color}`} data-filterable>
      <p class="pd-card-title">
        {picture && <PictureView picture={picture} sheetUrl={sheetUrl} />}
        <strong>{title}</strong> {id && placement?.selfLinkLabel && <a class="pd-card-anchor" {...selfLink} />}
      </p>
      {sections.map((section) => drawSection(section, props))}
    </div>
  );
}

function drawSection({ heading, folded, beside, parts }: Section, props: CardProps): ComponentChildren {
  const content = parts.map((part) => drawPart(part, props));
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

function drawPart(part: Part, props: CardProps): ComponentChildren {
  if (part.kind === 'text') return <p>{drawText(part.text)}</p>;
  const list = (items: readonly Item[]): ComponentChildren => items.map((item) => <li>{drawItem(item, props)}</li>);
  if (part.kind === 'numbers') return <ol>{list(part.items)}</ol>;
  if (part.kind !== 'reaction') return <ul class={`pd-card-${part.kind}`}>{list(part.items)}</ul>;
  return (
    <div class="pd-reaction">
      <ul class="pd-card-items">{list(part.inputs)}</ul>
      <p>{drawItem(part.method, props)}</p>
      <ul class="pd-card-items">{list(part.outputs)}</ul>
    </div>
  );
}

function drawItem({ text, picture, swatch, names }: Item, { data, sheetUrl, placement }: CardProps): ComponentChildren {
  const place = names === undefined ? undefined : ownEntry(data.links, names);
  const url = place && placement?.urlOf(place);
  return [
    picture && <PictureView picture={picture} sheetUrl={sheetUrl} />,
    swatch && <span class="pd-swatch" style={{ color: swatch }} />,
    <span>
      {url ? (
        <a class="pd-card-link" href={url}>
          {drawText(text)}
        </a>
      ) : (
        drawText(text)
      )}{' '}
    </span>,
  ];
}

function drawText(runs: RichText): ComponentChildren {
  return runs.map(({ text, color, bold, italic }) => {
    const slanted = italic ? <em>{text}</em> : text;
    const content = bold ? <strong>{slanted}</strong> : slanted;
    return color ? <span style={{ color }}>{content}</span> : content;
  });
}

export function cardText(card: Pick<Card, 'title' | 'sections'>): string {
  return [card.title, ...cardLines(card)].join('\n');
}

function cardLines({ sections }: Pick<Card, 'sections'>): string[] {
  const lines: string[] = [];
  for (const { heading, parts } of sections) {
    if (heading) lines.push(`${heading}:`);
    for (const part of parts) for (const line of partLines(part)) lines.push(line);
  }
  return lines;
}

function partLines(part: Part): string[] {
  if (part.kind === 'text') return [plainText(part.text)];
  const texts = (items: readonly Item[]): string[] => items.map(({ text }) => plainText(text));
  if (part.kind === 'names') return [texts(part.items).join(', ')];
  if (part.kind !== 'reaction')
    return texts(part.items).map((text, index) => `${part.kind === 'numbers' ? `${index + 1}.` : '-'} ${text}`);
  return [`- ${texts(part.inputs).join(' + ')} → ${texts(part.outputs).join(' + ')} (${plainText(part.method.text)})`];
}
