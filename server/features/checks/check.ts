/** What a check is: a small unit that looks at each page, at the whole project, or at both. */
import type { Diagnostic, DiagnosticDetails } from '../../../shared/diagnostic.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { Check as CheckGiving } from '../../game/snapshot/extensions.ts';

export type { CheckedPage } from '../../game/snapshot/extensions.ts';

/** A long check is a generator, and yields `undefined` wherever a server may pause it to answer requests. */
export type Check = CheckGiving<Diagnostic | undefined, Diagnostic | undefined>;

export function underline({ start, end }: Span): DiagnosticDetails {
  return { length: end - start };
}
