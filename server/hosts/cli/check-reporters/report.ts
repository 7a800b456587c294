import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { ProblemsSince } from '../../../features/diff/check-since.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

/** What `check` hands to a reporter. */
export interface Report {
  readonly snapshot: Snapshot;
  readonly diagnostics: readonly Diagnostic[];
  /** With `--since`. */
  readonly since?: ProblemsSince;
}
