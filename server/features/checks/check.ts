/** What a check is: a small unit that looks at each page, at the whole project, or at both. */
import type { Diagnostic, DiagnosticDetails } from '../../../shared/diagnostic.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { Steps } from '../../base/resumable.ts';
import type { CheckedPage, Check as CheckGiving } from '../../game/snapshot/extensions.ts';

export type { CheckedPage };

/** A long `project` is a generator, and yields `undefined` wherever a server may pause it to answer requests. */
export interface Check extends CheckGiving<Diagnostic, Diagnostic | undefined> {
  /** Set where `project` only gathers what earlier stages found, so that there is nothing to gain by recording it. */
  readonly isGathering?: boolean;
  /** Does the slow part of `page` beforehand, in steps, so that `page` finds it cached. */
  prepare?(page: CheckedPage): Steps<unknown>;
}

export function underline({ start, end }: Span): DiagnosticDetails {
  return { length: end - start };
}
