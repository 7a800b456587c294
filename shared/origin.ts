import type { SourceLocation } from './source-location.ts';

/** Where a value comes from. It holds source paths, so only writers are shown it. */
export interface Origin {
  /** A line of a prototype, the member's default (in C# or a declaration), or an expression over other values. */
  readonly kind: 'yaml' | 'default' | 'expression';
  readonly at: SourceLocation;
  /** The source text behind the value, on one line. */
  readonly source: string;
  /** Prototype ids, from the one asked about up to the ancestor that sets the value (or adds the component). */
  readonly through: readonly string[];
  /** For an expression or a default: the fields and constants that it read. */
  readonly inputs?: readonly NamedOrigin[];
}

export interface NamedOrigin extends Origin {
  readonly name: string;
}
