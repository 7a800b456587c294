/** The showing half of an embed. Its data is plain JSON that the server has already localised and phrased. */
import type { ComponentChildren } from 'preact';
import type { CardPlace } from './card.ts';

/** An image file that a picture draws from. */
export interface Sheet {
  /** From the textures folder, with forward slashes. */
  readonly path: string;
  /** Changes when the file does. */
  readonly hash: string;
}

export interface PrototypeName {
  readonly kind: string;
  readonly id: string;
}

/** What an embed needs to know of the page that it is on. */
export interface Placement {
  /** A page may show one card twice, and only the first carries the anchor. */
  ownsAnchor(anchor: string): boolean;
  urlOf(place: CardPlace): string;
  /** If set, each anchor gets a link to itself with this label, as headings do. */
  readonly selfLinkLabel?: string | undefined;
}

/** A part of an embed that search finds, and opens, by itself. */
export interface EmbedSection {
  readonly heading: string;
  readonly headingId: string;
  readonly text: string;
}

export interface EmbedProps<Data> {
  readonly data: Data;
  readonly sheetUrl: (sheet: Sheet) => string;
  /** Without it there are no anchors and no links. */
  readonly placement?: Placement;
}

export interface EmbedView<Data = unknown> {
  /** Touches no DOM, and reads without JavaScript. */
  View(props: EmbedProps<Data>): ComponentChildren;
  /** For search and `render --as text`. */
  text(data: Data): string;
  /** For search, in place of `text`. */
  sections?(data: Data): EmbedSection[];
  anchors?(data: Data): string[];
  sheets(data: Data): Sheet[];
  /** The prototypes whose names or numbers it shows. */
  prototypes(data: Data): PrototypeName[];
}

/** Where a sheet is, below the API's base URL or an exported site's root. */
export function sheetPath({ path }: Sheet): string {
  return `sprites/${path.split('/').map(encodeURIComponent).join('/')}`;
}

/** Where a running server has a sheet. The URL changes with the content, so browsers may keep it for good. */
export function liveSheetUrl(sheet: Sheet): string {
  return `api/v1/${sheetPath(sheet)}?v=${sheet.hash}`;
}
