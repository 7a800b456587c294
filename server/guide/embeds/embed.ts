/** The working half of an embed: from a control's arguments to the JSON that its view shows. */

import type { ContentCode } from '../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Card, CardPlace } from '../../../shared/render/embeds/card.ts';
import type { Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { CardKind } from './cards/card-writer.ts';

export type Arguments = ReadonlyMap<string, string>;

/** A diagnostic that still lacks its place, which the page supplies. */
export interface EmbedProblem {
  readonly code: ContentCode;
  readonly message: string;
  readonly hint?: string | undefined;
  /** The argument whose value is at fault; without one, the control as a whole. */
  readonly argument?: string | undefined;
  /** Values to offer for that argument, nearest first. */
  readonly suggestions?: readonly string[];
}

export interface EmbedResult<Data = unknown> {
  /** Undefined when there is nothing to show but the first problem. */
  readonly data: Data | undefined;
  /** Reported on the page, at the control. */
  readonly problems: readonly EmbedProblem[];
  /** Faults in the messages and values that it shows. Each is reported in the file that holds the fault. */
  readonly faults: readonly Diagnostic[];
}

export interface EmbedArgument {
  readonly name: string;
  readonly required?: boolean;
  /** What an editor may offer as its value. */
  values?(snapshot: Snapshot): readonly string[];
}

/** Where the guide shows each card, by the `prototypeKey` of its subject. */
export type CardHomes = Readonly<Record<string, CardPlace>>;

/** The prototypes that an embed shows as cards, in order. */
export interface CardList {
  /** Undefined when there is nothing to show but the first problem. */
  readonly ids: readonly string[] | undefined;
  readonly problems: readonly EmbedProblem[];
}

/** A card and everything found wrong while writing it. Readers and `check` share this one result. */
export interface WrittenCard {
  readonly card: Card;
  readonly problems: readonly EmbedProblem[];
  readonly faults: readonly Diagnostic[];
}

/** Where an embed gets its list and its cards. The guide's are recorded, and have links. */
export interface CardSource {
  list(args: Arguments): Steps<CardList>;
  card(id: string): Steps<WrittenCard | undefined>;
}

export interface Embed<Data = unknown> {
  /** Of the prototypes that it shows. */
  readonly kind: string;
  readonly arguments: readonly EmbedArgument[];
  /** Never throws on bad content. Without a `source`, cards are written on the spot and have no links. */
  build(args: Arguments, snapshot: Snapshot, locale: string, source?: CardSource): Steps<EmbedResult<Data>>;
  /** Only an embed that shows cards has these. */
  readonly cards?: CardKind;
  list?(args: Arguments, snapshot: Snapshot, locale: string): Steps<CardList>;
}
