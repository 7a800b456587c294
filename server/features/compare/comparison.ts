import type { Snapshot } from '../../game/snapshot/snapshot.ts';

/** One project at two moments. */
export interface Comparison {
  readonly before: Snapshot;
  readonly after: Snapshot;
  /** Paths of the files that were added, removed or edited. */
  readonly changedFiles: ReadonlySet<string>;
}
