/** A fork's own controls and tags. Each turns into markup on the server, so it needs no code in the browser. */
import type { Snapshot } from '../snapshot/snapshot.ts';

export interface ExtensionCall {
  /** What follows the `=` of a tag's name. */
  readonly value: string | undefined;
  /** A control's arguments, or a tag's attributes. */
  readonly arguments: ReadonlyMap<string, string>;
  readonly snapshot: Snapshot;
  readonly locale: string;
}

/**
 * Gives page markup for a control, and `[tag]` markup for a tag. `before` and `after` go round what it encloses, and a
 * plain string goes before. What it throws is shown in its place.
 */
export type Extension = (call: ExtensionCall) => string | { readonly before: string; readonly after: string };

/** By the name that pages use. A built-in name can't be taken over. */
export interface PageExtensions {
  readonly controls?: Readonly<Record<string, Extension>>;
  readonly tags?: Readonly<Record<string, Extension>>;
}
