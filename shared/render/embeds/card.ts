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
}

export type Part =
  | { readonly kind: 'text'; readonly text: RichText }
  | { readonly kind: 'bullets' | 'numbers' | 'items'; readonly items: readonly Item[] }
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

export interface Card {
  readonly title: string;
  readonly color?: string | undefined;
  readonly picture?: Picture | undefined;
  readonly sections: readonly Section[];
  /** Its subject, then the other prototypes that it is about: a dish, a reaction, a source. */
  readonly shows: readonly PrototypeName[];
}
