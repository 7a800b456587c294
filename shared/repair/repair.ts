/** What the parts of a repair take and give. `repair-number.ts` puts them together. */
import type { Span } from '../source-location.ts';
import type { TypedNumber } from '../typed-number.ts';
import type { UnitAfter } from '../units.ts';

export interface Edit extends Span {
  readonly text: string;
}

export const doubtKinds = [
  'fragment',
  'conversion',
  'zero',
  'sign',
  'order',
  'ratio',
  'restated',
  'grammar',
  'wording',
  'source',
] as const;

/** Why a repair is left to a person. */
export interface Doubt {
  /** For a client that words the reason in its own language. */
  readonly kind: (typeof doubtKinds)[number];
  /** One or two sentences. */
  readonly reason: string;
}

/** A typed number, with the text on either side of it. */
export interface NumberInText {
  readonly number: TypedNumber;
  readonly before: string;
  readonly after: string;
  readonly unit: UnitAfter;
}
