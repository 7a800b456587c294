import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { ProblemsSince } from '../../../features/diff/since/check-since.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';

export type ReporterName = 'text' | 'json' | 'github' | 'sarif';

/** What `check` hands to a reporter. `Part` is as much of the snapshot as the reporter needs. */
export interface Report<Part extends keyof Snapshot = keyof Snapshot> {
  readonly snapshot: Pick<Snapshot, Part>;
  readonly diagnostics: readonly Diagnostic[];
  /** With `--since` or `--staged`. */
  readonly since?: ProblemsSince;
}
