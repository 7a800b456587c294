/** The working half of an embed: from a control's arguments to the JSON that its view shows. */
import type { ContentCode } from '../../../shared/codes/content.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { CardPlace } from '../../../shared/render/embeds/card.ts';
import type { Resumable, Steps } from '../../base/resumable.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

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
export type CardHomes = ReadonlyMap<string, CardPlace>;

export interface Embed<Data = unknown> {
  /** Of the prototypes that it shows. */
  readonly kind: string;
  readonly arguments: readonly EmbedArgument[];
  /**
   * Never throws on bad content.
   * @param homes Without them, cards have no links.
   */
  build(args: Arguments, snapshot: Snapshot, locale: string, homes?: Resumable<CardHomes>): EmbedResult<Data>;
  /** Does the slow part of `build` ahead of it. A server may pause at each yield. */
  prepare(args: Arguments, snapshot: Snapshot, locale: string, homes: Resumable<CardHomes>): Steps;
  /** The prototypes that it shows as cards. */
  subjects?(args: Arguments, snapshot: Snapshot): Steps<readonly Prototype[]>;
}
