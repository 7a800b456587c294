import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

/** What every function of the language service is asked about. Positions are offsets into `file.text`. */
export interface PageDocument {
  readonly snapshot: Snapshot;
  /** The page as the editor has it, which need not be the snapshot's. */
  readonly file: SourceFile;
  readonly locale: string;
  /** The most items that a long list of completions may hold. Each kind of list has its own default. */
  readonly completionLimit?: number;
}
