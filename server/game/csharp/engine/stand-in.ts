import type { Native } from '../syntax/ast.ts';

/** A piece of C# that stands in for some of the engine's types, with just the members that prototypes rely on. */
export interface StandIn {
  /** Every type that it declares, nested ones too, so that it is parsed only when one of them is named. */
  readonly names: readonly string[];
  readonly code: string;
  /** The bodies of its `extern` methods, by name. */
  readonly natives?: Readonly<Record<string, Native>>;
}
