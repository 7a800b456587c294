/**
 * An embed is a control that shows game data, such as a reagent's card. This folder turns its arguments into JSON, and
 * `shared/render/embeds/` draws that JSON.
 *
 * For `<GuideReagentGroupEmbed Group="Medicine"/>`, `embeds.ts` finds the embed by its name, a selection from
 * `selections.ts` picks the reagents, and `cards/reagent.ts` writes a card for each. The text comes from `words/`, and
 * the sentences for effects from `effects/`. If a fork has a control of its own, `listings/` reads its C#.
 */

import type { ContentCode } from '../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Card, CardPlace } from '../../../shared/render/embeds/card.ts';
import type { Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { CardKind } from './cards/card-writer.ts';

export type Arguments = ReadonlyMap<string, string>;

/** A diagnostic without a location. The page that holds the embed supplies that. */
export interface EmbedProblem {
  readonly code: ContentCode;
  readonly message: string;
  readonly hint?: string | undefined;
  /** The argument whose value is wrong. If this is absent, the problem is with the control as a whole. */
  readonly argument?: string | undefined;
  /** Replacement values for that argument, the closest first. */
  readonly suggestions?: readonly string[];
}

export interface EmbedResult<Data = unknown> {
  /** Undefined if the embed cannot be shown. The first problem then says why. */
  readonly data: Data | undefined;
  /** Problems to report on the page, at the control. */
  readonly problems: readonly EmbedProblem[];
  /** Faults in the messages and values that it shows. Each is reported in the file that holds the fault. */
  readonly faults: readonly Diagnostic[];
}

export interface EmbedArgument {
  readonly name: string;
  readonly required?: boolean;
  /** The values that an editor may offer for this argument. */
  values?(snapshot: Snapshot): readonly string[];
}

/** The page and anchor that links to each card lead to. The key is the `prototypeKey` of the card's prototype. */
export type CardHomes = Readonly<Record<string, CardPlace>>;

/** The prototypes that an embed shows as cards, in order. */
export interface CardList {
  /** Undefined if the embed cannot be shown. The first problem then says why. */
  readonly ids: readonly string[] | undefined;
  readonly problems: readonly EmbedProblem[];
}

/** A card and everything found wrong while writing it. Readers and `check` share this one result. */
export interface WrittenCard {
  readonly card: Card;
  readonly problems: readonly EmbedProblem[];
  readonly faults: readonly Diagnostic[];
}

/** Supplies an embed with its list and its cards. The guide's source caches them, and adds links between cards. */
export interface CardSource {
  list(args: Arguments): Steps<CardList>;
  card(id: string): Steps<WrittenCard | undefined>;
}

export interface Embed<Data = unknown> {
  /** The YAML `type:` of the prototypes that the embed shows. */
  readonly kind: string;
  readonly arguments: readonly EmbedArgument[];
  /** Never throws on bad content. Without a `source`, cards are written on the spot and have no links. */
  build(args: Arguments, snapshot: Snapshot, locale: string, source?: CardSource): Steps<EmbedResult<Data>>;
  /** `cards` and `list` are present only if the embed shows cards. */
  readonly cards?: CardKind;
  list?(args: Arguments, snapshot: Snapshot, locale: string): Steps<CardList>;
}
