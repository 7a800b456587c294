/** What a reagent, recipe, technology or lawset looks like once the server has put it into words. */
import type { PrototypeName } from './embed-view.ts';
import type { Picture } from './picture.tsx';

/** Colours are `#rrggbb`, written by the server and already legible. */
export interface Run {
  readonly text: string;
  readonly color?: string | undefined;
  readonly bold?: boolean | undefined;
  readonly italic?: boolean | undefined;
}

export type RichText = readonly Run[];

export interface Item {
  readonly text: RichText;
  readonly picture?: Picture | undefined;
  /** A colour, shown where there is no picture. */
  readonly swatch?: string | undefined;
  /** The `prototypeKey` of what it names. It is a link if the card's `links` has that key. */
  readonly names?: string | undefined;
}

export type Part =
  | { readonly kind: 'text'; readonly text: RichText }
  | { readonly kind: 'bullets' | 'numbers' | 'items' | 'names'; readonly items: readonly Item[] }
  | {
      readonly kind: 'reaction';
      readonly inputs: readonly Item[];
      readonly method: Item;
      readonly outputs: readonly Item[];
    };

export interface Section {
  readonly heading?: string;
  /** Closed until the reader opens it. */
  readonly folded?: boolean;
  /** Shares a row with its neighbours that say so too. */
  readonly beside?: boolean;
  readonly parts: readonly Part[];
}

/** Where a card is: the guide entry whose page shows it, and its anchor there. */
export interface CardPlace {
  readonly entry: string;
  readonly anchor: string;
}

export interface Card {
  /** The `prototypeKey` of its subject. */
  readonly anchor: string;
  readonly title: string;
  readonly color?: string | undefined;
  readonly picture?: Picture | undefined;
  readonly sections: readonly Section[];
  /** Its subject, then the other prototypes that it is about: a dish, a reaction, a source. */
  readonly shows: readonly PrototypeName[];
  /** The cards of what its items name, by `prototypeKey`. */
  readonly links?: Readonly<Record<string, CardPlace>>;
}

/** As in `reagent.Water`. No heading's id has a dot, so as an anchor it can't clash with one. */
export function prototypeKey({ kind, id }: PrototypeName): string {
  return `${kind}.${id}`;
}

export function isCardAnchor(anchor: string): boolean {
  return anchor.includes('.');
}

export function itemsOf(part: Part): readonly Item[] {
  if (part.kind === 'text') return [];
  return part.kind === 'reaction' ? [...part.inputs, part.method, ...part.outputs] : part.items;
}

export function cardItems({ sections }: Pick<Card, 'sections'>): Item[] {
  return sections.flatMap(({ parts }) => parts.flatMap(itemsOf));
}

export function plainText(runs: RichText): string {
  let plain = '';
  for (const { text } of runs) plain += text;
  return plain;
}
