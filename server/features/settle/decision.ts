/** What a person or a script decides about a number, and what comes of it. All of it is plain JSON. */
import type { Doubt, Edit } from '../../../shared/repair/repair.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';

/** The place is that of any character of the number, in the file as it is before the whole batch. */
export interface Decision extends SourceLocation {
  /** Null rules the number out. */
  readonly expression: string | null;
  readonly within?: number | undefined;
  readonly is?: string | undefined;
  /** The number as the caller saw it. The decision is refused if another stands there by now. */
  readonly text?: string | undefined;
  /** Whether a number that disagrees is corrected. Otherwise it is refused. */
  readonly correct?: boolean | undefined;
  /** The doubts that do not stop a correction, as when a person has seen them. */
  readonly despite?: readonly Doubt['kind'][] | undefined;
  /**
   * Whether it goes in the facts file, and not in the page. By default `protodata.yml` says. It always does where no
   * tag can stand, and where the number has an entry already.
   */
  readonly beside?: boolean | undefined;
}

export interface Accepted {
  readonly decision: Decision;
  /** `unchanged` if the number was settled in just this way before. */
  readonly result: 'tied' | 'corrected' | 'ruled-out' | 'unchanged';
  readonly beside: boolean;
  /** The number's sentence as readers see it, before and after. They differ only for a correction. */
  readonly sentence: { readonly before: string; readonly after: string };
}

export interface Refused {
  readonly decision: Decision;
  readonly result: 'refused';
  /** One or more sentences. */
  readonly reason: string;
  /** Set if the number disagrees, and this doubt stopped its correction. */
  readonly doubt?: Doubt['kind'] | undefined;
  /** Set if the decision was sound, but a file could not be written. */
  readonly isWriteFault?: boolean | undefined;
}

export type Outcome = Accepted | Refused;

/** A file's whole text, without its byte-order mark. Null where the file does not exist. */
export interface FileChange {
  readonly path: string;
  readonly before: string | null;
  readonly after: string | null;
}

export interface Plan {
  /** One for each decision, in order. */
  readonly outcomes: readonly Outcome[];
  /** The facts file comes last. */
  readonly changes: readonly (FileChange & { readonly edits: readonly Edit[] })[];
}
