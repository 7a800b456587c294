/** What a check is: a small unit that looks at each page, at the whole project, or at both. */
import type { DiagnosticDetails } from '../../../shared/diagnostic.ts';
import type { Span } from '../../../shared/source-location.ts';

export type { Check, CheckedPage } from '../../game/snapshot/extensions.ts';

export function underline({ start, end }: Span): DiagnosticDetails {
  return { length: end - start };
}
