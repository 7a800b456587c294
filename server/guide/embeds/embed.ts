/** The working half of an embed: from a control's arguments to the JSON that its view shows. */
import type { ContentCode } from '../../../shared/codes/content.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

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
  readonly problems: readonly EmbedProblem[];
}

export interface EmbedArgument {
  readonly name: string;
  readonly required?: boolean;
  /** What an editor may offer as its value. */
  values?(snapshot: Snapshot): readonly string[];
}

export interface Embed<Data = unknown> {
  readonly arguments: readonly EmbedArgument[];
  /** Never throws on bad content. */
  build(args: ReadonlyMap<string, string>, snapshot: Snapshot, locale: string): EmbedResult<Data>;
}
